package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.ConjugateGradients;

/**
 * Statics by least squares from a delay for each trace, which counts only against the others of its
 * CMP. It minimises the sum of weight (shot + receiver - target - the CMP's mean of that)^2, plus
 * ridge times the sum of the squared statics. The ridge sets to zero what the data cannot see.
 *
 * <p>Targets from different solutions, or panels, can be mixed CMP by CMP whatever their gauges.
 *
 * @param spread the traces' stations
 * @param weights each trace's weight
 * @param ridge the weight of a static's size, above 0
 */
public record LagSystem(Spread spread, double[] weights, double ridge) {
  /** A residual beyond this many samples, about a quarter of a period, counts less and less. */
  private static final double OUTLIER = 2;

  private static final int REWEIGHTINGS = 3;
  private static final int MOST_ITERATIONS = 2000;

  /** What each static may be short of the exact solution, in samples. */
  private static final double TOLERANCE = 0.03;

  /** Returns the best statics, sought from a start. */
  public double[] fit(double[] targets, double[] start) {
    double[] residuals = spread.delays(start);
    Arrays.setAll(residuals, t -> targets[t] - residuals[t]);
    double[] pull = gather(residuals);
    Arrays.setAll(pull, k -> pull[k] - ridge * start[k]);
    double[] step = solve(pull, TOLERANCE);
    Arrays.setAll(step, k -> start[k] + step[k]);
    return step;
  }

  /** Returns the best statics, with little heed to targets on another cycle than the rest. */
  public double[] fitRobustly(double[] targets, double[] start) {
    double[] statics = fit(targets, start);
    double[] trust = weights;
    for (int round = 0; round < REWEIGHTINGS; round++) {
      double[] residuals = spread.delays(statics);
      Arrays.setAll(residuals, t -> targets[t] - residuals[t]);
      new LagSystem(spread, trust, ridge).centre(residuals);
      if (IntStream.range(0, residuals.length)
          .noneMatch(t -> weights[t] > 0 && Math.abs(residuals[t]) > OUTLIER)) {
        break;
      }
      trust = new double[weights.length];
      Arrays.setAll(
          trust, t -> weights[t] / Math.max(1, residuals[t] * residuals[t] / (OUTLIER * OUTLIER)));
      statics = new LagSystem(spread, trust, ridge).fit(targets, statics);
    }
    return statics;
  }

  /** Draws an error of the statics, where weights and ridge are one over variances. */
  public double[] drawError(RandomStream random) {
    double[] noise = new double[weights.length];
    Arrays.setAll(noise, t -> weights[t] > 0 ? random.nextGaussian() / Math.sqrt(weights[t]) : 0);
    double[] pull = gather(noise);
    Arrays.setAll(pull, k -> pull[k] + Math.sqrt(ridge) * random.nextGaussian());
    return solve(pull, TOLERANCE);
  }

  /** Takes each CMP's weighted mean from its traces' values. */
  void centre(double[] values) {
    int[] starts = spread.starts();
    for (int c = 0; c + 1 < starts.length; c++) {
      double sum = 0;
      double weight = 0;
      for (int t = starts[c]; t < starts[c + 1]; t++) {
        sum += weights[t] * values[t];
        weight += weights[t];
      }
      double mean = weight > 0 ? sum / weight : 0;
      for (int t = starts[c]; t < starts[c + 1]; t++) {
        values[t] -= mean;
      }
    }
  }

  /** Returns the stations' weighted sums of centred values, which it overwrites. */
  private double[] gather(double[] values) {
    centre(values);
    for (int t = 0; t < values.length; t++) {
      values[t] *= weights[t];
    }
    return spread.sums(values);
  }

  private double[] solve(double[] pull, double tolerance) {
    double[] diagonal = spread.sums(weights);
    double[] delays = new double[weights.length];
    int[] shot = spread.shot();
    int[] receiver = spread.receiver();
    // The slowest error is a residual over the ridge, and the preconditioner divides by the
    // diagonal.
    double usual = Arrays.stream(diagonal).average().orElse(0) + ridge;
    return ConjugateGradients.solve(
            x -> {
              for (int t = 0; t < delays.length; t++) {
                delays[t] = x[shot[t]] + x[receiver[t]];
              }
              double[] image = gather(delays);
              Arrays.setAll(image, k -> image[k] + ridge * x[k]);
              return image;
            },
            r ->
                IntStream.range(0, r.length)
                    .mapToDouble(k -> r[k] / (diagonal[k] + ridge))
                    .toArray(),
            pull,
            pull.length * tolerance * tolerance * ridge * ridge / usual,
            MOST_ITERATIONS)
        .x();
  }
}
