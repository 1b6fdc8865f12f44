package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.numeric.Traces;

/**
 * How a model does on held-back patches, with the scale and the sigma map that suit it. Errors are
 * declustered, and in the data's units.
 *
 * @param count how many data were held back
 * @param side the patches' side
 * @param radius the sigma map's
 * @param scale the factor on the model's own deviations
 * @param loss twice the mean pinball loss of the deciles, which is near the ranked probability
 *     score
 * @param error the rms error of the mean
 * @param inBand the share in P10-P90, where each half of the patches takes its scale from the other
 *     half
 * @param inOwnBand the same share with a scale of 1
 */
public record Trial(
    int count,
    int side,
    int radius,
    double scale,
    double loss,
    double error,
    double inBand,
    double inOwnBand) {
  /** With fewer data held back, their scale is too uncertain to narrow the bands by. */
  public static final int FEWEST = 30;

  private static final double[] DECILES =
      IntStream.range(1, 10).mapToDouble(k -> Scores.quantile(k / 10.0)).toArray();

  /**
   * Tries a fit.
   *
   * @param data in their own units
   * @param scale a factor to hold to, or 0 to find it
   */
  public static Trial of(
      Known data, Scores scores, Fit fit, Lags lags, boolean varying, double scale) {
    Known known = scores.of(data);
    HeldBack held = HeldBack.of(known, fit, lags, varying);
    double[] weights = data.weights();
    return IntStream.range(0, held.radii().length)
        .mapToObj(
            r ->
                new Judge(
                        held,
                        r,
                        scores,
                        known.only(held.places()).values(),
                        data.only(held.places()).values(),
                        Arrays.stream(held.places()).mapToDouble(k -> weights[k]).toArray())
                    .trial(scale))
        .min(Comparator.comparingDouble(trial -> trial.loss * (trial.radius == 0 ? 1 : 1.003)))
        .orElseThrow();
  }

  private record Judge(
      HeldBack held,
      int choice,
      Scores scores,
      double[] truths,
      double[] values,
      double[] weights) {
    double surprise(int k) {
      return Math.abs(truths[k] - held.centres()[k]) / held.deviations()[choice][k] / Bands.P90;
    }

    double mean(IntToDoubleFunction each) {
      return IntStream.range(0, values.length)
              .mapToDouble(k -> weights[k] * each.applyAsDouble(k))
              .sum()
          / Arrays.stream(weights).sum();
    }

    /** Returns the scale that puts 80% of some data in the band. */
    double scale(IntPredicate some) {
      List<Integer> order =
          IntStream.range(0, values.length)
              .filter(some)
              .boxed()
              .sorted(Comparator.comparingDouble(this::surprise))
              .toList();
      double left = 0.8 * order.stream().mapToDouble(k -> weights[k]).sum();
      for (int k : order) {
        left -= weights[k];
        if (left <= 0) {
          return Math.max(values.length < FEWEST ? 1 : 0.01, surprise(k));
        }
      }
      return 1;
    }

    double[] bands(int k, double scale) {
      return Bands.of(
          scores, held.centres()[k], scale * held.deviations()[choice][k], 1, Double.NaN);
    }

    double inside(int k, double scale) {
      double[] bands = bands(k, scale);
      return values[k] >= bands[2] && values[k] <= bands[4] ? 1 : 0;
    }

    double loss(int k, double scale) {
      double sum = 0;
      for (int d = 0; d < DECILES.length; d++) {
        double miss =
            values[k]
                - scores.value(
                    held.centres()[k] + scale * held.deviations()[choice][k] * DECILES[d]);
        sum += miss * ((d + 1) / 10.0 - (miss < 0 ? 1 : 0));
      }
      return 2 * sum / DECILES.length;
    }

    Trial trial(double given) {
      double scale = given > 0 ? given : scale(k -> true);
      double first = given > 0 ? given : scale(k -> held.halves()[k]);
      double second = given > 0 ? given : scale(k -> !held.halves()[k]);
      return new Trial(
          values.length,
          held.side(),
          held.radii()[choice],
          scale,
          mean(k -> loss(k, scale)),
          Math.sqrt(
              mean(
                  k -> {
                    double miss = bands(k, scale)[0] - values[k];
                    return miss * miss;
                  })),
          mean(k -> inside(k, held.halves()[k] ? second : first)),
          mean(k -> inside(k, 1)));
    }
  }

  /** Returns this as floats, which is how it is stored. */
  public float[] packed() {
    return Traces.narrow(new double[] {count, side, radius, scale, loss, error, inBand, inOwnBand});
  }

  public static Trial unpacked(float[] packed) {
    return new Trial(
        (int) packed[0],
        (int) packed[1],
        (int) packed[2],
        packed[3],
        packed[4],
        packed[5],
        packed[6],
        packed[7]);
  }
}
