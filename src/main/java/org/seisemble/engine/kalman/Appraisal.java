package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.stats.Moments;

/**
 * How the posterior's mean fits the data.
 *
 * @param modelled its gather, without the direct wave
 * @param misfit the rms residual over the noise
 * @param explained the share of the data's energy that it explains
 * @param trusted the depth down to which the residual stays near the noise; infinite where it does
 *     throughout
 */
public record Appraisal(float[][] modelled, double misfit, double explained, double trusted) {
  /** A misfit above this is not noise. */
  public static final double FITS = 1.1;

  /**
   * Under this share of the energy, a fit to a noise that was only estimated vouches for no layer.
   */
  public static final double LEAST_EXPLAINED = 0.5;

  /** The misfit that is not noise for the near traces within one layer's time, which are fewer. */
  private static final double LAYER_FITS = 1.35;

  /**
   * Models the members' mean. The noise is the rms that the low-passed data would have with no
   * signal.
   */
  public static Appraisal of(Problem problem, double[][] members, double noise) {
    double[] mean = Algebra.mean(members);
    Axis time = problem.time();
    float[] flat = problem.forecaster(problem.whole()).apply(mean);
    float[][] data = problem.data();
    float[][] modelled =
        IntStream.range(0, data.length)
            .mapToObj(x -> Arrays.copyOfRange(flat, x * time.count(), (x + 1) * time.count()))
            .toArray(float[][]::new);
    Layers layers = problem.layers(mean);
    Moments[] byLayer = Stream.generate(Moments::new).limit(layers.count()).toArray(Moments[]::new);
    Moments all = new Moments();
    Moments energy = new Moments();
    double lag = problem.survey().delay() - problem.period();
    for (int x = 0; x < data.length; x++) {
      double offset = problem.survey().offsets()[x];
      double[] arrivals =
          IntStream.range(1, layers.count())
              .mapToDouble(j -> layers.reflectionTime(j, offset) + lag)
              .toArray();
      for (int i = 0, layer = 0; i < time.count(); i++) {
        while (layer < arrivals.length && arrivals[layer] <= time.at(i)) {
          layer++;
        }
        if (!Float.isNaN(data[x][i])) {
          all.add(data[x][i] - modelled[x][i]);
          energy.add(data[x][i]);
          if (x < 5 || offset < 1.5 * layers.top()[layer]) {
            byLayer[layer].add(data[x][i] - modelled[x][i]);
          }
        }
      }
    }
    double misfit = all.rms() / noise;
    IntToDoubleFunction own = j -> byLayer[j].count() < 30 ? 0 : byLayer[j].rms() / noise;
    double trusted =
        IntStream.range(1, byLayer.length)
            .filter(j -> own.applyAsDouble(j) > LAYER_FITS)
            .mapToDouble(j -> layers.top()[j])
            .findFirst()
            .orElse(
                misfit > FITS
                    ? layers
                        .top()[
                        IntStream.range(1, byLayer.length)
                            .boxed()
                            .max(Comparator.comparingDouble(own::applyAsDouble))
                            .orElseThrow()]
                    : Double.POSITIVE_INFINITY);
    double explained = 1 - all.rms() * all.rms() / (energy.rms() * energy.rms());
    return new Appraisal(
        modelled,
        misfit,
        explained,
        problem.noiseKnown() || explained >= LEAST_EXPLAINED ? trusted : layers.top()[1]);
  }
}
