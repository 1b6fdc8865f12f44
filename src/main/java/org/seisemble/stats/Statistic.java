package org.seisemble.stats;

import java.util.List;

/**
 * One number that sums up the members' values at a cell.
 *
 * @param name the result's name, such as {@code p10}
 * @param kind what is worked out
 * @param low the probability of a quantile, or the lower end of a range
 * @param high the upper end of a range
 */
public record Statistic(String name, Kind kind, double low, double high) {
  public static final Statistic MEAN = new Statistic("mean", Kind.MEAN, 0, 0);
  public static final Statistic DEVIATION = new Statistic("std", Kind.DEVIATION, 0, 0);
  public static final Statistic P10 = new Statistic("p10", Kind.QUANTILE, 0.1, 0);
  public static final Statistic P50 = new Statistic("p50", Kind.QUANTILE, 0.5, 0);
  public static final Statistic P90 = new Statistic("p90", Kind.QUANTILE, 0.9, 0);

  public static final Statistic MODE = new Statistic("mode", Kind.MODE, 0, 0);

  /** The fields that every ensemble gives. */
  public static final List<Statistic> FIELDS = List.of(MEAN, DEVIATION, P10, P50, P90);

  /** The kinds of statistic. */
  public enum Kind {
    MEAN,
    DEVIATION,
    QUANTILE,
    /** The most frequent value; of several, the one nearest to the median. */
    MODE,
    /** The share of the values in a range, its ends included. */
    SHARE_WITHIN
  }

  /** Returns the statistic of values in rising order. */
  public double of(float[] sorted) {
    return switch (kind) {
      case MEAN -> Moments.of(sorted).mean();
      case DEVIATION -> Moments.of(sorted).deviation();
      case QUANTILE -> Quantiles.of(sorted, low);
      case MODE -> mode(sorted);
      case SHARE_WITHIN -> shareWithin(sorted);
    };
  }

  private double shareWithin(float[] values) {
    int inside = 0;
    for (float value : values) {
      inside += value >= (float) low && value <= (float) high ? 1 : 0;
    }
    return (double) inside / values.length;
  }

  private static double mode(float[] sorted) {
    double median = Quantiles.of(sorted, 0.5);
    float mode = sorted[0];
    int most = 0;
    for (int i = 0, run = 0; i < sorted.length; i++) {
      run = i > 0 && sorted[i] == sorted[i - 1] ? run + 1 : 1;
      if (run > most || (run == most && Math.abs(sorted[i] - median) < Math.abs(mode - median))) {
        most = run;
        mode = sorted[i];
      }
    }
    return mode;
  }
}
