package org.seisemble.stats;

import java.util.Arrays;
import org.seisemble.numeric.Traces;

/** One number's statistics over the members. P10 is the low value. */
public record MemberSpread(double mean, double std, double p10, double p50, double p90) {
  /** Returns those of each member's value times a factor. */
  public static MemberSpread of(double[] members, double factor) {
    return of(Traces.times(Traces.narrow(members), factor));
  }

  /** Returns those of each member's value; all NaN if any member has none. */
  public static MemberSpread of(float[] members) {
    float[] sorted = members.clone();
    Arrays.sort(sorted);
    if (Float.isNaN(sorted[sorted.length - 1])) {
      return new MemberSpread(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    Moments moments = Moments.of(sorted);
    return new MemberSpread(
        moments.mean(),
        moments.deviation(),
        Statistic.P10.of(sorted),
        Statistic.P50.of(sorted),
        Statistic.P90.of(sorted));
  }

  /** Returns the five in the order of {@link Statistic#FIELDS}. */
  public double[] values() {
    return new double[] {mean, std, p10, p50, p90};
  }
}
