package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Measures;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.TextFile;

/** A reflector's two-way times, in order of inline and CDP. The inline is 0 on a line. */
public record Horizon(String name, int[] inlines, int[] cdps, double[] times) {
  private static final String EXAMPLE = "horizon,cdp,time_ms";

  private record Point(int row, String name, int inline, int cdp, double time) {}

  /**
   * Reads a table of one horizon, which takes the name given, or of several with a column of names.
   */
  public static List<Horizon> read(Location file, String name, List<String> notes) {
    Table table = Table.read(file);
    Map<String, List<Point>> named =
        points(file, table, name, notes).stream()
            .collect(Collectors.groupingBy(Point::name, LinkedHashMap::new, Collectors.toList()));
    for (List<Point> own : named.values()) {
      for (int k = 1; k < own.size(); k++) {
        Point point = own.get(k);
        if (point.inline == own.get(k - 1).inline && point.cdp == own.get(k - 1).cdp) {
          throw new InputException(
              TextFile.place(file, table.line(point.row)),
              "horizon " + TextFile.quote(point.name) + " has a second time at CDP " + point.cdp,
              "Give one time a CMP, and tell horizons apart by a column named horizon");
        }
      }
    }
    return named.values().stream().map(Horizon::of).toList();
  }

  /** Reads a table that may have any number of times at a CMP. */
  public static Horizon interfaces(Location file, List<String> notes) {
    return of(points(file, Table.read(file), "", notes));
  }

  private static Horizon of(List<Point> points) {
    return new Horizon(
        points.get(0).name,
        points.stream().mapToInt(Point::inline).toArray(),
        points.stream().mapToInt(Point::cdp).toArray(),
        points.stream().mapToDouble(Point::time).toArray());
  }

  private static List<Point> points(Location file, Table table, String name, List<String> notes) {
    notes.addAll(table.notes());
    int width = table.columnNames().size();
    boolean bare = !table.hasHeader() && (width == 2 || width == 3);
    if (bare) {
      notes.add(
          "No header names the columns, so they are "
              + (width == 2 ? "CDP" : "inline, crossline")
              + " and time");
    }
    PlaceColumns place =
        !bare
            ? PlaceColumns.of(table)
            : width == 2
                ? PlaceColumns.bare(table, true)
                : new PlaceColumns(Optional.of(table.column(0)), Optional.of(table.column(1)));
    if (place.cdp().isEmpty()) {
      throw table.missing("CDP", EXAMPLE);
    }
    Column time =
        bare
            ? table.column(width - 1)
            : PlaceColumns.time(table).orElseThrow(() -> table.missing("time", EXAMPLE));
    double[] times = Measures.times(file, time, notes);
    Optional<Column> names = table.find(List.of("horizon", "name", "surface"));
    List<Point> points = new ArrayList<>();
    for (int row = 0; row < times.length; row++) {
      if (times[row] < 0) {
        throw time.fault(row, "is negative", "Give two-way times from the picks' datum");
      }
      String own = names.isPresent() ? names.get().text(row) : "";
      if (!Double.isNaN(times[row])) {
        points.add(
            new Point(
                row,
                !own.isEmpty() ? own : points.isEmpty() ? name : points.get(points.size() - 1).name,
                place.inline(row),
                place.cdp(row),
                times[row]));
      }
    }
    if (points.isEmpty()) {
      throw new InputException(file.name(), "no row has a time", "Fill in the column");
    }
    return points.stream()
        .sorted(Comparator.comparingInt(Point::inline).thenComparingInt(Point::cdp))
        .toList();
  }
}
