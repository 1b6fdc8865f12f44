package org.seisemble.cli.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.picks.Pick;
import org.seisemble.io.picks.PickTable;

/** What a listing of velocity picks holds, in the file's own units. */
record PickContents(
    String kind,
    String format,
    long cmps,
    int picks,
    List<ColumnRange> columns,
    List<String> warnings)
    implements Contents {
  static PickContents of(String format, PickTable table) {
    List<Pick> picks = table.picks();
    BiFunction<String, ToDoubleFunction<Pick>, ColumnRange> range =
        (name, value) -> ColumnRange.of(name, "", picks.stream().mapToDouble(value).toArray());
    List<ColumnRange> columns = new ArrayList<>();
    if (picks.stream().anyMatch(pick -> pick.place().inline() != 0)) {
      columns.add(range.apply("inline", pick -> pick.place().inline()));
    }
    columns.add(range.apply("cdp", pick -> pick.place().cdp()));
    if (picks.stream().anyMatch(pick -> pick.place().mapped())) {
      columns.add(range.apply("x", pick -> pick.place().x()));
      columns.add(range.apply("y", pick -> pick.place().y()));
    }
    columns.add(range.apply("time", Pick::time));
    columns.add(range.apply("velocity", Pick::velocity));
    return new PickContents(
        "picks",
        format,
        picks.stream().map(pick -> pick.place()).distinct().count(),
        picks.size(),
        columns,
        List.of());
  }

  @Override
  public List<String> lines() {
    return Stream.concat(
            Stream.of(
                format
                    + ": "
                    + Wording.count(picks, "pick")
                    + " at "
                    + Wording.count(cmps, "CMP")
                    + ", in the file's own units"),
            columns.stream().map(ColumnRange::line))
        .toList();
  }
}
