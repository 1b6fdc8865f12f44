package org.seisemble.stats;

import java.util.Arrays;
import org.seisemble.numeric.Traces;

/** Quantiles of an ensemble. */
public final class Quantiles {
  private Quantiles() {}

  /** Returns a quantile of the sizes of some values, in any order. */
  public static double ofSizes(double[] values, double probability) {
    return of(Traces.narrow(Arrays.stream(values).map(Math::abs).sorted().toArray()), probability);
  }

  /**
   * Returns a quantile, with the k-th of n values standing at k / (n + 1). One more draw then falls
   * between P10 and P90 about 80% of the time for any n from 9 up. The more usual (k - 1) / (n - 1)
   * would give 72% with 20 members.
   */
  public static double of(float[] sorted, double probability) {
    double rank = Math.max(0, Math.min(sorted.length - 1, probability * (sorted.length + 1) - 1));
    int below = (int) rank;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (rank - below) * ((double) sorted[above] - sorted[below]);
  }
}
