package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Measures;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Plausible;
import org.seisemble.io.text.Quantity;

/**
 * A file of rms velocity picks.
 *
 * @param functions one for each CMP, in rising order
 * @param notes the columns and units used
 */
public record Picks(List<VelocityFunction> functions, List<String> notes) {
  private static final String EXAMPLE = "cdp,time_ms,velocity";

  /** Reads a table with one pick a row. With no CMP column, it is one function for all. */
  public static Picks read(Location file) {
    Table table = Table.read(file);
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
            : table
                .find(List.of("time", "twt", "tnmo", "t0", "t"))
                .orElseThrow(() -> table.missing("time", EXAMPLE));
    Column velocity =
        bare
            ? table.column(width - 1)
            : table
                .find(List.of("velocity", "vrms", "vnmo", "vstack", "vel", "v"))
                .orElseThrow(() -> table.missing("velocity", EXAMPLE));
    Optional<Column> cdp =
        bare && width == 3
            ? Optional.of(table.column(0))
            : table.find(List.of("cdp", "cmp", "crossline", "xline"));
    if (cdp.isEmpty() && width > 2) {
      throw table.missing("CDP", EXAMPLE);
    }
    double[] times = Measures.times(file, time, notes);
    double[] velocities =
        Measures.values(file, velocity, Quantity.VELOCITY, Plausible.VELOCITY, "m/s", notes);
    Map<Integer, List<Integer>> rows = new TreeMap<>();
    for (int row = 0; row < times.length; row++) {
      if (Double.isNaN(times[row] + velocities[row])) {
        notes.add("Line " + table.line(row) + " has a blank or null, and is left out");
        continue;
      }
      int number = cdp.isPresent() ? cdp.get().integer(row) : 0;
      List<Integer> earlier = rows.computeIfAbsent(number, unused -> new ArrayList<>());
      if (!Plausible.VELOCITY.holds(velocities[row])) {
        throw velocity.fault(row, "is no velocity of a rock", "Correct or remove the pick");
      }
      if (!earlier.isEmpty() && times[row] <= times[earlier.get(earlier.size() - 1)]) {
        throw time.fault(
            row,
            "is not later than the pick before it at CDP " + number,
            "Give each CMP's picks in order of time, once each");
      }
      earlier.add(row);
    }
    if (rows.isEmpty()) {
      throw new InputException(
          file.name(), "no row has both a time and a velocity", "Fill in both columns");
    }
    List<VelocityFunction> functions = new ArrayList<>();
    rows.forEach(
        (number, own) ->
            functions.add(
                new VelocityFunction(
                    number,
                    own.stream().mapToDouble(row -> times[row]).toArray(),
                    own.stream().mapToDouble(row -> velocities[row]).toArray())));
    return new Picks(List.copyOf(functions), List.copyOf(notes));
  }
}
