package org.seisemble.survey.horizon;

import java.util.Arrays;
import java.util.List;
import org.seisemble.io.picks.Horizon;
import org.seisemble.survey.stack.Line;

/**
 * A stack's traces as the cells of a map, [row * columns + column], with a row for each line and a
 * column for each position that any line has.
 *
 * @param inlines the rows' numbers, rising
 * @param positions the columns' numbers, rising
 */
public record TraceMap(int[] inlines, int[] positions) {
  /** Returns the map of lines that are in rising order. */
  public static TraceMap of(List<Line> lines) {
    int[] inlines = new int[lines.size()];
    int[] positions = new int[0];
    for (int row = 0; row < inlines.length; row++) {
      inlines[row] = lines.get(row).inline();
      positions = union(positions, lines.get(row).positions());
    }
    return new TraceMap(inlines, positions);
  }

  private static int[] union(int[] first, int[] second) {
    int[] all = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, all, first.length, second.length);
    Arrays.sort(all);
    int count = 0;
    for (int value : all) {
      if (count == 0 || value != all[count - 1]) {
        all[count++] = value;
      }
    }
    return Arrays.copyOf(all, count);
  }

  public int columns() {
    return positions.length;
  }

  /** Returns the column of a trace's position. */
  public int column(int position) {
    return Arrays.binarySearch(positions, position);
  }

  /**
   * Returns a horizon's times, with NaN where it has no pick. A cell takes its nearest pick and
   * never a mean, which would blur a fault.
   */
  public float[] times(Horizon horizon) {
    float[] times = new float[inlines.length * columns()];
    float[] distances = new float[times.length];
    Arrays.fill(times, Float.NaN);
    Arrays.fill(distances, Float.POSITIVE_INFINITY);
    boolean oneLine = inlines.length == 1 && horizon.onOneLine();
    boolean placed = false;
    for (int k = 0; k < horizon.times().length; k++) {
      int inline =
          oneLine && inlines[0] * horizon.inlines()[k] == 0 ? inlines[0] : horizon.inlines()[k];
      int row = nearest(inlines, inline);
      int column = nearest(positions, horizon.cdps()[k]);
      if (row >= 0 && column >= 0) {
        int cell = row * columns() + column;
        float distance =
            Math.abs((float) inline - inlines[row])
                + Math.abs((float) horizon.cdps()[k] - positions[column]);
        if (distance < distances[cell]) {
          distances[cell] = distance;
          times[cell] = (float) horizon.times()[k];
          placed = true;
        }
      }
    }
    if (oneLine || !placed) {
      pinCorners(horizon, times);
    }
    return times;
  }

  /** Lets picks that lie beyond the stack, on both sides of a corner, give that corner's time. */
  private void pinCorners(Horizon horizon, float[] times) {
    for (int cell : new int[] {0, columns() - 1, times.length - columns(), times.length - 1}) {
      if (Float.isNaN(times[cell])) {
        int row = inlines[cell / columns()];
        int inline = row == 0 || horizon.inlines()[0] == 0 ? horizon.inlines()[0] : row;
        times[cell] =
            (float) new HorizonTimes(List.of(horizon)).of(0, inline, positions[cell % columns()]);
      }
    }
  }

  /** Returns the index of the nearest of rising numbers; -1 beyond their ends. */
  private static int nearest(int[] numbers, int number) {
    int found = Arrays.binarySearch(numbers, number);
    int after = -found - 1;
    if (found >= 0 || after == 0 || after == numbers.length) {
      return Math.max(-1, found);
    }
    return (long) number - numbers[after - 1] <= (long) numbers[after] - number ? after - 1 : after;
  }
}
