package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import org.seisemble.core.Operator;
import org.seisemble.numeric.Traces;

/**
 * Takes each datum to its error, in deviations, when it is kriged from its nearest earlier ones.
 * With W this operator, W'W is near the inverse of the data's covariance (Vecchia's approximation).
 */
final class Whitener implements Operator {
  private static final int MANY = 300_000;

  private final int[][] near;
  private final float[][] weights;
  private final double[] scales;

  Whitener(KnownCells known, Covariance covariance, double white, Metric metric) {
    this(known, known.cells(), 0, covariance, white, metric, known.count() > MANY ? 12 : 30);
  }

  /** Takes the cells of a path from some place on. Those before it count as zero. */
  Whitener(
      KnownCells known,
      int[] path,
      int from,
      Covariance covariance,
      double white,
      Metric metric,
      int most) {
    near = new int[path.length - from][];
    weights = new float[near.length][];
    scales = new double[near.length];
    var search = new Neighbourhood(known, path, metric);
    LocalKriging kriging = new LocalKriging(covariance, white, 0, known.rows(), most);
    for (int k = 0; k < near.length; k++) {
      int[] found = search.nearest(path[from + k], from + k, most);
      scales[k] = 1 / kriging.solve(path[from + k], path, found);
      float[] own = new float[most];
      int count = 0;
      for (int i = 0; i < found.length; i++) {
        if (found[i] >= from) {
          own[count] = (float) kriging.weight(i);
          found[count++] = found[i] - from;
        }
      }
      near[k] = Arrays.copyOf(found, count);
      weights[k] = Arrays.copyOf(own, count);
    }
  }

  /** Applies the inverse of W'W, which is near the covariance, in place. */
  void colour(double[] values) {
    for (int k = values.length - 1; k >= 0; k--) {
      for (int i = 0; i < near[k].length; i++) {
        values[near[k][i]] += weights[k][i] * values[k];
      }
    }
    for (int k = 0; k < values.length; k++) {
      double value = values[k] / (scales[k] * scales[k]);
      for (int i = 0; i < near[k].length; i++) {
        value += weights[k][i] * values[near[k][i]];
      }
      values[k] = value;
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

  /** Returns the variance of a usual datum's error, which the late and closely held ones set. */
  double usualVariance() {
    return scales.length / Traces.dot(scales, scales);
  }
}
