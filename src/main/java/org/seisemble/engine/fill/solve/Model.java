package org.seisemble.engine.fill.solve;

/** The kinds of prior. */
public enum Model {
  /** The styling filter is the inverse root of a fitted variogram's covariance. */
  VARIOGRAM,
  GRADIENT,
  LAPLACIAN,
  /** One prediction-error filter. */
  PEF,
  NONSTATIONARY_PEF,
  STEERING,
  /** Ordinary kriging in a moving neighbourhood. It has no realizations. */
  KRIGING,
  /** Sequential Gaussian simulation. */
  SGS;

  /** Tells whether the filter is applied cell by cell, and not through its spectrum. */
  public boolean tiled(Known known) {
    return this == NONSTATIONARY_PEF || this == STEERING || (this == PEF && known.traces());
  }

  boolean matern() {
    return this == VARIOGRAM || this == KRIGING || this == SGS;
  }
}
