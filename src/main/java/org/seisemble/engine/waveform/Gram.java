package org.seisemble.engine.waveform;

import java.util.Arrays;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.numeric.MatrixKernel;

/**
 * The products of a matrix's columns, summed over its rows one trace at a time. The last two
 * columns are the residual and the trace's own forecast, whose strength is solved out.
 */
final class Gram {
  /** Single precision sums this many traces. */
  private static final int BATCH = 4;

  private final MatrixKernel matrices = MatrixKernel.choose();
  private final double[][] sums;
  private final float[][] pending;
  private final int width;
  private final float[] products;
  private int traces;

  Gram(int columns, int width) {
    this.width = width;
    sums = new double[columns - 1][];
    pending = new float[columns - 1][];
    Arrays.setAll(sums, a -> new double[a + 1]);
    Arrays.setAll(pending, a -> new float[a + 1]);
    products = new float[Derivatives.BAND * width];
  }

  /**
   * Adds some rows of a trace, less what its strength can explain.
   *
   * @param firsts for each band of {@link Derivatives#BAND} columns, the first row that counts
   * @param precision the strength's, with these rows
   */
  void add(float[] rows, int[] firsts, int end, double precision) {
    int last = sums.length;
    int row = last % MatrixKernel.HEIGHT;
    multiply(rows, last - row, MatrixKernel.HEIGHT, firsts[0], end, last);
    float[] shared = Arrays.copyOfRange(products, row * width, row * width + last);
    shared[last - 1] = 0; // The strength is already the best for this residual.
    float[] own = new float[last];
    for (int first = 0; first < last; first += Derivatives.BAND) {
      int stop = Math.min(last, first + Derivatives.BAND);
      multiply(rows, first, stop - first, firsts[first / Derivatives.BAND], end, stop);
      for (int a = first; a < stop; a++) {
        System.arraycopy(products, (a - first) * width, own, 0, a + 1);
        add(pending[a], own, (float) (shared[a] / precision), shared);
      }
    }
    if (++traces % BATCH == 0) {
      flush();
    }
  }

  private static void add(float[] sum, float[] own, float factor, float[] shared) {
    for (int b = 0; b < sum.length; b++) {
      sum[b] += own[b] - factor * shared[b];
    }
  }

  private void multiply(float[] rows, int first, int count, int from, int to, int columns) {
    matrices.multiply(
        new MatrixKernel.Factor(rows, from * width + first, 1, width, count, to - from),
        new MatrixKernel.Rows(rows, from * width, width),
        columns,
        new MatrixKernel.Rows(products, 0, width));
  }

  private void flush() {
    for (int a = 0; a < sums.length; a++) {
      for (int b = 0; b <= a; b++) {
        sums[a][b] += pending[a][b];
      }
      Arrays.fill(pending[a], 0);
    }
  }

  /** Returns the rows of the lower triangle, up to the residual's. */
  double[][] sums() {
    flush();
    return sums;
  }
}
