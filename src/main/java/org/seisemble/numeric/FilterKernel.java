package org.seisemble.numeric;

/** The inner loop of a convolution. */
interface FilterKernel {
  /** Outputs come in whole blocks of this many. */
  int BLOCK = 32;

  /** Sets out[i] to the sum over t, in rising order, of in[i + t] * taps[t]. */
  void slide(double[] in, double[] taps, double[] out);
}
