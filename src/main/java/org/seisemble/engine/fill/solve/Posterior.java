package org.seisemble.engine.fill.solve;

import java.util.Optional;
import org.seisemble.core.RandomStream;

/** What the data and a fitted prior say of every cell. It is Gaussian. */
public interface Posterior {
  /** Returns the mean. The array is the posterior's own. */
  double[] centre();

  /** Returns a realization less the mean, with or without noise in the data goal. */
  double[] departure(RandomStream random, boolean perturbData);

  /** Returns the styling goal's residual at each known cell, on any scale. */
  double[] residuals();

  /**
   * Returns the deviation of the styling goal's residual over the whole grid, which is Clapp's
   * sigma.
   */
  double roughness();

  /** Returns each cell's deviation, where that is known without realizations. */
  default Optional<double[]> deviations() {
    return Optional.empty();
  }
}
