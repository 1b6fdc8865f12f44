package org.seisemble.engine.gibbs;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Kernels;
import org.seisemble.numeric.Traces;

/**
 * The sampler of Velis, "Constrained inversion of reflection data using Gibbs' sampling".
 *
 * <p>From a random start, each cell in turn takes a level with probability proportional to
 * exp(-(beta U + (1 - beta) E) / T). U sums the potentials with its neighbours, E is its trace's
 * normalised residual, T falls with the logarithm of the sweep, and beta falls with the distance
 * from the wells. It stops at the expected misfit, or after the most sweeps allowed.
 *
 * <p>A level costs a few operations whatever the wavelet's length: changing a cell changes two
 * reflection coefficients by a vector c, and the residual energy by c'(W'W)c - 2c'g, where g is the
 * residual's correlation with the wavelet.
 *
 * <p>This is annealing, so the seeds' spread is no posterior. One cell at a time cannot move a
 * whole layer, and the chain freezes short of the data in steep or thinly layered geology.
 */
public final class SingleSiteSampler {
  private static final int SWEEPS_BETWEEN_REFRESHES = 64;

  private SingleSiteSampler() {}

  /**
   * Runs one seed.
   *
   * @param expectedMisfit the misfit of the true model, the root of noise power over trace power
   */
  public static Realization run(
      GibbsProblem problem,
      SingleSiteSettings settings,
      double expectedMisfit,
      RandomStream random) {
    SiteKernel kernel = Kernels.choose(SiteKernel.class, ScalarSiteKernel::new);
    return run(problem, settings, expectedMisfit, random, kernel);
  }

  static Realization run(
      GibbsProblem problem,
      SingleSiteSettings settings,
      double expectedMisfit,
      RandomStream random,
      SiteKernel kernel) {
    SingleSiteChain chain = new SingleSiteChain(problem, settings, kernel, random);
    double[] remoteness = remoteness(problem);
    double[] beta = new double[remoteness.length];
    DoubleStream.Builder misfits = DoubleStream.builder();
    for (int sweep = 1; sweep <= settings.maxSweeps(); sweep++) {
      for (int j = 0; j < beta.length; j++) {
        beta[j] = settings.beta(sweep, remoteness[j]);
      }
      chain.schedule(settings.temperature(sweep), beta);
      chain.sweep();
      if (sweep % SWEEPS_BETWEEN_REFRESHES == 0) {
        chain.lattice.refreshErrors();
      }
      double misfit = chain.lattice.misfit();
      misfits.add(misfit);
      if (misfit <= expectedMisfit) {
        break;
      }
    }
    return new Realization(chain.lattice.model(), Traces.narrow(misfits.build().toArray()));
  }

  /**
   * Returns each trace's distance to the nearest well, over half the widest gap between wells or
   * from a well to the edge. With no wells, every trace counts as lying midway.
   */
  static double[] remoteness(GibbsProblem problem) {
    double[] remoteness = new double[problem.traces()];
    int[] wells = problem.wells().stream().mapToInt(Well::trace).sorted().toArray();
    if (wells.length == 0) {
      Arrays.fill(remoteness, 1);
      return remoteness;
    }
    int widest = Math.max(1, Math.max(wells[0], remoteness.length - 1 - wells[wells.length - 1]));
    for (int w = 1; w < wells.length; w++) {
      widest = Math.max(widest, wells[w] - wells[w - 1]);
    }
    for (int j = 0; j < remoteness.length; j++) {
      int nearest = Integer.MAX_VALUE;
      for (int well : wells) {
        nearest = Math.min(nearest, Math.abs(well - j));
      }
      remoteness[j] = 2.0 * nearest / widest;
    }
    return remoteness;
  }
}
