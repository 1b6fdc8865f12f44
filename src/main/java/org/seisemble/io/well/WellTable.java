package org.seisemble.io.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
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

  /** No reflection record is longer, in seconds. */
  private static final double LONGEST_RECORD = 20;

  /** Reads a table that has at least one usable sample. */
  public static WellTable read(Location file) {
    Table table = Table.read(file);
    WellColumns columns = WellColumns.of(table);
    List<String> notes = new ArrayList<>(table.notes());
    double[] values = values(file, columns.value(), columns.property(), notes);
    double[] times = times(file, columns.time(), notes);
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

  private static double[] values(
      Location file, Column column, Property property, List<String> notes) {
    double factor = column.toSi(property.quantity).orElse(1);
    double[] values = Arrays.stream(column.numbers()).map(value -> value * factor).toArray();
    String unit = column.unit().isEmpty() ? property.unit : column.unit();
    double typical = Plausible.typical(values);
    if (typical > 0 && !property.limits.holds(typical)) {
      throw new InputException(
          file.name(),
          String.format(
              Locale.ROOT,
              "column %s has values near %.5g, which no rock has in %s",
              TextFile.quote(column.name()),
              typical / factor,
              unit),
          "Put the true unit in brackets after the column's name: "
              + property.quantity.usualUnits());
    }
    notes.add("Values are from column " + TextFile.quote(column.name()) + ", in " + unit);
    return values;
  }

  private static double[] times(Location file, Column column, List<String> notes) {
    double[] times = column.numbers();
    OptionalDouble stated = column.toSi(Quantity.TIME);
    boolean tooLateForSeconds = Arrays.stream(times).anyMatch(time -> time > LONGEST_RECORD);
    if (stated.isEmpty()
        && !tooLateForSeconds
        && Arrays.stream(times).noneMatch(time -> time % 0.5 > 0)) {
      throw new InputException(
          file.name(),
          "the times in column " + TextFile.quote(column.name()) + " could be in s or in ms",
          "Name the column time_s or time_ms");
    }
    double factor = stated.orElse(tooLateForSeconds ? 1e-3 : 1);
    String unit =
        stated.isPresent()
            ? column.unit()
            : (tooLateForSeconds ? "ms" : "s") + " to judge by their size";
    notes.add("Times are from column " + TextFile.quote(column.name()) + ", in " + unit);
    // Adding zero makes -0 and 0 one time.
    return Arrays.stream(times).map(time -> time * factor + 0.0).toArray();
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
