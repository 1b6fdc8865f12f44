package org.seisemble.engine.statics.solve;

import org.seisemble.numeric.Kernels;

/** The two inner loops of the statics solver. Each fills whole blocks of its output. */
interface PairKernel {
  /** Outputs, and what is read for them, run on to a multiple of this. */
  int BLOCK = 64;

  static PairKernel chosen() {
    return Kernels.choose(PairKernel.class, ScalarPairKernel::new);
  }

  /** Sets out[k] to the sum over i of a[i] b[first + i + k], for k up to at least a count. */
  void correlate(float[] a, float[] b, int first, float[] out, int count);

  /**
   * Sets out[k] to the sum over some rows of table[starts[row] + shift + k], for k up to at least a
   * count.
   */
  void sumRows(float[] table, int[] starts, int[] rows, int shift, float[] out, int count);
}
