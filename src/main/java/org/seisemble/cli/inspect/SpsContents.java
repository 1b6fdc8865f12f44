package org.seisemble.cli.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.sps.SpsFile;

/** What an SPS file holds. */
record SpsContents(
    String kind,
    String revision,
    int receivers,
    int sources,
    int relations,
    List<String> ranges,
    List<String> warnings)
    implements Contents {
  static SpsContents of(SpsFile file) {
    List<SpsFile.Point> points =
        Stream.concat(file.receivers().stream(), file.sources().stream()).toList();
    List<String> ranges = new ArrayList<>();
    file.metres()
        .ifPresent(metres -> ranges.add("A unit of length is " + Wording.digits(metres, 8) + " m"));
    addRange(ranges, "Eastings", points, SpsFile.Point::x);
    addRange(ranges, "Northings", points, SpsFile.Point::y);
    addRange(ranges, "Elevations", points, SpsFile.Point::elevation);
    addRange(ranges, "Field records", file.relations(), SpsFile.Relation::fieldRecord);
    addRange(ranges, "Last channels", file.relations(), SpsFile.Relation::lastChannel);
    return new SpsContents(
        "sps",
        file.revision(),
        file.receivers().size(),
        file.sources().size(),
        file.relations().size(),
        ranges,
        List.of());
  }

  private static <T> void addRange(
      List<String> ranges, String name, List<T> records, ToDoubleFunction<T> value) {
    var range = records.stream().mapToDouble(value).summaryStatistics();
    if (!records.isEmpty()) {
      ranges.add(
          name
              + " from "
              + Wording.digits(range.getMin(), 10)
              + " to "
              + Wording.digits(range.getMax(), 10));
    }
  }

  @Override
  public List<String> lines() {
    String counts =
        Wording.format(
            "SPS revision %s: %s, %s and %s",
            revision,
            Wording.count(receivers, "receiver"),
            Wording.count(sources, "source"),
            Wording.count(relations, "relation"));
    return Stream.concat(Stream.of(counts), ranges.stream()).toList();
  }
}
