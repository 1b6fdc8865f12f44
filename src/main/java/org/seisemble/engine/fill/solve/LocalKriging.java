package org.seisemble.engine.fill.solve;

import java.util.Arrays;

/**
 * Predicts a cell from a few others, by Cholesky's factor of their covariance. It is not safe to
 * share between threads.
 */
final class LocalKriging {
  private static final int AT_ONCE = 4;

  private final Covariance covariance;
  private final double white;
  private final double level;
  private final int rows;
  private final double[][] factor;
  private final int[] x;
  private final int[] y;
  private final double[] weights;

  /**
   * Prepares for up to some number of neighbours.
   *
   * @param white the variance that each cell has on its own
   * @param level the variance of the mean: 0 for simple kriging, and large for ordinary
   */
  LocalKriging(Covariance covariance, double white, double level, int rows, int most) {
    this.covariance = covariance;
    this.white = white;
    this.level = level;
    this.rows = rows;
    factor = new double[most + AT_ONCE][most + 1];
    x = new int[most + 1];
    y = new int[most + 1];
    weights = new double[most];
  }

  /**
   * Finds the weights of some cells, given by their places in a list, and returns the error's
   * deviation.
   */
  double solve(int target, int[] cells, int[] near) {
    int count = near.length;
    double own = covariance.at(0, 0) + level + white;
    for (int i = 0; i <= count; i++) {
      int cell = i < count ? cells[near[i]] : target;
      x[i] = cell / rows;
      y[i] = cell % rows;
      for (int j = 0; j < i; j++) {
        factor[i][j] = covariance.at(x[i] - x[j], y[i] - y[j]) + level;
      }
    }
    for (int i = count + 1; i < count + AT_ONCE; i++) {
      Arrays.fill(factor[i], 0);
    }
    double deviation = 0;
    for (int j = 0; j <= count; j++) {
      double[] row = factor[j];
      double pivot = own;
      for (int k = 0; k < j; k++) {
        pivot -= row[k] * row[k];
      }
      // The diagonal is kept inverted.
      deviation = Math.sqrt(Math.max(pivot, white));
      row[j] = 1 / deviation;
      for (int i = j + 1; i <= count; i += AT_ONCE) {
        eliminate(i, j);
      }
    }
    System.arraycopy(factor[count], 0, weights, 0, count);
    for (int i = count - 1; i >= 0; i--) {
      weights[i] *= factor[i][i];
      for (int k = 0; k < i; k++) {
        weights[k] -= weights[i] * factor[i][k];
      }
    }
    return deviation;
  }

  /**
   * Finds one column's element in several rows, whose sums do not wait for each other. Rows past
   * the last hold zeros.
   */
  private void eliminate(int first, int column) {
    double[] above = factor[column];
    double[] a = factor[first];
    double[] b = factor[first + 1];
    double[] c = factor[first + 2];
    double[] d = factor[first + 3];
    double sumA = a[column];
    double sumB = b[column];
    double sumC = c[column];
    double sumD = d[column];
    for (int k = 0; k < column; k++) {
      sumA -= a[k] * above[k];
      sumB -= b[k] * above[k];
      sumC -= c[k] * above[k];
      sumD -= d[k] * above[k];
    }
    a[column] = sumA * above[column];
    b[column] = sumB * above[column];
    c[column] = sumC * above[column];
    d[column] = sumD * above[column];
  }

  double weight(int neighbour) {
    return weights[neighbour];
  }

  /** Applies the last weights. */
  double predict(double[] values, int[] near) {
    double sum = 0;
    for (int i = 0; i < near.length; i++) {
      sum += weights[i] * values[near[i]];
    }
    return sum;
  }
}
