package org.seisemble.engine.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.seisemble.core.RandomStream;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.Kernels;

/** Small sections of flat layers, and what it takes to run chains on them. */
final class Problems {
  static final Wavelet RICKER = Wavelet.ricker(30, 0.004);
  static final Levels TEN = new Levels(1500, 4200, 10);

  private Problems() {}

  /** Returns the level indices of layers three samples thick. */
  static int[] layers(int samples, Levels levels) {
    int[] column = new int[samples];
    Arrays.setAll(column, i -> (i + 2) / 3 * 7 % levels.count());
    return column;
  }

  /** Returns the layers' own values. */
  static float[] log(int samples, Levels levels) {
    int[] column = layers(samples, levels);
    float[] log = new float[samples];
    for (int i = 0; i < samples; i++) {
      log[i] = (float) levels.value(column[i]);
    }
    return log;
  }

  /** Returns the layers' section, with noise of 3% of the wavelet's peak. */
  static GibbsProblem layered(
      int traces, int samples, Levels levels, Wavelet wavelet, Well... wells) {
    double[] clean = PlainEquations.trace(layers(samples, levels), levels, wavelet);
    Random random = new Random(5);
    float[][] data = new float[traces][samples];
    for (float[] trace : data) {
      for (int i = 0; i < samples; i++) {
        trace[i] = (float) (clean[i] + 0.03 * wavelet.peak() * random.nextGaussian());
      }
    }
    return new GibbsProblem(data, wavelet, levels, List.of(wells));
  }

  /** Returns the problem with its data and wavelet in another unit. */
  static GibbsProblem scaled(GibbsProblem problem, double factor) {
    float[][] data = new float[problem.traces()][problem.samples()];
    for (int j = 0; j < data.length; j++) {
      for (int i = 0; i < data[j].length; i++) {
        data[j][i] = (float) (problem.data()[j][i] * factor);
      }
    }
    return new GibbsProblem(
        data, problem.wavelet().times(factor), problem.levels(), problem.wells());
  }

  static SingleSiteSettings settings(int order, double rho, double p, double epsilon) {
    return new SingleSiteSettings(order, rho, p, epsilon, 0.1, 0.2, 0.25, 0.75, 20, 12);
  }

  static SiteKernel chosenKernel() {
    return Kernels.choose(SiteKernel.class, ScalarSiteKernel::new);
  }

  static RandomStream stream(int member) {
    return new RandomStream(3, member, "test");
  }

  /** Returns a chain's present level indices, as [trace][sample]. */
  static int[][] state(SingleSiteChain chain) {
    Lattice lattice = chain.lattice;
    int[][] state = new int[lattice.traces][lattice.samples];
    for (int j = 0; j < state.length; j++) {
      int slot = lattice.slot(j);
      Arrays.setAll(state[j], i -> (int) lattice.level[lattice.cell(i, slot)]);
    }
    return state;
  }
}
