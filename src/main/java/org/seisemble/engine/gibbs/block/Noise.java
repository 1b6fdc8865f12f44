package org.seisemble.engine.gibbs.block;

/**
 * The shares of a trace's energy that the true model would not explain.
 *
 * @param white noise that is independent from sample to sample and from trace to trace
 * @param coherent events that look like geology and are not: multiples, and the errors of imaging
 *     and of the wavelet
 */
public record Noise(double white, double coherent) {
  /** Checks that some signal is left. */
  public Noise {
    if (!(white > 0 && coherent >= 0 && white + coherent < 1)) {
      throw new IllegalArgumentException("not shares of noise: " + white + ", " + coherent);
    }
  }

  /** Returns both together. */
  public double total() {
    return white + coherent;
  }

  /** Returns the correlation between the true reflections and all that is coherent in the data. */
  double fidelity() {
    return Math.sqrt((1 - total()) / (1 - white));
  }
}
