package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * How the posterior's mean fits the data.
 *
 * @param layers those of that mean
 * @param observed the data, with 0 where they are muted
 * @param modelled its gather without the direct wave, muted likewise
 * @param misfit the rms residual over the noise
 * @param explained the share of the data's energy that it explains
 * @param trusted the depth down to which the residual stays near the noise; infinite where it does
 *     throughout
 */
public record DataFit(
    Layers layers,
    float[][] observed,
    float[][] modelled,
    double misfit,
    double explained,
    double trusted) {
  /** A misfit above this is not noise. */
  public static final double FITS = 1.1;

  /**
   * Under this share of the energy, a fit to a noise that was only estimated vouches for no layer.
   */
  public static final double LEAST_EXPLAINED = 0.5;

  /** The misfit that is not noise for the near traces within one layer's time, which are fewer. */
  private static final double LAYER_FITS = 1.35;

  /** Models the members' mean. */
  public static DataFit of(Problem problem, double[][] members) {
    double noise = problem.noise() * problem.band().noiseKept();
    double[] mean = Traces.mean(members);
    Axis time = problem.time();
    float[] flat = problem.forecaster(problem.whole()).apply(mean);
    float[][] data = problem.data();
    float[][] observed = new float[data.length][time.count()];
    float[][] modelled = new float[data.length][time.count()];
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
          observed[x][i] = data[x][i];
          modelled[x][i] = flat[x * time.count() + i];
          all.add(data[x][i] - modelled[x][i]);
          energy.add(data[x][i]);
          if (x < 5 || offset < 1.5 * layers.top()[layer]) {
            byLayer[layer].add(data[x][i] - modelled[x][i]);
          }
        }
      }
    }
    double misfit = all.rms() / noise;
    double explained = 1 - all.rms() * all.rms() / (energy.rms() * energy.rms());
    boolean vouches = problem.noiseKnown() || explained >= LEAST_EXPLAINED;
    double trusted = vouches ? trusted(layers.top(), byLayer, noise, misfit) : layers.top()[1];
    return new DataFit(layers, observed, modelled, misfit, explained, trusted);
  }

  /**
   * Returns the top of the first layer that does not fit, or of the worst where only all do not.
   */
  private static double trusted(double[] top, Moments[] byLayer, double noise, double misfit) {
    double[] own =
        Arrays.stream(byLayer).mapToDouble(m -> m.count() < 30 ? 0 : m.rms() / noise).toArray();
    int worst = 1;
    for (int j = 1; j < own.length; j++) {
      if (own[j] > LAYER_FITS) {
        return top[j];
      }
      worst = own[j] > own[worst] ? j : worst;
    }
    return misfit > FITS ? top[worst] : Double.POSITIVE_INFINITY;
  }
}
