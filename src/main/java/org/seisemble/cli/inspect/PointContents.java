package org.seisemble.cli.inspect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.grid.PointTable;
import org.seisemble.io.grid.Points;
import org.seisemble.io.grid.SurfaceFile;
import org.seisemble.io.grid.SurfaceFormat;

/** What a list of points holds, where it is in the format of an interpreter's program. */
record PointContents(
    String kind,
    String format,
    int rows,
    List<ColumnRange> columns,
    List<SurfaceRange> surfaces,
    List<String> warnings)
    implements Contents {
  static PointContents of(SurfaceFormat format, SurfaceFile read) {
    List<SurfaceRange> surfaces = new ArrayList<>();
    Map<String, ColumnRange> columns = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    int rows = 0;
    for (PointTable each : read.tables()) {
      Points.values(read.file(), each)
          .forEach(
              (name, values) ->
                  surfaces.add(SurfaceRange.of(name, ColumnRange.of("", "", values))));
      TableContents table = TableContents.of(each.table());
      table.columns().stream()
          .filter(column -> column.values() > 0)
          .forEach(column -> columns.merge(column.name(), column, ColumnRange::with));
      warnings.addAll(table.warnings());
      rows += table.rows();
    }
    return new PointContents(
        "points", format.title(), rows, List.copyOf(columns.values()), surfaces, warnings);
  }

  @Override
  public List<String> lines() {
    return Stream.of(
            Stream.of(format + " points in " + Wording.count(rows, "row")),
            columns.stream().map(ColumnRange::line),
            Stream.of(Wording.count(surfaces.size(), "surface")),
            surfaces.stream().map(SurfaceRange::line))
        .flatMap(lines -> lines)
        .toList();
  }
}
