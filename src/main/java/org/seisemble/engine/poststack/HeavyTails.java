package org.seisemble.engine.poststack;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.engine.well.LogSpectrum;
import org.seisemble.numeric.Cosines;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

/**
 * Sharpens a Gaussian estimate where the logs have a few large steps and many small ones. A large
 * step is seen within the band, and implies the frequencies above and below it, which a Gaussian
 * prior leaves out.
 *
 * <p>The steps e[i] = u[i] - a u[i - 1] are a mixture of normals, fitted to the logs. Two rounds of
 * Rangan, Schniter and Fletcher's "Vector approximate message passing" alternate between that prior
 * and what the data resolve. Real steps are neither independent nor the same in every formation, so
 * half of the change is taken. Gaussian logs give none.
 *
 * @param memory a, the logs' correlation from one sample to the next
 * @param variance the steps' variance
 * @param weights the mixture's weight for each of {@link #VARIANCES}
 */
record HeavyTails(double memory, double variance, double[] weights) {
  /** The mixture's variances, over that of all steps. */
  private static final double[] VARIANCES = {0.1, 0.3, 1, 3, 10, 30};

  private static final int ROUNDS = 2;
  private static final double TAKEN = 0.5;
  private static final double MOST_RESOLVED = 0.98;
  private static final int FEWEST_STEPS = 30;

  static Optional<HeavyTails> of(List<float[]> logs) {
    List<double[]> series =
        logs.stream().map(LogSpectrum::aboutTrend).filter(log -> log.length > 1).toList();
    double lagged =
        series.stream()
            .mapToDouble(
                log -> IntStream.range(1, log.length).mapToDouble(i -> log[i] * log[i - 1]).sum())
            .sum();
    double energy = series.stream().mapToDouble(log -> Traces.dot(log, log)).sum();
    double memory = Math.max(0, Math.min(0.95, lagged / energy));
    double[] steps =
        series.stream()
            .flatMapToDouble(
                log ->
                    IntStream.range(1, log.length).mapToDouble(i -> log[i] - memory * log[i - 1]))
            .toArray();
    if (steps.length < FEWEST_STEPS || energy < 1e-9) {
      return Optional.empty();
    }
    double variance = Traces.dot(steps, steps) / steps.length;
    double[] weights = new double[VARIANCES.length];
    Arrays.fill(weights, 1.0 / weights.length);
    double[] odds = new double[weights.length];
    for (int iteration = 0; iteration < 50; iteration++) {
      Mixture mixture = new Mixture(weights, 0);
      double[] sums = new double[weights.length];
      for (double step : steps) {
        mixture.odds(step * step / variance, odds);
        for (int c = 0; c < sums.length; c++) {
          sums[c] += odds[c] / steps.length;
        }
      }
      weights = sums;
    }
    return Optional.of(new HeavyTails(memory, variance, weights));
  }

  /** The mixture seen through normal noise. Variances are over that of all steps. */
  private record Mixture(double[] heights, double[] totals) {
    Mixture(double[] weights, double noise) {
      this(
          IntStream.range(0, weights.length)
              .mapToDouble(c -> (weights[c] + 1e-12) / Math.sqrt(VARIANCES[c] + noise))
              .toArray(),
          Arrays.stream(VARIANCES).map(each -> each + noise).toArray());
    }

    /** Sets each normal's chance of having given a value, from that value's square. */
    void odds(double square, double[] odds) {
      double sum = 0;
      for (int c = 0; c < odds.length; c++) {
        odds[c] =
            heights[c]
                * Exponential.of(
                    Math.max(-600, -0.5 * square * (1 / totals[c] - 1 / totals[odds.length - 1])));
        sum += odds[c];
      }
      for (int c = 0; c < odds.length; c++) {
        odds[c] /= sum;
      }
    }
  }

  /** Sharpens flattened traces, each given and returned as its cosine transform. */
  final class Sharpener {
    private final int size;
    private final Cosines cosines;
    private final double[] precision;
    private final double[] unshrink;

    /** Takes the earth's spectrum and that of the estimate's error. */
    Sharpener(Spectrum prior, Spectrum unknown) {
      size = prior.size();
      cosines = new Cosines(size);
      precision = new double[size];
      unshrink = new double[size];
      for (int k = 0; k < size; k++) {
        double resolved =
            Math.max(0, Math.min(MOST_RESOLVED, 1 - unknown.values()[k] / prior.values()[k]));
        double ofSteps =
            prior.values()[k]
                * (1 + memory * memory - 2 * memory * StrictMath.cos(Math.PI * k / size));
        unshrink[k] = variance / ((1 - resolved) * ofSteps);
        precision[k] = resolved * unshrink[k];
      }
    }

    /** Changes a transform in place. The trace has data from one age up to another. */
    void sharpen(float[] transform, int from, int to) {
      double[] message = new double[2 * size];
      double weight = 1;
      for (int round = 0; round < ROUNDS && to - from > 1; round++) {
        double own = 0;
        for (int k = 0; k < size; k++) {
          own += weight / (precision[k] + weight) / size;
        }
        if (own > 0.999) {
          return;
        }
        for (int k = 0; k < size; k++) {
          double mean =
              (unshrink[k] * transform[k] + weight * message[k]) / (precision[k] + weight);
          message[k] = (mean - own * message[k]) / (1 - own);
        }
        cosines.inverse(message, 1);
        weight = denoise(message, own / (weight * (1 - own)), from, to);
        cosines.forward(message, 1);
      }
      for (int k = 0; k < size; k++) {
        double seen = unshrink[k] * transform[k];
        transform[k] +=
            (float)
                (TAKEN
                    * ((seen + weight * message[k]) / (precision[k] + weight)
                        - seen / (precision[k] + 1)));
      }
    }

    /** Replaces a series by what the mixture adds to it, and returns the precision of that. */
    private double denoise(double[] series, double noise, int from, int to) {
      Mixture mixture = new Mixture(weights, noise);
      double[] steps = new double[size];
      double[] shrunk = new double[size];
      double[] odds = new double[weights.length];
      double slope = 0;
      for (int i = from + 1; i < to; i++) {
        steps[i] = series[i] - memory * series[i - 1];
        double square = steps[i] * steps[i] / variance;
        mixture.odds(square, odds);
        double mean = 0;
        double second = 0;
        for (int c = 0; c < odds.length; c++) {
          double share = VARIANCES[c] / mixture.totals[c];
          mean += odds[c] * share;
          second += odds[c] * share * share;
        }
        shrunk[i] = mean * steps[i];
        slope += (mean + square * (second - mean * mean) / noise) / (to - from - 1);
      }
      slope = Math.min(0.95, slope);
      for (int i = 0; i < size; i++) {
        series[i] =
            (i > 0 ? memory * series[i - 1] : 0) + (shrunk[i] - slope * steps[i]) / (1 - slope);
      }
      return (1 / slope - 1) / noise;
    }
  }
}
