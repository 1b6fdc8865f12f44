package org.seisemble.engine.fill.solve;

import java.util.List;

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

  /** Stored pieces name a model by its place here, so a new one goes last. */
  private static final List<Model> STORED =
      List.of(VARIOGRAM, GRADIENT, LAPLACIAN, PEF, NONSTATIONARY_PEF, STEERING, KRIGING, SGS);

  public int code() {
    return STORED.indexOf(this);
  }

  public static Model ofCode(int code) {
    return STORED.get(code);
  }

  /** Tells whether the filter is applied cell by cell, and not through its spectrum. */
  public boolean tiled(KnownCells known) {
    return this == NONSTATIONARY_PEF || this == STEERING || (this == PEF && known.traces());
  }

  /** Tells whether it can keep to faults, which a filter on the whole grid cannot. */
  public boolean keepsToBarriers() {
    return this == KRIGING || this == SGS;
  }

  boolean matern() {
    return this == VARIOGRAM || this == KRIGING || this == SGS;
  }
}
