package org.seisemble.engine.fill.solve;

/**
 * Predicts a cell from a few others, by Cholesky's factor of their covariance. It is not safe to
 * share between threads.
 */
final class LocalKriging {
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
    factor = new double[most + 1][most + 1];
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
    double deviation = 0;
    for (int i = 0; i <= count; i++) {
      int cell = i < count ? cells[near[i]] : target;
      x[i] = cell / rows;
      y[i] = cell % rows;
      double[] row = factor[i];
      double pivot = covariance.at(0, 0) + level + white;
      for (int j = 0; j < i; j++) {
        row[j] = covariance.at(x[i] - x[j], y[i] - y[j]) + level;
      }
      for (int j = 0; j < i; j++) {
        double[] above = factor[j];
        double sum = row[j];
        for (int k = 0; k < j; k++) {
          sum -= row[k] * above[k];
        }
        row[j] = sum * above[j];
        pivot -= row[j] * row[j];
      }
      // The diagonal is kept inverted.
      deviation = Math.sqrt(Math.max(pivot, white));
      row[i] = 1 / deviation;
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
