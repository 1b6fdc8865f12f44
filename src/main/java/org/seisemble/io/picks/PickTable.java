package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Quantity;

/** Picks in a table, one a row. With no CMP column, they are one function for all. */
record PickTable(List<Pick> picks, PickUnits units, List<String> notes) {
  private static final String EXAMPLE = "cdp,time_ms,velocity";

  static PickTable of(Table table) {
    List<String> notes = new ArrayList<>(table.notes());
    int width = table.columnNames().size();
    boolean bare = !table.hasHeader() && (width == 2 || width == 3);
    if (bare) {
      notes.add(
          "No header names the columns, so they are "
              + (width == 3 ? "CDP, " : "")
              + "time and velocity");
    }
    Column time =
        bare
            ? table.column(width - 2)
            : PlaceColumns.time(table).orElseThrow(() -> table.missing("time", EXAMPLE));
    Column velocity =
        bare
            ? table.column(width - 1)
            : table
                .find(
                    List.of(
                        "velocity",
                        "vrms",
                        "rms velocity",
                        "vnmo",
                        "nmo velocity",
                        "vstack",
                        "stacking velocity",
                        "vel",
                        "v"))
                .orElseThrow(() -> table.missing("velocity", EXAMPLE));
    PlaceColumns place = bare ? PlaceColumns.bare(table, width == 3) : PlaceColumns.of(table);
    Optional<Column> weight = table.find(List.of("weight"));
    if (place.cdp().isEmpty() && width > (weight.isPresent() ? 3 : 2)) {
      throw table.missing("CDP", EXAMPLE);
    }
    double[] times = time.numbers();
    double[] velocities = velocity.numbers();
    List<Pick> picks = new ArrayList<>();
    for (int row = 0; row < times.length; row++) {
      double share = weight.isPresent() ? weight.get().number(row) : 1;
      if (share < 0) {
        throw weight.orElseThrow().fault(row, "is negative", "Give weights of 0 or more");
      }
      boolean blank = Double.isNaN(times[row] + velocities[row]);
      picks.add(
          new Pick(
              table.line(row),
              blank ? 0 : place.inline(row),
              blank ? 0 : place.cdp(row),
              times[row],
              velocities[row],
              Double.isNaN(share) ? 1 : share));
    }
    return new PickTable(
        picks, new PickUnits(unit(time, Quantity.TIME), unit(velocity, Quantity.VELOCITY)), notes);
  }

  private static String unit(Column column, Quantity quantity) {
    return column.toSi(quantity).isPresent() ? column.unit() : "";
  }
}
