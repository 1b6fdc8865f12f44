package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/** The statistics of a value whose score is Gaussian. */
public final class Bands {
  static final double P90 = Scores.quantile(0.9);
  private static final double[] NODES =
      IntStream.rangeClosed(-10, 10).mapToDouble(k -> 0.4 * k).toArray();
  private static final double[] WEIGHTS =
      Arrays.stream(NODES).map(z -> StrictMath.exp(-z * z / 2)).toArray();
  private static final double TOTAL = Arrays.stream(WEIGHTS).sum();

  private Bands() {}

  /** Returns how much wider P10-P90 is when the deviation comes from some number of draws. */
  public static double widening(int draws) {
    return new TDistribution(null, draws).inverseCumulativeProbability(0.9) / P90;
  }

  /** Returns the mean, the deviation, P10, P50, P90, and the probability of exceeding a value. */
  public static double[] of(
      Scores scores, double centre, double deviation, double widening, double threshold) {
    double middle = scores.value(centre);
    double mean = 0;
    double square = scores.straight() ? deviation * deviation * scores.unit() * scores.unit() : 0;
    for (int k = 0; k < NODES.length && !scores.straight(); k++) {
      double change = scores.value(centre + deviation * NODES[k]) - middle;
      mean += WEIGHTS[k] / TOTAL * change;
      square += WEIGHTS[k] / TOTAL * change * change;
    }
    double half = P90 * widening * deviation;
    return new double[] {
      middle + mean,
      Math.sqrt(Math.max(0, square - mean * mean)),
      scores.value(centre - half),
      middle,
      scores.value(centre + half),
      Double.isNaN(threshold)
          ? 0
          : deviation == 0
              ? (middle > threshold ? 1 : 0)
              : Scores.probability(
                  (centre - scores.greatestScore(threshold)) / (widening * deviation))
    };
  }
}
