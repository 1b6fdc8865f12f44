package org.seisemble.engine.statics.solve;

import java.util.stream.IntStream;

/**
 * The pairs of traces whose cross-correlations are tabulated. Those within a CMP come first, and
 * their sum is the stack's power. Pairs across neighbouring CMPs follow, for the dip penalty.
 *
 * @param first each pair's one trace
 * @param second its other
 * @param inside how many pairs lie within a CMP
 */
public record Pairs(int[] first, int[] second, int inside) {
  /**
   * A trace is paired with at most this many on each side, so tables do not grow as fold squared.
   */
  private static final int MOST_AHEAD = 24;

  /** Returns how many pairs lie within a CMP of some fold. */
  public static int within(int fold) {
    return fold > 2 * MOST_AHEAD ? fold * MOST_AHEAD : fold * (fold - 1) / 2;
  }

  /** Lists the pairs; {@code across} adds those between each CMP and the next. */
  static Pairs of(Spread spread, boolean across) {
    IntStream.Builder first = IntStream.builder();
    IntStream.Builder second = IntStream.builder();
    int inside = 0;
    for (int c = 0; c < spread.cmps(); c++) {
      int start = spread.starts()[c];
      int fold = spread.fold(c);
      for (int k = 0; k < fold; k++) {
        for (int ahead = 1; ahead <= (fold > 2 * MOST_AHEAD ? MOST_AHEAD : fold - 1 - k); ahead++) {
          first.add(start + k);
          second.add(start + (k + ahead) % fold);
          inside++;
        }
      }
    }
    for (int c = 0; across && c + 1 < spread.cmps(); c++) {
      int next = spread.fold(c + 1);
      for (int k = 0; k < spread.fold(c); k++) {
        for (int ahead = 0; ahead < Math.min(next, MOST_AHEAD); ahead++) {
          first.add(spread.starts()[c] + k);
          second.add(spread.starts()[c + 1] + (k + ahead) % next);
        }
      }
    }
    return new Pairs(first.build().toArray(), second.build().toArray(), inside);
  }

  int count() {
    return first.length;
  }
}
