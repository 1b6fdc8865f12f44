package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.numeric.Traces;

/** Holds patches of the data back, and scores predictions of them. */
final class CrossValidation {
  /** With fewer data held back, their scale is too uncertain to narrow the bands by. */
  static final int FEWEST = 30;

  /** A sigma map must lower the loss by this factor to be taken. */
  private static final double WORTH_A_MAP = 1.003;

  private static final double[] DECILES =
      IntStream.range(1, 10).mapToDouble(k -> Scores.quantile(k / 10.0)).toArray();

  private final Scores scores;
  private final KnownCells known;
  private final Patches patches;
  private final int[] places;
  private final double[] values;
  private final double[] weights;

  /** Takes the data in their own units. */
  CrossValidation(KnownCells data, Scores scores) {
    this.scores = scores;
    known = scores.of(data);
    patches = Patches.of(known);
    places = Arrays.stream(patches.held()).flatMapToInt(Arrays::stream).toArray();
    values = data.only(places).values();
    double[] all = data.weights();
    weights = Arrays.stream(places).mapToDouble(k -> all[k]).toArray();
  }

  /**
   * Tries a fit.
   *
   * @param varying whether to try sigma maps from the residual
   * @param factors the user's factor on sigma, by cell
   * @param scale a scale to hold to, or 0 to find it
   */
  Trial trial(Fit fit, Lags lags, boolean varying, IntToDoubleFunction factors, double scale) {
    HeldBack held = HeldBack.of(known, patches, fit, lags, varying);
    double[] given = Arrays.stream(known.only(places).cells()).mapToDouble(factors).toArray();
    return IntStream.range(0, held.radii().length)
        .mapToObj(
            r ->
                new Forecast(held.centres(), Traces.times(given, held.deviations()[r]))
                    .trial(held.radii()[r], scale))
        .min(
            Comparator.comparingDouble(
                trial -> trial.loss() * (trial.radius() == 0 ? 1 : WORTH_A_MAP)))
        .orElseThrow();
  }

  /** Tries the average of some trials' centres, with the first one's deviations. */
  Trial average(List<Trial> trials, double scale) {
    double[] centres = new double[places.length];
    for (Trial trial : trials) {
      centres = Traces.plus(centres, 1.0 / trials.size(), trial.centres());
    }
    return new Forecast(centres, trials.get(0).deviations()).trial(trials.get(0).radius(), scale);
  }

  private double mean(IntToDoubleFunction each) {
    return IntStream.range(0, values.length)
            .mapToDouble(k -> weights[k] * each.applyAsDouble(k))
            .sum()
        / Arrays.stream(weights).sum();
  }

  private final class Forecast {
    private final double[] centres;
    private final double[] deviations;
    private final double[] surprises;
    private final int[] order;

    Forecast(double[] centres, double[] deviations) {
      this.centres = centres;
      this.deviations = deviations;
      double[] own =
          IntStream.range(0, places.length)
              .mapToDouble(
                  k -> Math.abs(known.values()[places[k]] - centres[k]) / deviations[k] / Bands.P90)
              .toArray();
      surprises = own;
      order =
          IntStream.range(0, own.length)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> own[k]))
              .mapToInt(k -> k)
              .toArray();
    }

    /** Returns the scale that puts 80% of some data in the band. */
    double scale(IntPredicate some) {
      double left = 0.8 * Arrays.stream(order).filter(some).mapToDouble(k -> weights[k]).sum();
      for (int k : Arrays.stream(order).filter(some).toArray()) {
        left -= weights[k];
        if (left <= 0) {
          return Math.max(values.length < FEWEST ? 1 : 0.01, surprises[k]);
        }
      }
      return 1;
    }

    double quantile(int k, double scale, double score) {
      return scores.value(centres[k] + scale * deviations[k] * score);
    }

    double loss(int k, double scale) {
      double sum = 0;
      for (int d = 0; d < DECILES.length; d++) {
        double miss = values[k] - quantile(k, scale, DECILES[d]);
        sum += miss * ((d + 1) / 10.0 - (miss < 0 ? 1 : 0));
      }
      return 2 * sum / DECILES.length;
    }

    Trial trial(int radius, double given) {
      double scale = given > 0 ? given : scale(k -> true);
      double first = given > 0 ? given : scale(k -> patches.half(places[k]));
      double second = given > 0 ? given : scale(k -> !patches.half(places[k]));
      double square =
          mean(
              k -> {
                double miss =
                    Bands.of(scores, centres[k], scale * deviations[k], 1, Double.NaN)[0]
                        - values[k];
                return miss * miss;
              });
      double inBand =
          mean(
              k -> {
                double other = patches.half(places[k]) ? second : first;
                return values[k] >= quantile(k, other, -Bands.P90)
                        && values[k] <= quantile(k, other, Bands.P90)
                    ? 1
                    : 0;
              });
      return new Trial(
          patches.side(),
          radius,
          scale,
          mean(k -> loss(k, scale)),
          Math.sqrt(square),
          inBand,
          centres,
          deviations);
    }
  }
}
