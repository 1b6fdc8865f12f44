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

  /** The fields that every ensemble gives. */
  public static final List<Statistic> FIELDS = List.of(MEAN, DEVIATION, P10, P50, P90);

  /** The kinds of statistic. */
  public enum Kind {
    MEAN,
    DEVIATION,
    QUANTILE
  }

  /** Returns the statistic of values in rising order. */
  public double of(float[] sorted) {
    return switch (kind) {
      case MEAN -> Moments.of(sorted).mean();
      case DEVIATION -> Moments.of(sorted).deviation();
      case QUANTILE -> Quantiles.of(sorted, low);
    };
  }
}
