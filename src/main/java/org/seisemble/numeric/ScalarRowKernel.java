package org.seisemble.numeric;

/** The twin of the vector kernel: each element loses its terms in the same order. */
final class ScalarRowKernel implements RowKernel {
  @Override
  public void subtract(double[][] factors, double[][] rows, int first, int from) {
    for (int t = first; t < first + HEIGHT; t++) {
      double[] target = rows[t];
      for (int k = 0; k < first; k++) {
        double[] row = rows[k];
        double factor = factors[t][k];
        for (int b = from; b < target.length; b++) {
          target[b] -= factor * row[b];
        }
      }
    }
  }
}
