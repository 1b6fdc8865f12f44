package org.seisemble.engine.dix.solve;

import java.util.Arrays;

/**
 * Solves one CMP's linear problem in a time proportional to its samples, as a Kalman filter on the
 * departure x and its running sum T, with de Jong's backward pass (Smoothing and interpolation with
 * the state-space model). With the prior's covariance C, it inverts K = J C J' + R.
 */
final class KalmanSmoother {
  /**
   * The posterior's variances.
   *
   * @param model those of ln v
   * @param depth those of the depth at each sample's top
   * @param precision the diagonal of K's inverse: one over each row's variance given the others
   * @param evidence the diagonal of the same for a jump in each sample
   */
  record Spread(double[] model, double[] depth, double[] precision, double[] evidence) {}

  private final Jacobian rows;
  private final double decay;
  private final double[] shocks;

  // For each row: the Kalman gains, one over the innovation's variance, and what x at the row
  // before adds to x and T.
  private final double[] toOwn;
  private final double[] toSum;
  private final double[] precision;
  private final double[] kept;
  private final double[] summed;

  KalmanSmoother(Jacobian rows, double[] noise, double decay, double[] shocks) {
    this.rows = rows;
    this.decay = decay;
    this.shocks = shocks;
    toOwn = new double[noise.length];
    toSum = new double[noise.length];
    precision = new double[noise.length];
    kept = new double[noise.length];
    summed = new double[noise.length];
    double[] gains = rows.gains();
    double xx = shocks[0];
    double xt = 0;
    double tt = 0;
    for (int j = 0, i = 0; j < noise.length; j++) {
      double keep = 1;
      double sum = 0;
      for (int end = rows.samples()[j]; i < end; i++) {
        double next = xt + gains[i] * xx;
        tt += gains[i] * (xt + next);
        xt = decay * next;
        xx = decay * decay * xx + shocks[i + 1];
        sum += gains[i] * keep;
        keep *= decay;
      }
      kept[j] = keep;
      summed[j] = sum;
      double x = xx * rows.ofOwn()[j] + xt * rows.ofSum()[j];
      double t = xt * rows.ofOwn()[j] + tt * rows.ofSum()[j];
      precision[j] = 1 / (x * rows.ofOwn()[j] + t * rows.ofSum()[j] + noise[j]);
      toOwn[j] = x * precision[j];
      toSum[j] = t * precision[j];
      xx -= x * toOwn[j];
      xt -= x * toSum[j];
      tt -= t * toSum[j];
    }
  }

  private double[] innovations(double[] data) {
    double[] news = new double[data.length];
    double x = 0;
    double t = 0;
    for (int j = 0; j < news.length; j++) {
      t += summed[j] * x;
      x *= kept[j];
      news[j] = data[j] - rows.ofOwn()[j] * x - rows.ofSum()[j] * t;
      x += toOwn[j] * news[j];
      t += toSum[j] * news[j];
    }
    return news;
  }

  /** Returns the logarithm of K's determinant. */
  double logDeterminant() {
    double sum = 0;
    for (int j = 0; j < precision.length; ) {
      double product = 1;
      for (int end = Math.min(precision.length, j + 24); j < end; j++) {
        product *= precision[j];
      }
      sum -= StrictMath.log(product);
    }
    return sum;
  }

  /** Adds a' K^-1 b to a matrix, for each pair of some columns. */
  void addProducts(double[][] columns, double[][] matrix) {
    double[][] news = new double[columns.length][];
    for (int a = 0; a < news.length; a++) {
      news[a] = innovations(columns[a]);
      for (int b = 0; b <= a; b++) {
        double sum = 0;
        for (int j = 0; j < precision.length; j++) {
          sum += news[a][j] * news[b][j] * precision[j];
        }
        matrix[a][b] += sum;
        matrix[b][a] = matrix[a][b];
      }
    }
  }

  /** Returns K's inverse times the data. */
  double[] solve(double[] data) {
    double[] out = innovations(data);
    double x = 0;
    double t = 0;
    for (int j = out.length - 1; j >= 0; j--) {
      out[j] = out[j] * precision[j] - toOwn[j] * x - toSum[j] * t;
      t += rows.ofSum()[j] * out[j];
      x = kept[j] * (x + rows.ofOwn()[j] * out[j]) + summed[j] * t;
    }
    return out;
  }

  /** Fills an array with the likelihood's gradient by a jump in each sample, and returns it. */
  double[] pull(double[] solution, double[] pull) {
    Arrays.fill(pull, 0);
    rows.adjoint(solution, pull);
    double sum = 0;
    for (int i = pull.length - 1; i >= 0; i--) {
      sum = decay * sum + pull[i];
      pull[i] = sum;
    }
    return pull;
  }

  /** Fills an array with C J' times a solution, the posterior's mean departure, and returns it. */
  double[] departure(double[] solution, double[] x) {
    pull(solution, x);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum = decay * sum + shocks[i] * x[i];
      x[i] = sum;
    }
    return x;
  }

  /** Depth z is a third state, which no row sees. */
  Spread spread(double interval) {
    int count = shocks.length;
    double[] gains = rows.gains();
    var spread =
        new Spread(
            new double[count], new double[count], new double[kept.length], new double[count]);
    // The forward pass parks x T's covariance in the evidence.
    double[][] cross = {spread.evidence, new double[count], new double[count]};
    double xx = 0;
    double xt = 0;
    double zx = 0;
    double zt = 0;
    double zz = 0;
    for (int i = 0, j = 0; i < count; i++) {
      xx += shocks[i];
      for (; j < kept.length && rows.samples()[j] == i; j++) {
        double z = zx * rows.ofOwn()[j] + zt * rows.ofSum()[j];
        zx -= z * toOwn[j];
        zt -= z * toSum[j];
        zz -= z * z * precision[j];
        xx -= toOwn[j] * toOwn[j] / precision[j];
        xt -= toOwn[j] * toSum[j] / precision[j];
      }
      spread.model[i] = xx;
      spread.depth[i] = zz;
      cross[0][i] = xt;
      cross[1][i] = zx;
      cross[2][i] = zt;
      double thickness = Math.sqrt(gains[i] * interval / 8);
      double withX = zx + thickness * xx;
      double next = xt + gains[i] * xx;
      zz += thickness * (zx + withX);
      zt += thickness * xt + gains[i] * withX;
      zx = decay * withX;
      xt = decay * next;
      xx *= decay * decay;
    }
    subtractLaterRows(spread, cross);
    return spread;
  }

  private void subtractLaterRows(Spread spread, double[][] cross) {
    double[] gains = rows.gains();
    double xx = 0;
    double xt = 0;
    double tt = 0;
    for (int i = shocks.length - 1, j = kept.length - 1; i >= 0; i--) {
      double next = decay * xt + gains[i] * tt;
      xx = decay * decay * xx + gains[i] * (decay * xt + next);
      xt = next;
      spread.model[i] -= form(xx, xt, tt, spread.model[i], cross[0][i]);
      spread.depth[i] -= form(xx, xt, tt, cross[1][i], cross[2][i]);
      for (; j >= 0 && rows.samples()[j] == i; j--) {
        double x = xx * toOwn[j] + xt * toSum[j];
        double t = xt * toOwn[j] + tt * toSum[j];
        double d = precision[j] + x * toOwn[j] + t * toSum[j];
        double own = rows.ofOwn()[j];
        double sum = rows.ofSum()[j];
        spread.precision[j] = d;
        xx += own * (own * d - 2 * x);
        xt += own * sum * d - own * t - sum * x;
        tt += sum * (sum * d - 2 * t);
      }
      spread.evidence[i] = xx;
    }
  }

  private static double form(double xx, double xt, double tt, double x, double t) {
    return x * (xx * x + 2 * xt * t) + tt * t * t;
  }
}
