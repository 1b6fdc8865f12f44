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
      Stream.of("segment", "poly id", "polygon", "poly", "id", "fault", "name")
          .map(List::of)
          .toList();

  /** The corners of one, in order. */
  public record Line(double[] x, double[] y) {}

  /**
   * Reads any list of points. A line ends at a row of 999s, at a null, or where a column of names
   * or numbers changes.
   */
  public static Polygons read(Location file) {
    SurfaceFile read = SurfaceFile.read(file, "fault polygons");
    if (read.grid().isPresent()) {
      throw new InputException(
          file.name(), "this is a grid, not fault polygons", "Give the polygons' corners");
    }
    boolean numbered =
        read.tables().stream()
            .anyMatch(each -> new PointColumns(file, each.table()).coordinates().isEmpty());
    List<Line> lines = new ArrayList<>();
    for (PointTable each : read.tables()) {
      var columns = new PointColumns(file, each.table());
      List<Column> place = numbered ? columns.numbers() : columns.coordinates();
      if (place.isEmpty()) {
        throw each.table().missing("x or y", "fault,x,y or fault,inline,crossline");
      }
      split(each, place.get(0).numbers(), place.get(1).numbers(), lines);
    }
    if (lines.isEmpty()) {
      throw new InputException(
          file.name(),
          "no fault has two corners",
          "List each fault's corners in order, under one name or number");
    }
    List<String> notes = new ArrayList<>(read.notes());
    notes.add(Wording.count(lines.size(), "fault"));
    return new Polygons(lines, numbered, notes);
  }

  private static void split(PointTable points, double[] x, double[] y, List<Line> lines) {
    Table table = points.table();
    // A column that differs in every row numbers the corners, and not the faults.
    List<Column> labels =
        LABELS.stream()
            .flatMap(alias -> table.find(alias).stream())
            .filter(c -> IntStream.range(1, x.length).anyMatch(row -> !changes(c, row)))
            .toList();
    int start = 0;
    for (int row = 1; row <= x.length; row++) {
      int at = row;
      if (row == x.length
          || Double.isNaN(x[row] + y[row] + x[row - 1] + y[row - 1])
          || Arrays.binarySearch(points.ends(), table.line(row))
              != Arrays.binarySearch(points.ends(), table.line(row - 1))
          || labels.stream().anyMatch(label -> changes(label, at))) {
        if (row - start > 1) {
          lines.add(new Line(Arrays.copyOfRange(x, start, row), Arrays.copyOfRange(y, start, row)));
        }
        start = row;
      }
    }
  }

  /** A label may stand on a fault's first row alone. */
  private static boolean changes(Column label, int row) {
    return !label.text(row).isEmpty() && !label.text(row).equals(label.text(row - 1));
  }
}
