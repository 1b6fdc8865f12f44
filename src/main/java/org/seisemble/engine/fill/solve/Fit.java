package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.seisemble.numeric.Traces;

/**
 * A prior that has been fitted to some data.
 *
 * @param sigma the deviation of the styling filter's output; for a variogram, the root of its sill
 * @param white the variance that each datum has on its own, over sigma squared
 * @param shape a variogram's parameters, or a filter's taps
 */
public record Fit(Model model, double sigma, double white, double[] shape) {
  /** Fits a model. A prediction-error filter takes the lags given. */
  public static Fit of(Model model, KnownCells known, Lags lags) {
    if (model.tiled(known)) {
      return model == Model.STEERING
          ? SteeringFilters.fit(known, lags)
          : ErrorFilters.fit(model, known, lags);
    }
    Likelihood likelihood = new Likelihood(known);
    double[] shape =
        model.matern()
            ? likelihood.variogram()
            : model == Model.PEF ? ErrorFilters.fit(model, known, lags).shape : new double[0];
    return likelihood.scale(model, new Fit(model, 1, 0, shape).covariance(known, lags), shape);
  }

  /** Returns the posterior. It is safe to share between threads. */
  public Posterior given(KnownCells known, Lags lags) {
    if (model.tiled(known)) {
      return new TiledPosterior(
          known,
          model == Model.STEERING
              ? SteeringFilters.filter(known, shape)
              : ErrorFilters.filter(model, known, lags, shape),
          sigma,
          known.traces()
              ? Optional.empty()
              : Optional.of(stationary(lags).covariance(known, lags)));
    }
    return model == Model.KRIGING || model == Model.SGS
        ? new KrigingPosterior(known, this)
        : new SpectralPosterior(known, this, Spectrum.of(this, known, lags));
  }

  /** Returns the stationary filter nearest to a map's tiled one. */
  private Fit stationary(Lags lags) {
    if (model == Model.STEERING) {
      return new Fit(Model.LAPLACIAN, sigma, 0, new double[0]);
    }
    double[] taps = new double[lags.count()];
    for (int n = 0; n < shape.length; n++) {
      taps[n % taps.length] += shape[n] * taps.length / shape.length;
    }
    return new Fit(Model.PEF, sigma, 0, taps);
  }

  Covariance covariance(KnownCells known, Lags lags) {
    return model == Model.KRIGING || model == Model.SGS
        ? Likelihood.matern(known, shape)
        : Spectrum.of(this, known, lags);
  }

  Metric metric(KnownCells known) {
    return model.matern()
        ? Likelihood.matern(known, shape).metric()
        : Metric.of(known.aspect(), 0, 0);
  }

  /**
   * Returns the part of the white variance that is the data's error, and not the earth's own
   * nugget.
   */
  double noise(KnownCells known) {
    double given = known.noise() * known.noise() / (sigma * sigma);
    return known.noiseStated() ? given : Math.min(white, given);
  }

  /** Returns the white variance, with any noise that the user states. */
  double white(KnownCells known) {
    return Math.max(white, noise(known));
  }

  /**
   * Returns the variance of a fault block's level, over sigma squared; 0 with no faults. It is at
   * least that of the scores, so that each block finds its own.
   */
  double blockLevel(KnownCells known) {
    return known.barriers().any() ? Math.max(1, 1 / (sigma * sigma)) : 0;
  }

  /** Returns each datum's error, in deviations, when it is kriged from those before it. */
  double[] residuals(KnownCells known, Covariance covariance) {
    double level = blockLevel(known);
    return new Whitener(known, (x, y) -> covariance.at(x, y) + level, white(known), metric(known))
        .apply(known.values());
  }

  /** Returns this as floats, which is how it is stored. */
  public float[] packed() {
    return Traces.narrow(
        DoubleStream.concat(DoubleStream.of(model.code(), sigma, white), Arrays.stream(shape))
            .toArray());
  }

  public static Fit unpacked(float[] packed) {
    return new Fit(
        Model.ofCode((int) packed[0]),
        packed[1],
        packed[2],
        Arrays.copyOfRange(Traces.widen(packed), 3, packed.length));
  }
}
