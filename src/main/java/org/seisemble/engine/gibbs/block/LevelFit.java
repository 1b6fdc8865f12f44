package org.seisemble.engine.gibbs.block;

import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.numeric.Kernels;

/** Puts a continuous model on a problem's levels, and keeps its misfit. */
public final class LevelFit {
  private LevelFit() {}

  public static float[][] of(
      GibbsProblem problem, float[][] model, double noiseShare, RandomStream random) {
    return new Rounding(
            problem,
            noiseShare,
            Kernels.choose(ColumnKernel.class, ScalarColumnKernel::new),
            random)
        .round(model);
  }
}
