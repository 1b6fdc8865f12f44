package org.seisemble.engine.statics.solve;

import java.util.Arrays;

/** The twin of the vector kernel: the same sums in the same order. */
final class ScalarPairKernel implements PairKernel {
  @Override
  public void correlate(float[] a, float[] b, int first, float[] out, int count) {
    Arrays.fill(out, 0);
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < count; k++) {
        out[k] = Math.fma(a[i], b[first + i + k], out[k]);
      }
    }
  }

  @Override
  public void sumRows(float[] table, int[] starts, int[] rows, int shift, float[] out, int count) {
    Arrays.fill(out, 0);
    for (int row : rows) {
      for (int k = 0; k < count; k++) {
        out[k] += table[starts[row] + shift + k];
      }
    }
  }
}
