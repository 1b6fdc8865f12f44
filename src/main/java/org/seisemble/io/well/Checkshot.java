package org.seisemble.io.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Plausible;
import org.seisemble.io.text.Quantity;

/**
 * A well's table of time against depth, with at least two levels.
 *
 * @param depths increasing depths in metres, along the log's own depth reference
 * @param times increasing two-way times in seconds
 * @param notes what was assumed and what was dropped
 */
public record Checkshot(double[] depths, double[] times, List<String> notes) {
  /** Reads a checkshot. With no header its columns are depth in metres and two-way time. */
  public static Checkshot read(Location file) {
    Table table = Table.read(file);
    List<String> notes = new ArrayList<>(table.notes());
    CheckshotColumns columns = CheckshotColumns.of(file, table, notes);
    double[] depths = downward(columns.depth().numbers(), "depths", notes);
    double[] times = downward(columns.time().numbers(), "times", notes);
    List<Integer> rows = levels(file, columns, depths, times, notes);

    double toMetres = columns.depth().toSi(Quantity.LENGTH).orElse(1);
    double ways = columns.oneWay() ? 2 : 1;
    int top = rows.get(0);
    int base = rows.get(rows.size() - 1);
    double speed =
        2 * toMetres * (depths[base] - depths[top]) / (ways * (times[base] - times[top]));
    OptionalDouble stated = columns.time().toSi(Quantity.TIME);
    double toSeconds = stated.orElse(Plausible.VELOCITY.holds(speed) ? 1 : 1e-3);
    if (!Plausible.VELOCITY.holds(speed / toSeconds)) {
      throw new InputException(
          file.name(),
          String.format(
              Locale.ROOT,
              "the levels imply a velocity of %.4g m/s%s, which no rock has",
              speed / stated.orElse(1),
              stated.isPresent() ? "" : " with times in s, or 1000 times that in ms"),
          "Name the columns and their true units in a header such as " + CheckshotColumns.HEADER);
    }
    notes.add(
        String.format(
            Locale.ROOT,
            "Depth is in %s and %s time in %s; the mean velocity is %.0f m/s",
            columns.depth().unit().isEmpty() ? "m (no unit is stated)" : columns.depth().unit(),
            columns.oneWay() ? "one-way" : "two-way",
            stated.isPresent()
                ? columns.time().unit()
                : (toSeconds == 1 ? "s" : "ms")
                    + " (no unit is stated, and only this one gives a physical velocity)",
            speed / toSeconds));
    return new Checkshot(
        rows.stream().mapToDouble(row -> depths[row] * toMetres).toArray(),
        rows.stream().mapToDouble(row -> times[row] * ways * toSeconds).toArray(),
        List.copyOf(notes));
  }

  /** Some interpretation systems count upward, so that all below the datum is negative. */
  private static double[] downward(double[] values, String what, List<String> notes) {
    if (Arrays.stream(values).anyMatch(value -> value > 0)
        || Arrays.stream(values).noneMatch(value -> value < 0)) {
      return values;
    }
    notes.add("The " + what + " are negative, and their sign was changed");
    return Arrays.stream(values).map(Math::abs).toArray();
  }

  /** Returns the rows to use, from the top down. */
  private static List<Integer> levels(
      Location file,
      CheckshotColumns columns,
      double[] depths,
      double[] times,
      List<String> notes) {
    List<Integer> rows = new ArrayList<>();
    IntStream.range(0, depths.length)
        .filter(row -> !Double.isNaN(depths[row] + times[row]))
        .forEach(rows::add);
    if (rows.size() < depths.length) {
      notes.add("Rows dropped for a blank or null: " + (depths.length - rows.size()));
    }
    long rising =
        IntStream.range(1, rows.size())
            .filter(i -> depths[rows.get(i)] < depths[rows.get(i - 1)])
            .count();
    if (2 * rising >= rows.size()) {
      Collections.reverse(rows);
    }
    List<Integer> levels = new ArrayList<>();
    for (int row : rows) {
      if (!levels.isEmpty()) {
        int above = levels.get(levels.size() - 1);
        if (depths[row] == depths[above] && times[row] == times[above]) {
          continue;
        }
        if (depths[row] <= depths[above] || times[row] <= times[above]) {
          Column column = depths[row] <= depths[above] ? columns.depth() : columns.time();
          throw column.fault(
              row,
              "does not increase from " + column.text(above) + " at the level above",
              "Correct or remove one of the two levels, and keep one well in a file");
        }
      }
      levels.add(row);
    }
    if (levels.size() < 2) {
      throw new InputException(
          file.name(),
          "there are fewer than two levels with both a depth and a time",
          "Give at least two");
    }
    return levels;
  }
}
