package org.seisemble.engine.fill.solve;

import org.seisemble.core.Operator;
import org.seisemble.numeric.Neighbours;

/**
 * Takes each datum to its error, in deviations, when it is kriged from its nearest earlier ones.
 * With W this operator, W'W is near the inverse of the data's covariance (Vecchia's approximation).
 */
final class Whitener implements Operator {
  private static final int MANY = 300_000;

  private final int[][] near;
  private final float[][] weights;
  private final double[] scales;

  Whitener(Known known, Covariance covariance, double white, Metric metric) {
    int most = known.count() > MANY ? 12 : 30;
    near = new int[known.count()][];
    weights = new float[known.count()][];
    scales = new double[known.count()];
    Neighbours search = metric.search(known.cells(), known.rows());
    LocalKriging kriging = new LocalKriging(covariance, white, 0, known.rows(), most);
    for (int k = 0; k < near.length; k++) {
      near[k] = metric.nearest(search, known.cells()[k], known.rows(), k, most);
      scales[k] = 1 / kriging.solve(known.cells()[k], known.cells(), near[k]);
      weights[k] = new float[near[k].length];
      for (int i = 0; i < near[k].length; i++) {
        weights[k][i] = (float) kriging.weight(i);
      }
    }
  }

  @Override
  public double[] apply(double[] data) {
    double[] errors = new double[data.length];
    for (int k = 0; k < errors.length; k++) {
      double error = data[k];
      for (int i = 0; i < near[k].length; i++) {
        error -= weights[k][i] * data[near[k][i]];
      }
      errors[k] = scales[k] * error;
    }
    return errors;
  }

  @Override
  public double[] adjoint(double[] errors) {
    double[] data = new double[errors.length];
    for (int k = 0; k < errors.length; k++) {
      double error = scales[k] * errors[k];
      data[k] += error;
      for (int i = 0; i < near[k].length; i++) {
        data[near[k][i]] -= weights[k][i] * error;
      }
    }
    return data;
  }
}
