package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;

/**
 * Ordinary kriging in a moving neighbourhood, or sequential Gaussian simulation about simple
 * kriging. Both honour the data exactly, so they take all white variance as the earth's. Both keep
 * to barriers, and then take each fault block's level as unknown.
 */
final class KrigingPosterior implements Posterior {
  static final int NEIGHBOURS = 40;

  /** The level's variance, in sills, that stands for an unknown level. */
  static final double UNKNOWN_LEVEL = 1000;

  private static final int ON_THE_PATH = 24;

  private final KnownCells known;
  private final Fit fit;
  private final Matern matern;
  private final double[] centre;
  private final double[] deviations;

  KrigingPosterior(KnownCells known, Fit fit) {
    this.known = known;
    this.fit = fit;
    matern = Likelihood.matern(known, fit.shape());
    centre = known.scatter(known.values(), 0);
    deviations = new double[centre.length];
    int[] unknown = known.unknown();
    Prediction all = Prediction.local(known, unknown, fit, matern);
    for (int k = 0; k < unknown.length; k++) {
      centre[unknown[k]] = all.centres()[k];
      deviations[unknown[k]] = all.deviations()[k];
    }
  }

  @Override
  public double[] centre() {
    return centre;
  }

  @Override
  public Optional<double[]> deviations() {
    return Optional.of(deviations);
  }

  /**
   * Each cell on a random path is kriged from the data and the cells before it, and gets an error
   * of its own.
   */
  @Override
  public double[] departure(RandomStream random, boolean perturbData) {
    int[] path =
        IntStream.concat(
                Arrays.stream(known.cells()),
                Arrays.stream(KnownCells.shuffled(known.unknown(), random)))
            .toArray();
    var search = new Neighbourhood(known, path, matern.metric());
    var kriging =
        new LocalKriging(
            matern, fit.white(known), fit.blockLevel(known), known.rows(), ON_THE_PATH);
    double[] drawn = new double[path.length];
    double[] field = new double[path.length];
    for (int k = known.count(); k < path.length; k++) {
      int[] near = search.nearest(path[k], k, ON_THE_PATH);
      drawn[k] =
          fit.sigma() * kriging.solve(path[k], path, near) * random.nextGaussian()
              + kriging.predict(drawn, near);
      field[path[k]] = drawn[k];
    }
    return field;
  }

  @Override
  public double[] residuals() {
    return fit.residuals(known, matern);
  }

  @Override
  public double roughness() {
    return fit.sigma();
  }
}
