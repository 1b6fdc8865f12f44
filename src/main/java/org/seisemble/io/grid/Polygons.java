package org.seisemble.io.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;

/**
 * Fault polygons or traces. One is closed where its last corner is its first.
 *
 * @param numbered whether the corners are crosslines and inlines, and not x and y
 */
public record Polygons(List<Line> lines, boolean numbered, List<String> notes) {
  private static final List<List<String>> LABELS =
      Stream.of(
              "segment",
              "seg id",
              "poly id",
              "polygon",
              "polygon id",
              "poly",
              "id",
              "fid",
              "line",
              "fault",
              "fault id",
              "fault name",
              "name")
          .map(List::of)
          .toList();

  /** The corners of one, in order. */
  public record Line(double[] x, double[] y) {}

  /**
   * Reads any list of points. A line ends at a row of 999s, at a null, where it closes, or where a
   * column of names or numbers changes.
   *
   * @param byNumbers whether inlines and crosslines are taken from a file that has x and y too
   */
  public static Polygons read(Location file, boolean byNumbers) {
    SurfaceFile read = SurfaceFile.read(file, "fault polygons", List.of(new SurferLines()));
    if (read.grid().isPresent()) {
      throw new InputException(
          file.name(), "this is a grid, not fault polygons", "Give the polygons' corners");
    }
    List<PointColumns> all =
        read.tables().stream().map(each -> new PointColumns(file, each.table())).toList();
    boolean numbered =
        byNumbers
            ? all.stream().noneMatch(each -> each.numbers().isEmpty())
            : all.stream().anyMatch(each -> each.coordinates().isEmpty());
    List<Line> lines = new ArrayList<>();
    long nulls = 0;
    for (PointTable each : read.tables()) {
      var columns = new PointColumns(file, each.table());
      List<Column> place = numbered ? columns.numbers() : columns.coordinates();
      if (place.isEmpty()) {
        throw each.table().missing("x or y", "fault,x,y or fault,inline,crossline");
      }
      double[] x = PointTable.numbers(place.get(0));
      double[] y = PointTable.numbers(place.get(1));
      lines.addAll(split(each, x, y));
      nulls += IntStream.range(0, x.length).filter(k -> Double.isNaN(x[k] + y[k])).count();
    }
    if (lines.isEmpty()) {
      throw new InputException(
          file.name(),
          "no fault has two corners",
          "List each fault's corners in order, under one name or number");
    }
    List<String> notes = new ArrayList<>(read.notes());
    notes.add(Wording.count(lines.size(), "fault"));
    if (nulls > 0) {
      notes.add("Rows with a blank or a null, at each of which a fault ends: " + nulls);
    }
    return new Polygons(lines, numbered, notes);
  }

  private static Line line(double[] x, double[] y, int from, int to) {
    return new Line(Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to));
  }

  /** Returns the columns that tell the faults apart. */
  private static List<Column> labels(PointTable points) {
    Table table = points.table();
    int last = table.rowCount() - 1;
    if (table.hasHeader()) {
      // A column that differs in every row numbers the corners, and not the faults.
      return LABELS.stream()
          .flatMap(alias -> table.find(alias).stream())
          .filter(c -> IntStream.rangeClosed(1, last).anyMatch(row -> !changes(c, row)))
          .toList();
    }
    // With no names to go by, a label is a column in which no row stands alone.
    return IntStream.range(2, points.ends().length > 0 ? 0 : table.columnNames().size())
        .mapToObj(table::column)
        .filter(c -> IntStream.rangeClosed(1, last).anyMatch(row -> changes(c, row)))
        .filter(
            c ->
                IntStream.rangeClosed(0, last)
                    .noneMatch(
                        row ->
                            (row == 0 || changes(c, row)) && (row == last || changes(c, row + 1))))
        .toList();
  }

  private static List<Line> split(PointTable points, double[] x, double[] y) {
    Table table = points.table();
    List<Column> labels = labels(points);
    // Where nothing else parts the faults, a blank line does, unless the file is double-spaced.
    boolean spaced =
        labels.isEmpty()
            && points.ends().length == 0
            && x.length > 1
            && table.line(1) == table.line(0) + 1;
    List<Line> lines = new ArrayList<>();
    int start = 0;
    for (int row = 1; row <= x.length; row++) {
      int at = row;
      if (row == x.length
          || Double.isNaN(x[row] + y[row] + x[row - 1] + y[row - 1])
          || (row - start > 3 && x[row - 1] == x[start] && y[row - 1] == y[start])
          || (spaced && table.line(row) > table.line(row - 1) + 1)
          || Arrays.binarySearch(points.ends(), table.line(row))
              != Arrays.binarySearch(points.ends(), table.line(row - 1))
          || labels.stream().anyMatch(label -> changes(label, at))) {
        if (row - start > 1) {
          lines.add(line(x, y, start, row));
        }
        start = row;
      }
    }
    return lines;
  }

  /** A label may stand on a fault's first row alone. */
  private static boolean changes(Column label, int row) {
    return !label.text(row).isEmpty() && !label.text(row).equals(label.text(row - 1));
  }
}
