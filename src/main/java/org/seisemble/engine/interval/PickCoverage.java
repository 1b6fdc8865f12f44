package org.seisemble.engine.interval;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells a hole in a horizon from the gaps of a horizon that was picked sparsely. A place is covered
 * within 2 (s - 1) of a pick in each direction, where s is the picks' usual spacing in that
 * direction. So a horizon that was picked at every trace covers only its picks.
 */
public final class PickCoverage {
  private final int[] columns;
  private final int[] rows;
  private final int[] starts;
  private final long along;
  private final long across;

  /** Takes distinct places in order of row, and then of column. */
  public PickCoverage(int[] pickRows, int[] pickColumns) {
    columns = pickColumns;
    starts =
        IntStream.rangeClosed(0, pickRows.length)
            .filter(k -> k == 0 || k == pickRows.length || pickRows[k] != pickRows[k - 1])
            .toArray();
    rows = Arrays.stream(starts, 0, starts.length - 1).map(k -> pickRows[k]).toArray();
    IntStream spacings =
        IntStream.range(0, rows.length)
            .filter(r -> starts[r + 1] - starts[r] > 1)
            .map(r -> spacing(Arrays.copyOfRange(columns, starts[r], starts[r + 1])));
    along = 2L * (median(spacings) - 1);
    across = 2L * (spacing(rows) - 1);
  }

  /** Returns the median distance between successive numbers; 1 where there is only one. */
  public static int spacing(int[] numbers) {
    return median(
        IntStream.range(1, numbers.length).map(k -> Math.abs(numbers[k] - numbers[k - 1])));
  }

  private static int median(IntStream values) {
    int[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
  }

  /** Tells whether a place is near enough to a pick. */
  public boolean covers(int row, int column) {
    int r = from(rows, 0, rows.length, row - across);
    for (; r < rows.length && rows[r] <= row + across; r++) {
      int k = from(columns, starts[r], starts[r + 1], column - along);
      if (k < starts[r + 1] && columns[k] <= column + along) {
        return true;
      }
    }
    return false;
  }

  /** Returns the index of the first of some rising numbers that is no less than a bound. */
  private static int from(int[] numbers, int start, int end, long least) {
    int found = Arrays.binarySearch(numbers, start, end, (int) Math.max(Integer.MIN_VALUE, least));
    return found < 0 ? -found - 1 : found;
  }
}
