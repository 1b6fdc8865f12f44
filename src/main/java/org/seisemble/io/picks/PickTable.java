package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Quantity;

/** Picks in a table, one a row. With no CMP column, they are one function for all. */
record PickTable(List<Pick> picks, PickUnits units, List<String> notes) {
  private static final String EXAMPLE = "cdp,time_ms,velocity";

  private static final List<String> VELOCITY =
      List.of(
          "velocity",
          "vrms",
          "rms velocity",
          "vnmo",
          "nmo velocity",
          "vstack",
          "stacking velocity",
          "vel",
          "v");

  static PickTable of(Listings listing, Location file, String text) {
    List<String> notes = List.of("Read as " + listing.description());
    return new PickTable(listing.read(file, text), PickUnits.UNSTATED, notes);
  }

  static PickTable of(Table table) {
    List<String> notes = new ArrayList<>(table.notes());
    int width = table.columnNames().size();
    boolean bare = !table.hasHeader() && (width == 2 || width == 3);
    if (bare) {
      String first = width == 3 ? "CDP, " : "";
      notes.add("No header names the columns, so they are " + first + "time and velocity");
    }
    Column time =
        bare
            ? table.column(width - 2)
            : PlaceColumns.time(table).orElseThrow(() -> table.missing("time", EXAMPLE));
    Column velocity =
        bare
            ? table.column(width - 1)
            : table.find(VELOCITY).orElseThrow(() -> table.missing("velocity", EXAMPLE));
    PlaceColumns place = bare ? PlaceColumns.bare(table, width - 2) : PlaceColumns.of(table);
    Optional<Column> weight = table.find(List.of("weight"));
    Optional<Column> eta = table.find(List.of("eta"));
    if (place.cdp().isEmpty() && width > 2 + weight.stream().count() + eta.stream().count()) {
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
      int inline = blank ? 0 : place.inline(row);
      int cdp = blank ? 0 : place.cdp(row);
      share = Double.isNaN(share) ? 1 : share;
      picks.add(
          new Pick(
              table.line(row),
              inline,
              cdp,
              times[row],
              velocities[row],
              share,
              eta.isPresent() ? eta(eta.get(), row) : 0));
    }
    return new PickTable(
        picks, new PickUnits(unit(time, Quantity.TIME), unit(velocity, Quantity.VELOCITY)), notes);
  }

  /** A blank is a hyperbola's 0. */
  private static double eta(Column column, int row) {
    double eta = column.number(row);
    if (eta < -0.4 || eta > 2) {
      throw column.fault(
          row, "is outside -0.4 to 2", "Give eta as a share, such as 0.1, and not in percent");
    }
    return Double.isNaN(eta) ? 0 : eta;
  }

  private static String unit(Column column, Quantity quantity) {
    return column.toSi(quantity).isPresent() ? column.unit() : "";
  }
}
