package org.seisemble.numeric;

import java.util.Arrays;

/** The inner loop of a convolution. */
interface FilterKernel {
  /** Outputs come in whole blocks of this many. */
  int BLOCK = 32;

  FilterKernel CHOSEN = Kernels.choose(FilterKernel.class, ScalarFilterKernel::new);

  /** Sets out[i] to the sum over t, in rising order, of in[i + t] * taps[t]. */
  void slide(double[] in, double[] taps, double[] out);

  /** The same for floats, whose blocks are twice as long. */
  void slide(float[] in, float[] taps, float[] out);

  /** Returns some sums of taps[t] * in[i + firstLag + t], with zeros beyond the series' ends. */
  static float[] filter(float[] in, float[] taps, int firstLag, int count) {
    float[] out = new float[MatrixKernel.padded(count, 2 * BLOCK)];
    float[] padded = new float[out.length + taps.length];
    int from = Math.max(0, firstLag);
    long to = Math.min(in.length, (long) firstLag + padded.length);
    if (to > from) {
      System.arraycopy(in, from, padded, from - firstLag, (int) to - from);
    }
    CHOSEN.slide(padded, taps, out);
    return Arrays.copyOf(out, count);
  }
}
