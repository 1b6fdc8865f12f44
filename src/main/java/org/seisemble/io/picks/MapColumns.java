package org.seisemble.io.picks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/** The columns of a table that say where on the map a row lies. */
public record MapColumns(Column x, Column y) {
  /** A horizon that comes no nearer to a line than this many trace spacings is off it. */
  private static final double MOST_MISS = 10;

  /** With no header, numbers this large are coordinates and not inlines or crosslines. */
  private static final double LEAST_COORDINATE = 1e5;

  /** Returns them, unless the table has none or has header numbers that serve the section. */
  public static Optional<MapColumns> of(Table table, boolean volume) {
    if (!table.hasHeader()) {
      boolean mapped =
          table.columnNames().size() == 3
              && Arrays.stream(table.column(1).numbers())
                  .anyMatch(y -> Math.abs(y) >= LEAST_COORDINATE || Math.abs(y % 1) > 0);
      return mapped
          ? Optional.of(new MapColumns(table.column(0), table.column(1)))
          : Optional.empty();
    }
    Optional<Column> x = table.find(List.of("x", "easting", "east", "utm x", "cdp x"));
    Optional<Column> y = table.find(List.of("y", "northing", "north", "utm y", "cdp y"));
    if (x.isEmpty() || y.isEmpty()) {
      return Optional.empty();
    }
    PlaceColumns numbers = PlaceColumns.of(table);
    return numbers.cdp().isPresent() && numbers.inline().isPresent() == volume
        ? Optional.empty()
        : Optional.of(new MapColumns(x.get(), y.get()));
  }

  /**
   * Returns a horizon, whose times came from some rows, at the CMPs nearest to them. A CMP keeps
   * its nearest point, and of a surface that a line crosses only the nearest strip is kept.
   */
  Horizon placed(Location file, Horizon unplaced, int[] rows, Placing map) {
    double east = x.toSi(Quantity.LENGTH).orElse(1);
    double north = y.toSi(Quantity.LENGTH).orElse(1);
    List<Placing.Cmp> cmps =
        Arrays.stream(rows)
            .mapToObj(row -> map.nearest(east * x.number(row), north * y.number(row)))
            .toList();
    double least = cmps.stream().mapToDouble(Placing.Cmp::miss).min().orElseThrow();
    if (!(least <= MOST_MISS)) {
      throw new InputException(
          file.name(),
          "horizon "
              + TextFile.quote(unplaced.name())
              + " lies off the section, by "
              + Math.round(least)
              + " trace spacings",
          "Give x and y in the section's coordinate system, in metres or with their unit");
    }
    SortedMap<Placing.Cmp, Integer> kept =
        new TreeMap<>(
            Comparator.comparingInt(Placing.Cmp::inline).thenComparingInt(Placing.Cmp::cdp));
    IntStream.range(0, rows.length)
        .filter(k -> cmps.get(k).miss() < least + 1)
        .forEach(
            k ->
                kept.merge(
                    cmps.get(k), k, (a, b) -> cmps.get(b).miss() < cmps.get(a).miss() ? b : a));
    return new Horizon(
        unplaced.name(),
        kept.keySet().stream().mapToInt(Placing.Cmp::inline).toArray(),
        kept.keySet().stream().mapToInt(Placing.Cmp::cdp).toArray(),
        kept.values().stream().mapToDouble(k -> unplaced.times()[k]).toArray());
  }
}
