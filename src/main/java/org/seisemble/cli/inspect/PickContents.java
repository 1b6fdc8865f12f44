package org.seisemble.cli.inspect;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.picks.Pick;

/** What a listing of velocity picks holds, in the file's own units. */
record PickContents(
    String kind,
    String format,
    long cmps,
    int picks,
    List<ColumnRange> columns,
    List<String> warnings)
    implements Contents {
  static PickContents of(String format, List<Pick> picks) {
    BiFunction<String, ToDoubleFunction<Pick>, ColumnRange> range =
        (name, value) -> ColumnRange.of(name, "", picks.stream().mapToDouble(value).toArray());
    return new PickContents(
        "picks",
        format,
        picks.stream().map(pick -> List.of(pick.inline(), pick.cdp())).distinct().count(),
        picks.size(),
        List.of(
            range.apply("cdp", Pick::cdp),
            range.apply("time", Pick::time),
            range.apply("velocity", Pick::velocity)),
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
                    + ", with no units stated"),
            columns.stream().map(ColumnRange::line))
        .toList();
  }
}
