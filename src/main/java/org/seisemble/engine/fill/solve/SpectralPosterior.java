package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.ConjugateGradients;
import org.seisemble.numeric.SpectralFilter;
import org.seisemble.numeric.Traces;

/**
 * The posterior under a stationary filter A. With m = A^-1 p and the division done on spectra, the
 * goals become (J C J' + white) u = d and m = C J' u. Conjugate gradients solve that,
 * preconditioned by a {@link Whitener}. The level is unknown, with the field's own variance.
 */
final class SpectralPosterior implements Posterior {
  /** The squared residual that is left in each datum, in deviations of its prediction. */
  static final double BOUND = 1e-5;

  /**
   * A smooth residual is small by that measure, yet leaves a step between the data and the gaps.
   * Its rms is held to this share of the usual prediction's deviation.
   */
  private static final double STEP = 0.05;

  private static final int MOST_ITERATIONS = 500;

  private final KnownCells known;
  private final SpectralFilter filter;
  private final SpectralFilter.Size grid;
  private final double sigma;
  private final double white;
  private final double noise;
  private final double level;
  private final Whitener whitener;
  private final double[] dual;
  private final double[] centre;

  SpectralPosterior(KnownCells known, Fit fit, Spectrum spectrum) {
    this.known = known;
    filter = spectrum.filter();
    grid = new SpectralFilter.Size(known.columns(), known.rows());
    sigma = fit.sigma();
    white = fit.white(known);
    noise = fit.noise(known);
    level = spectrum.at(0, 0);
    whitener = new Whitener(known, (x, y) -> spectrum.at(x, y) + level, white, fit.metric(known));
    dual = solve(known.values(), sigma).x();
    centre = field(known.values(), dual);
  }

  private double[] spread(double[] weights) {
    double[] field = filter.apply(known.scatter(weights, 0), grid, grid, false);
    double mean = level * Arrays.stream(weights).sum();
    for (int n = 0; n < field.length; n++) {
      field[n] += mean;
    }
    return field;
  }

  /** Applies the data's covariance. */
  double[] covariance(double[] weights) {
    return Traces.plus(known.gather(spread(weights)), white, weights);
  }

  ConjugateGradients.Solution solve(double[] data, double scale) {
    var solution =
        ConjugateGradients.solve(
            this::covariance,
            residual -> whitener.adjoint(whitener.apply(residual)),
            data,
            BOUND * known.count() * scale * scale,
            STEP * STEP * whitener.usualVariance() * known.count() * scale * scale,
            MOST_ITERATIONS);
    if (!solution.converged()) {
      throw new IllegalStateException(
          "conjugate gradients did not converge; try a larger fill.noise");
    }
    return solution;
  }

  private double[] field(double[] data, double[] weights) {
    double[] field = spread(weights);
    for (int k = 0; k < data.length; k++) {
      field[known.cells()[k]] = data[k] - noise * weights[k];
    }
    return field;
  }

  @Override
  public double[] centre() {
    return centre;
  }

  /** Returns a draw from the prior, over sigma. */
  double[] prior(RandomStream random) {
    double[] field =
        filter.apply(random.gaussians(filter.torus().cells()), filter.torus(), grid, true);
    double mean = Math.sqrt(level) * random.nextGaussian();
    double nugget = Math.sqrt(white - noise);
    for (int n = 0; n < field.length; n++) {
      field[n] += mean + nugget * random.nextGaussian();
    }
    return field;
  }

  @Override
  public double[] departure(RandomStream random, boolean perturbData) {
    double[] prior = prior(random);
    double[] seen =
        Traces.plus(
            known.gather(prior),
            perturbData ? Math.sqrt(noise) : 0,
            random.gaussians(known.count()));
    double[] explained = field(seen, solve(seen, 1).x());
    for (int n = 0; n < prior.length; n++) {
      prior[n] = sigma * (prior[n] - explained[n]);
    }
    return prior;
  }

  @Override
  public double[] residuals() {
    return whitener.apply(known.values());
  }

  @Override
  public double roughness() {
    return Traces.rms(filter.apply(known.scatter(dual, 0), grid, grid, true));
  }
}
