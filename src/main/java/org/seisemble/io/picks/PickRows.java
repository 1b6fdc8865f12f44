package org.seisemble.io.picks;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.seisemble.core.InputException;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Quantity;

/**
 * Tells where each row of a table of picks lies, from the top down. A blank repeats the row above.
 */
final class PickRows {
  /** With no header, numbers this large are coordinates and not inlines or crosslines. */
  private static final double LEAST_COORDINATE = 1e5;

  private final Table table;
  private final NavigableMap<Integer, PickPlace> cards;
  private final PlaceColumns numbers;
  private final Optional<MapColumns> map;
  private int numbersRow;
  private int mapRow;

  /** Takes a table that is bare if its columns are known by their order alone. */
  PickRows(Table table, boolean bare, NavigableMap<Integer, PickPlace> cards) {
    this.table = table;
    this.cards = cards;
    int leading = table.columnNames().size() - 2;
    numbers = bare ? PlaceColumns.bare(table, leading % 2) : PlaceColumns.of(table);
    map =
        bare
            ? Optional.of(new MapColumns(table.column(0), table.column(1)))
                .filter(any -> leading == 2)
            : coordinates(table, numbers.cdp().isEmpty());
  }

  /** Coordinates beside numbers are optional, and so are left out where they cannot be read. */
  private static Optional<MapColumns> coordinates(Table table, boolean needed) {
    try {
      Optional<Column> x =
          table.find(List.of("x", "easting", "east", "utm x", "cdp x", "cmp x", "x coord"));
      Optional<Column> y =
          table.find(List.of("y", "northing", "north", "utm y", "cdp y", "cmp y", "y coord"));
      x.ifPresent(column -> column.toSi(Quantity.LENGTH));
      y.ifPresent(column -> column.toSi(Quantity.LENGTH));
      return x.flatMap(east -> y.map(north -> new MapColumns(east, north)));
    } catch (InputException unreadable) {
      if (needed) {
        throw unreadable;
      }
      return Optional.empty();
    }
  }

  static boolean startsWithCoordinates(Table table) {
    return table.columnNames().size() == 4
        && Math.abs(table.column(1).lenient(0)) >= LEAST_COORDINATE;
  }

  boolean placed() {
    return numbers.cdp().isPresent() || map.isPresent() || !cards.isEmpty();
  }

  /** Returns a row's place. One that has no pick needs none. */
  PickPlace place(int row, boolean blank) {
    numbersRow =
        numbers.cdp().filter(cdp -> !cdp.text(row).isEmpty()).isPresent() ? row : numbersRow;
    mapRow =
        map.filter(own -> !(own.x().text(row) + own.y().text(row)).isEmpty()).isPresent()
            ? row
            : Math.max(mapRow, numbersRow);
    if (blank) {
      return PickPlace.ANYWHERE;
    }
    Map.Entry<Integer, PickPlace> card = cards.floorEntry(table.line(row));
    PickPlace place = card == null ? PickPlace.ANYWHERE : card.getValue();
    if (numbers.cdp().isPresent()) {
      boolean ownInline =
          numbers.inline().filter(inline -> !inline.text(row).isEmpty()).isPresent();
      place = PickPlace.of(numbers.inline(ownInline ? row : numbersRow), numbers.cdp(numbersRow));
    }
    return map.isEmpty()
        ? place
        : place.at(
            metres(map.get().x(), place.numbered()), metres(map.get().y(), place.numbered()));
  }

  private double metres(Column column, boolean optional) {
    double value = optional ? column.lenient(mapRow) : column.number(mapRow);
    if (!optional && (Double.isNaN(value) || Math.abs(value) > 1e9)) {
      throw column.fault(mapRow, "is no coordinate", "Give each function its x and y");
    }
    return value * column.toSi(Quantity.LENGTH).orElse(1);
  }
}
