package org.seisemble.numeric;

import java.util.Arrays;

/** The twin of the vector kernel: each element sums its terms in the same order. */
final class ScalarMatrixKernel implements MatrixKernel {
  @Override
  public void multiply(Factor left, Rows right, int columns, Rows product) {
    float[] sums = new float[MatrixKernel.padded(columns, WIDTH)];
    for (int i = 0; i < MatrixKernel.padded(left.rows(), HEIGHT); i++) {
      Arrays.fill(sums, 0);
      for (int k = 0; k < left.terms(); k++) {
        float factor = left.values()[left.first() + i * left.across() + k * left.along()];
        for (int j = 0, at = right.first() + k * right.width(); j < sums.length; j++) {
          sums[j] = Math.fma(right.values()[at + j], factor, sums[j]);
        }
      }
      System.arraycopy(
          sums, 0, product.values(), product.first() + i * product.width(), sums.length);
    }
  }
}
