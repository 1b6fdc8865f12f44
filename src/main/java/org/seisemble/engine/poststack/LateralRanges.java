package org.seisemble.engine.poststack;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.engine.well.Match;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Traces;

/**
 * Correlation along the beds, as a sum of bells exp(-h^2 / 2 r^2) of fixed ranges r. Any falling
 * curve is near such a sum, and a sum is a valid covariance on a line and on a map alike. Distances
 * are in traces along a line.
 */
public final class LateralRanges {
  static final double[] RANGES = {1, 2.5, 6, 12, 24, 48, 96, 200, 800, 3200};

  /** The index of the first range that runs of traces are too short to tell from a constant. */
  static final int REGIONAL = 7;

  private static final int[] LAGS = {1, 2, 3, 4, 6, 8, 11, 16, 22, 32, 45, 64, 90, 128, 180};

  /** The lags up to which a tie's residual is compared with the neighbouring traces. */
  public static final int NOISE_REACH = 24;

  private LateralRanges() {}

  static double bell(double distance, double range) {
    return Exponential.of(Math.max(-600, -0.5 * distance * distance / (range * range)));
  }

  /** Returns the correlation of some weights of the ranges at a distance. */
  public static double correlation(double[] weights, double distance) {
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum += weights[j] * bell(distance, RANGES[j]);
    }
    return sum;
  }

  /**
   * Returns each local range's share of the energy of flattened runs of traces, and then the
   * regional share. What they leave is random noise. Returns nothing where the runs are too short.
   */
  static Optional<double[]> measure(List<float[][]> runs) {
    int longest = runs.stream().mapToInt(run -> run.length).max().orElse(0);
    int[] lags = Arrays.stream(LAGS).filter(lag -> 2 * lag < longest).toArray();
    double[] found = new double[lags.length];
    for (int k = 0; k < lags.length; k++) {
      Match match = Match.NONE;
      for (float[][] run : runs) {
        for (int j = lags[k]; j < run.length; j++) {
          match = match.plus(overlap(run[j - lags[k]], run[j]));
        }
      }
      found[k] = match.correlation();
    }
    return lags.length < 3 || found[0] <= 0 ? Optional.empty() : Optional.of(fit(lags, found));
  }

  /** Returns the shares whose correlation falls by a constant factor a trace. */
  static double[] ofFactor(double factor) {
    double[] shares =
        fit(LAGS, Arrays.stream(LAGS).mapToDouble(lag -> StrictMath.pow(factor, lag)).toArray());
    shares[0] += Math.max(0, 1 - Arrays.stream(shares).sum());
    return shares;
  }

  /** Compares two traces over the samples that both have. */
  static Match overlap(float[] first, float[] second) {
    int samples = 0;
    double cross = 0;
    double one = 0;
    double other = 0;
    for (int i = 0; i < first.length; i++) {
      float product = first[i] * second[i];
      if (product != 0 && !Float.isNaN(product)) {
        samples++;
        cross += product;
        one += (double) first[i] * first[i];
        other += (double) second[i] * second[i];
      }
    }
    return new Match(samples, cross, one, other);
  }

  /** Least squares with no negative weight, by coordinate descent. */
  private static double[] fit(int[] lags, double[] correlations) {
    double[][] bells = new double[REGIONAL + 1][];
    Arrays.setAll(
        bells,
        j ->
            Arrays.stream(lags)
                .mapToDouble(lag -> bell(lag, j == REGIONAL ? 400 : RANGES[j]))
                .toArray());
    double[] weights = new double[bells.length];
    double[] left = correlations.clone();
    for (int sweep = 0; sweep < 500; sweep++) {
      for (int j = 0; j < bells.length; j++) {
        double change =
            Math.max(-weights[j], Traces.dot(bells[j], left) / Traces.dot(bells[j], bells[j]));
        weights[j] += change;
        left = Traces.plus(left, -change, bells[j]);
      }
    }
    return weights;
  }

  /**
   * Returns the part of the data's shares that is coherent noise. It is taken from the ranges near
   * the one that best fits the residuals' correlation with their neighbours.
   *
   * @param coherent the share of the data that is such noise
   * @param residual that correlation at lags from 1, as a share of the data's energy
   */
  static double[] noisePart(double[] shares, double coherent, double[] residual) {
    double range =
        Arrays.stream(RANGES, 0, REGIONAL)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    tried ->
                        IntStream.range(0, residual.length)
                            .mapToDouble(
                                k -> Math.pow(coherent * bell(k + 1, tried) - residual[k], 2))
                            .sum()))
            .orElseThrow();
    double[] near = new double[shares.length];
    Arrays.setAll(near, j -> 1e-9 + shares[j] * bell(StrictMath.log(RANGES[j] / range), 0.7));
    double total = Arrays.stream(near).sum();
    double[] noise = new double[shares.length];
    Arrays.setAll(noise, j -> Math.min(0.9 * shares[j], coherent * near[j] / total));
    double taken = Arrays.stream(noise).sum();
    double rest = (coherent - taken) / (Arrays.stream(shares).sum() - taken);
    Arrays.setAll(noise, j -> noise[j] + Math.min(0.98, rest) * (shares[j] - noise[j]));
    return noise;
  }
}
