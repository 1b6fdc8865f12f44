package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.TextFile;

/** A reflector's two-way times, in order of inline and CDP. The inline is 0 on a line. */
public record Horizon(String name, int[] inlines, int[] cdps, double[] times) {

  private static final Comparator<Point> BY_PLACE =
      Comparator.comparingInt(Point::inline).thenComparingInt(Point::cdp);

  private record Point(int row, String name, int inline, int cdp, double time) {}

  /**
   * Takes a table of one horizon, which gets the name given, or of several with a column of names.
   */
  public static List<Horizon> of(Location file, Table table, String name, List<String> notes) {
    return grouped(file, table, points(file, table, name, notes));
  }

  /**
   * The same, for a section on whose map x and y can be placed. They are used where the table has
   * no numbers of the section's kind.
   */
  public static List<Horizon> of(
      Location file, Table table, String name, Placing map, List<String> notes) {
    Optional<MapColumns> columns = MapColumns.of(table, map.volume());
    if (columns.isEmpty()) {
      return grouped(file, table, points(file, table, name, notes));
    }
    notes.addAll(table.notes());
    notes.add("The points are placed by x and y");
    Map<String, List<Point>> named = new LinkedHashMap<>();
    Column time = table.hasHeader() ? HorizonColumn.of(table) : table.column(2);
    for (Point point : timed(file, table, time, name, PlaceColumns.bare(table, 0), notes)) {
      named.computeIfAbsent(point.name, key -> new ArrayList<>()).add(point);
    }
    List<Horizon> horizons = new ArrayList<>();
    named.forEach(
        (own, points) ->
            horizons.add(
                columns
                    .get()
                    .placed(
                        file, of(points), points.stream().mapToInt(Point::row).toArray(), map)));
    return horizons;
  }

  private static List<Horizon> grouped(Location file, Table table, List<Point> points) {
    Map<String, List<Point>> named =
        points.stream()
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
  public static Horizon interfaces(Location file, Table table, List<String> notes) {
    return of(points(file, table, "", notes));
  }

  /** Tells whether all its points have one inline number. */
  public boolean onOneLine() {
    return inlines[0] == inlines[inlines.length - 1];
  }

  /** Returns the times that it has at exactly one CMP. */
  public DoubleStream timesAt(int inline, int cdp) {
    int low = 0;
    for (int high = times.length; low < high; ) {
      int middle = (low + high) >>> 1;
      boolean before =
          inlines[middle] < inline || (inlines[middle] == inline && cdps[middle] < cdp);
      low = before ? middle + 1 : low;
      high = before ? high : middle;
    }
    IntStream rest = IntStream.range(low, times.length);
    return rest.takeWhile(k -> inlines[k] == inline && cdps[k] == cdp).mapToDouble(k -> times[k]);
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
      String first = width == 2 ? "CDP" : "inline, crossline";
      notes.add("No header names the columns, so they are " + first + " and time");
    }
    PlaceColumns place = bare ? PlaceColumns.bare(table, width - 1) : PlaceColumns.of(table);
    if (place.cdp().isEmpty()) {
      throw table.missing("CDP", HorizonColumn.EXAMPLE);
    }
    Column time = bare ? table.column(width - 1) : HorizonColumn.of(table);
    return timed(file, table, time, name, place, notes);
  }

  private static List<Point> timed(
      Location file,
      Table table,
      Column time,
      String name,
      PlaceColumns place,
      List<String> notes) {
    double[] times = HorizonColumn.times(file, time, notes);
    Optional<Column> names = table.find(List.of("horizon", "name", "surface"));
    List<Point> points = new ArrayList<>();
    for (int row = 0; row < times.length; row++) {
      if (times[row] < 0) {
        throw time.fault(row, "is negative", "Give two-way times from the picks' datum");
      }
      String own = names.isPresent() ? names.get().text(row) : "";
      if (!Double.isNaN(times[row])) {
        String last = points.isEmpty() ? name : points.get(points.size() - 1).name;
        String called = own.isEmpty() ? last : own;
        points.add(new Point(row, called, place.inline(row), place.cdp(row), times[row]));
      }
    }
    if (points.isEmpty()) {
      throw new InputException(file.name(), "no row has a time", "Fill in the column");
    }
    return points.stream().sorted(BY_PLACE).toList();
  }
}
