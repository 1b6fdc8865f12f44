package org.seisemble.io.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.DepthHeading;
import org.seisemble.io.table.DepthHeading.Reference;
import org.seisemble.io.table.Depths;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Plausible;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/**
 * A well's table of time against depth.
 *
 * @param columns the levels' depths in each way that the file gives them; those of the first, which
 *     is measured depth where there is one, increase and have no nulls
 * @param times increasing two-way times in seconds
 * @param notes what was assumed and what was dropped
 */
public record Checkshot(List<Depths> columns, double[] times, List<String> notes) {
  /** Levels closer than this, in metres, may be out of order by a picking error. */
  private static final double CLOSE = 20;

  /** The most that two picks of one arrival differ, in seconds of two-way time. */
  private static final double PICKING_ERROR = 0.008;

  /** Makes a table of measured depths in metres. */
  public Checkshot(double[] depths, double[] times, List<String> notes) {
    this(List.of(new Depths(new DepthHeading(Reference.MD, "m"), depths)), times, notes);
  }

  /** Returns the depths of the first column. */
  public double[] depths() {
    return columns.get(0).metres();
  }

  /** Reads a table or a LAS file. With no header, the columns are depth in m and two-way time. */
  public static Checkshot read(Location file) {
    Table table = LasFile.table(file, TextFile.read(file));
    List<String> notes = new ArrayList<>(table.notes());
    CheckshotColumns columns = CheckshotColumns.of(table, notes);
    double[] times = columns.time().numbers();
    if (Arrays.stream(times).noneMatch(time -> time > 0)) {
      notes.add("The times are negative, and their sign was changed");
      Arrays.setAll(times, row -> Math.abs(times[row]));
    }
    List<Depths> all =
        columns.depths().stream().map(source -> downward(source.read(notes), times)).toList();
    double[] depths = all.get(0).metres();
    List<Integer> rows = columns.depths().get(0).ordered(rows(file, depths, times, notes), depths);

    double ways = columns.oneWay() ? 2 : 1;
    int top = rows.get(0);
    int base = rows.get(rows.size() - 1);
    double speed = 2 * (depths[base] - depths[top]) / (ways * (times[base] - times[top]));
    OptionalDouble stated = columns.time().toSi(Quantity.TIME);
    double toSeconds = stated.orElse(Plausible.VELOCITY.holds(speed) ? 1 : 1e-3);
    List<Integer> levels = levels(columns, rows, depths, times, PICKING_ERROR / ways / toSeconds);
    if (levels.size() < 2 || !Plausible.VELOCITY.holds(speed / toSeconds)) {
      throw new InputException(
          file.name(),
          String.format(
              Locale.ROOT,
              "the levels imply a velocity of %.4g m/s%s, which no rock has",
              speed / stated.orElse(1),
              stated.isPresent() ? "" : " with times in s, or 1000 times that in ms"),
          "Name the columns and their true units in a header such as " + CheckshotColumns.HEADER);
    }
    if (levels.size() < rows.size()) {
      notes.add("Levels dropped as repeats of the one above: " + (rows.size() - levels.size()));
    }
    notes.add(
        String.format(
            Locale.ROOT,
            "Depth is %s and %s time in %s; the mean velocity is %.0f m/s",
            all.get(0).heading().reference() + " in " + all.get(0).heading().unitInWords(),
            columns.oneWay() ? "one-way" : "two-way",
            stated.isPresent()
                ? columns.time().unit()
                : (toSeconds == 1 ? "s" : "ms")
                    + " (no unit is stated, and only this one gives a physical velocity)",
            speed / toSeconds));
    return new Checkshot(
        all.stream().map(column -> column.at(levels)).toList(),
        levels.stream().mapToDouble(row -> times[row] * ways * toSeconds).toArray(),
        List.copyOf(notes));
  }

  /** On land most levels may lie above sea level, so only the times show which way is down. */
  private static Depths downward(Depths depths, double[] times) {
    double[] z = depths.metres();
    double trend =
        IntStream.range(1, z.length)
            .mapToDouble(i -> Math.signum((z[i] - z[i - 1]) * (times[i] - times[i - 1])))
            .filter(Double::isFinite)
            .sum();
    return depths.heading().reference() == Reference.TVDSS && trend < 0
        ? new Depths(depths.heading(), Arrays.stream(z).map(value -> 0 - value).toArray())
        : depths;
  }

  /** Returns the rows that have both values. */
  private static List<Integer> rows(
      Location file, double[] depths, double[] times, List<String> notes) {
    List<Integer> rows =
        IntStream.range(0, depths.length)
            .filter(row -> !Double.isNaN(depths[row] + times[row]))
            .boxed()
            .toList();
    if (rows.size() < depths.length) {
      notes.add("Rows dropped for a blank or null: " + (depths.length - rows.size()));
    }
    if (rows.stream().mapToDouble(row -> depths[row]).distinct().count() < 2) {
      throw new InputException(
          file.name(),
          "there are fewer than two levels with both a depth and a time",
          "Give at least two");
    }
    return rows;
  }

  /** Leaves out levels that were shot twice, or that lie too close for their times to differ. */
  private static List<Integer> levels(
      CheckshotColumns columns, List<Integer> rows, double[] depths, double[] times, double error) {
    List<Integer> levels = new ArrayList<>(rows.subList(0, 1));
    for (int i = 1; i < rows.size(); i++) {
      int row = rows.get(i);
      int above = rows.get(i - 1);
      double step = depths[row] - depths[above];
      double delay = times[row] - times[above];
      if ((step == 0 || delay <= 0) && (step > CLOSE || Math.abs(delay) > error)) {
        Column column = step == 0 ? columns.depths().get(0).column() : columns.time();
        throw column.fault(
            row,
            "does not increase from " + column.text(above) + " at the level above",
            "Correct or remove one of the two levels, and keep one well in a file");
      }
      int last = levels.get(levels.size() - 1);
      if (depths[row] > depths[last] && times[row] > times[last]) {
        levels.add(row);
      }
    }
    return levels;
  }
}
