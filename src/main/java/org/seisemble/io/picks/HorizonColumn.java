package org.seisemble.io.picks;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.grid.PointTable;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Measures;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/** Reads the column of a horizon's two-way times. */
final class HorizonColumn {
  static final String EXAMPLE = "horizon,cdp,time_ms";

  private HorizonColumn() {}

  /** Interpreters' programs call it z. */
  static Column of(Table table) {
    return PlaceColumns.time(table)
        .or(() -> table.find(List.of("z")))
        .orElseThrow(() -> table.missing("time", EXAMPLE));
  }

  /** Returns the times in seconds. Those that are all negative change sign. */
  static double[] times(Location file, Column time, List<String> notes) {
    if (Quantity.LENGTH.toSi(time.unit()).isPresent()) {
      throw new InputException(
          file.name(),
          "this horizon is in depth, since its unit is " + TextFile.quote(time.unit()),
          "Export it in two-way time");
    }
    double[] stated = PointTable.numbers(time);
    if (Arrays.stream(stated).anyMatch(each -> each > 0)
        || Arrays.stream(stated).noneMatch(each -> each < 0)) {
      return Measures.times(file, time, notes);
    }
    notes.add("The times are all negative, so their sign is changed");
    Table turned =
        Table.ofColumns(
            file,
            List.of(time.name()),
            List.of(time.unit()),
            List.of(Arrays.stream(stated).map(Math::abs).toArray()),
            new int[stated.length],
            List.of());
    return Measures.times(file, turned.column(0), notes);
  }
}
