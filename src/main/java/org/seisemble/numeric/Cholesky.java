package org.seisemble.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves with a positive definite matrix. Its loops add multiples of rows, which Java puts on
 * vector lanes; a library's dot products must run one term at a time.
 */
public final class Cholesky {
  /** This share is added to the diagonal, against rounding. */
  private static final double JITTER = 1e-9;

  /** The factor's rows up to the diagonal, and its transpose's at full length. */
  private final double[][] lower;

  private final double[][] upper;

  /** Takes the rows of the lower triangle; anything beyond it is ignored. */
  public Cholesky(double[][] rows) {
    int count = rows.length;
    lower = new double[count][];
    upper = new double[count][count];
    Arrays.setAll(lower, a -> Arrays.copyOf(rows[a], a + 1));
    for (int a = 0; a < count; a++) {
      double[] row = upper[a];
      lower[a][a] *= 1 + JITTER;
      for (int b = a; b < count; b++) {
        row[b] = lower[b][a];
      }
      subtract(lower[a], upper, a, row, a);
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

  /** Subtracts multiples of the first rows from another, in their order, from a column on. */
  private static void subtract(
      double[] factors, double[][] rows, int count, double[] row, int from) {
    int k = 0;
    for (; k + 1 < count; k += 2) {
      double[] first = rows[k];
      double[] second = rows[k + 1];
      double one = factors[k];
      double other = factors[k + 1];
      for (int b = from; b < row.length; b++) {
        row[b] = row[b] - one * first[b] - other * second[b];
      }
    }
    if (k < count) {
      add(-factors[k], rows[k], row, from, row.length);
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

  /**
   * Returns the variances of some sums of such a draw. Each column holds one sum's weights, and is
   * overwritten.
   */
  public double[] variances(double[][] weights) {
    double[] variances = new double[weights[0].length];
    for (int a = 0; a < weights.length; a++) {
      subtract(lower[a], weights, a, weights[a], 0);
      for (int k = 0; k < variances.length; k++) {
        weights[a][k] /= lower[a][a];
        variances[k] += weights[a][k] * weights[a][k];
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
