package org.seisemble.io.well;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Measures;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Plausible;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/**
 * Well logs in two-way time, from a table with one sample a row.
 *
 * @param wells the logs, in order of inline, position and name
 * @param notes the columns and units used, and what was dropped
 */
public record WellTable(Property property, List<TimeLog> wells, List<String> notes) {
  /** What the logs measure. */
  public enum Property {
    VELOCITY(Quantity.VELOCITY, Plausible.VELOCITY, "m/s"),
    IMPEDANCE(Quantity.IMPEDANCE, Plausible.IMPEDANCE, "kg/m2/s");

    private final Quantity quantity;
    private final Plausible limits;
    private final String unit;

    Property(Quantity quantity, Plausible limits, String unit) {
      this.quantity = quantity;
      this.limits = limits;
      this.unit = unit;
    }
  }

  /** Reads a table that has at least one usable sample. */
  public static WellTable read(Location file) {
    Table table = Table.read(file);
    WellColumns columns = WellColumns.of(table);
    List<String> notes = new ArrayList<>(table.notes());
    double[] values =
        Measures.values(
            file,
            columns.value(),
            columns.property().quantity,
            columns.property().limits,
            columns.property().unit,
            notes);
    double[] times = Measures.times(file, columns.time(), notes);
    notes.add(
        "Positions are from column "
            + TextFile.quote(columns.position().name())
            + columns
                .inline()
                .map(inline -> " and inlines from " + TextFile.quote(inline.name()))
                .orElse(""));

    List<Integer> rows = new ArrayList<>();
    List<Integer> nulls = new ArrayList<>();
    List<Integer> impossible = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      if (Double.isNaN(times[row] + values[row])) {
        nulls.add(row);
      } else if (columns.property().limits.holds(values[row])) {
        rows.add(row);
      } else {
        impossible.add(row);
      }
    }
    noteDropped(table, nulls, "a blank or null", notes);
    noteDropped(table, impossible, "an impossible value", notes);
    if (rows.isEmpty()) {
      throw new InputException(
          file.name(), "no row has both a time and a positive value", "Fill in both columns");
    }
    List<TimeLog> wells = new WellGrouping(table, columns, times, values).logs(rows, notes);
    return new WellTable(columns.property(), wells, List.copyOf(notes));
  }

  private static void noteDropped(
      Table table, List<Integer> rows, String reason, List<String> notes) {
    if (!rows.isEmpty()) {
      notes.add(
          "Rows dropped for "
              + reason
              + ": "
              + rows.size()
              + ", the first on line "
              + table.line(rows.get(0)));
    }
  }
}
