package org.seisemble.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves with a positive definite matrix. Its loops add multiples of rows, which goes on vector
 * lanes; a library's dot products must run one term at a time.
 */
public final class Cholesky {
  /** This share is added to the diagonal, against rounding. */
  private static final double JITTER = 1e-9;

  private static final RowKernel KERNEL = Kernels.choose(RowKernel.class, ScalarRowKernel::new);

  /** The factor's rows up to the diagonal. */
  private final double[][] lower;

  /** Its transpose's, padded for the kernel. What lies before the diagonal means nothing. */
  private final double[][] upper;

  /** Takes the rows of the lower triangle; anything beyond it is ignored. */
  public Cholesky(double[][] rows) {
    int count = rows.length;
    lower = new double[count][];
    upper = new double[count][MatrixKernel.padded(count, RowKernel.WIDTH)];
    for (int a = 0; a < count; a++) {
      lower[a] = new double[a + 1];
      for (int b = 0; b <= a; b++) {
        upper[b][a] = rows[a][b];
      }
    }
    for (int a = 0; a < count; a++) {
      upper[a][a] *= 1 + JITTER;
    }
    for (int a = 0; a < count; a++) {
      double[] row = upper[a];
      eliminate(upper, a, a);
      if (row[a] <= 0) {
        throw new IllegalStateException("a covariance is not positive definite");
      }
      row[a] = Math.sqrt(row[a]);
      double inverse = 1 / row[a];
      lower[a][a] = row[a];
      for (int b = a + 1; b < count; b++) {
        row[b] *= inverse;
        lower[b][a] = row[b];
      }
    }
  }

  /**
   * Takes from a row, from a column on, the factor's multiples of the rows before it. Rows come in
   * order, and the first of a block does the most for the others too.
   */
  private void eliminate(double[][] rows, int a, int from) {
    int first = a - a % RowKernel.HEIGHT;
    boolean whole = first + RowKernel.HEIGHT <= rows.length;
    if (whole && a == first) {
      KERNEL.subtract(lower, rows, first, from - from % RowKernel.WIDTH);
    }
    for (int k = whole ? first : 0; k < a; k++) {
      add(-lower[a][k], rows[k], rows[a], from, rows[a].length);
    }
  }

  private static void add(double factor, double[] row, double[] sum, int from, int to) {
    for (int k = from; k < to; k++) {
      sum[k] += factor * row[k];
    }
  }

  public double[] solve(double[] right) {
    double[] values = right.clone();
    for (int a = 0; a < values.length; a++) {
      values[a] /= upper[a][a];
      add(-values[a], upper[a], values, a + 1, values.length);
    }
    return draw(values);
  }

  /** Turns white noise into a draw whose precision is the matrix. */
  public double[] draw(double[] white) {
    double[] values = white.clone();
    for (int a = values.length - 1; a >= 0; a--) {
      values[a] /= lower[a][a];
      add(-values[a], lower[a], values, 0, a);
    }
    return values;
  }

  /** Returns the variances of some sums of such a draw. Each column holds one sum's weights. */
  public double[] variances(double[][] weights) {
    double[] variances = new double[weights[0].length];
    int width = MatrixKernel.padded(variances.length, RowKernel.WIDTH);
    double[][] rows =
        Arrays.stream(weights).map(row -> Arrays.copyOf(row, width)).toArray(double[][]::new);
    for (int a = 0; a < rows.length; a++) {
      eliminate(rows, a, 0);
      for (int k = 0; k < variances.length; k++) {
        rows[a][k] /= lower[a][a];
        variances[k] += rows[a][k] * rows[a][k];
      }
    }
    return variances;
  }

  /** Returns the inverse's diagonal from some row on, which costs little near the end. */
  public double[] inverseDiagonal(int first) {
    double[] diagonal = new double[lower.length - first];
    for (int k = first; k < lower.length; k++) {
      double[] column = new double[lower.length];
      column[k] = 1;
      for (int a = k; a < column.length; a++) {
        column[a] /= upper[a][a];
        add(-column[a], upper[a], column, a + 1, column.length);
        diagonal[k - first] += column[a] * column[a];
      }
    }
    return diagonal;
  }

  /** Returns the rows of the inverse's lower triangle. */
  public double[][] inverse() {
    double[][] root = new double[lower.length][];
    double[][] inverse = new double[root.length][];
    for (int a = 0; a < root.length; a++) {
      root[a] = new double[a + 1];
      inverse[a] = new double[a + 1];
      root[a][a] = 1 / lower[a][a];
      for (int b = 0; b < a; b++) {
        add(-lower[a][b] * root[a][a], root[b], root[a], 0, b + 1);
      }
    }
    for (int b = 0; b < root.length; b++) {
      for (int a = b; a < root.length; a++) {
        add(root[a][b], root[a], inverse[b], 0, b + 1);
      }
    }
    return inverse;
  }

  /** Returns the logarithm of the determinant. */
  public double logDeterminant() {
    return 2 * IntStream.range(0, lower.length).mapToDouble(a -> StrictMath.log(lower[a][a])).sum();
  }
}
