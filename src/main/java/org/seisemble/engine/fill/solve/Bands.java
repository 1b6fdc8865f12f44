package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/** The statistics of a value whose score is Gaussian. */
public final class Bands {
  /** The statistics, in the order that they are given. */
  public static final List<String> NAMES =
      List.of("mean", "std", "p10", "p50", "p90", "exceedance");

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

  /** Returns the mean of some fields, or of their squares, reading one at a time. */
  public static double[][] average(int count, IntFunction<float[][]> fields, boolean squares) {
    float[][] first = fields.apply(0);
    double[][] mean = new double[first.length][first[0].length];
    for (int n = 0; n < count; n++) {
      float[][] values = n == 0 ? first : fields.apply(n);
      for (int i = 0; i < mean.length; i++) {
        for (int j = 0; j < mean[i].length; j++) {
          mean[i][j] += (squares ? values[i][j] : 1.0) * values[i][j] / count;
        }
      }
    }
    return mean;
  }

  /** Returns the columns of each of the {@link #NAMES} in turn, from fields of scores. */
  public static float[][] fields(
      Scores scores, double[][] centre, double[][] variance, double widening, double threshold) {
    float[][] all = new float[NAMES.size() * centre.length][centre[0].length];
    for (int i = 0; i < centre.length; i++) {
      for (int j = 0; j < centre[i].length; j++) {
        double[] bands = of(scores, centre[i][j], Math.sqrt(variance[i][j]), widening, threshold);
        for (int k = 0; k < bands.length; k++) {
          all[k * centre.length + i][j] = (float) bands[k];
        }
      }
    }
    return all;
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
