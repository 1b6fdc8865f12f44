package org.seisemble.engine.frame;

/** An automatic gain, which keeps a bright body from outweighing the beds around it. */
final class Levelling {
  /** How many periods each way give the power. */
  private static final int REACH = 2;

  /** The semblance from which a mean is raised to full strength. */
  private static final float AGREED = 0.5f;

  private Levelling() {}

  /**
   * Returns a trace with unit power over a few periods. Zeros stay zero.
   *
   * @param least the power under which the gain grows no more
   */
  static float[] of(float[] trace, int period, float least) {
    int blocks = (trace.length - 1) / period + 1;
    float[] energies = new float[blocks];
    int[] counts = new int[blocks];
    for (int b = 0, i = 0; b < blocks; b++) {
      for (int end = Math.min(trace.length, i + period); i < end; i++) {
        energies[b] += trace[i] * trace[i];
        counts[b] += trace[i] == 0 ? 0 : 1;
      }
    }
    float[] levelled = new float[trace.length];
    float gain = gain(energies, counts, 0, least);
    for (int b = 0, i = 0; b < blocks; b++) {
      float step = (gain(energies, counts, b + 1, least) - gain) / period;
      for (int end = Math.min(trace.length, i + period); i < end; i++, gain += step) {
        levelled[i] = gain * trace[i];
      }
    }
    return levelled;
  }

  /** Levels a mean of levelled traces, which stays weak where they disagree. */
  static float[] ofMean(float[] mean, int period) {
    return of(mean, period, AGREED);
  }

  /** Returns the gain at the top of a block. */
  private static float gain(float[] energies, int[] counts, int block, float least) {
    float energy = 0;
    int count = 0;
    for (int b = Math.max(0, block - REACH); b < Math.min(counts.length, block + REACH); b++) {
      energy += energies[b];
      count += counts[b];
    }
    return (float) (1 / Math.sqrt(Math.max(least, energy / Math.max(1, count))));
  }
}
