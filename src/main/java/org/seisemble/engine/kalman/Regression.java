package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/**
 * The best straight line from an ensemble's unknowns to its forecasts, in an orthonormal basis of
 * the ensemble. The basis has as many vectors as the fewer of members and unknowns, and no matrix
 * of data by data is formed. Data are in units of the noise.
 */
final class Regression {

  /** The members' coordinates, as columns of unit length. */
  final SimpleMatrix basis;

  /** The data used, as offset * samples + sample. */
  final int[] cells;

  /** Each member's forecast of them, less the mean. */
  final float[][] anomalies;

  /** The data themselves. */
  final double[] observed;

  /** The data less the mean forecast. */
  final double[] residuals;

  /** The forecasts' variance. */
  final double[] variances;

  /** A weight for each datum that falls from 1 where the forecasts stop being linear. */
  final double[] linear;

  private final float[][] slopes;

  /**
   * Fits the first unknowns, which are those that the window models.
   *
   * @param mistrust the weight of the scatter about the line against the noise; about how many data
   *     share it
   */
  Regression(
      Problem problem,
      Problem.Window window,
      double noise,
      double[][] members,
      float[][] forecasts,
      int[] cells,
      double mistrust) {
    this.cells = cells;
    int count = members.length;
    var svd = Algebra.anomalies(members).cols(0, window.layers() - 1).svd(true);
    double least = 1e-9 * svd.getSingleValue(0);
    int rank = (int) Arrays.stream(svd.getSingularValues()).filter(value -> value > least).count();
    basis = svd.getU().cols(0, rank);
    anomalies = new float[count][cells.length];
    float[] mean = new float[cells.length];
    for (int m = 0; m < count; m++) {
      for (int d = 0; d < cells.length; d++) {
        anomalies[m][d] = (float) (forecasts[m][cells[d]] / noise);
      }
      add(mean, anomalies[m], 1f / count);
    }
    observed = Arrays.stream(cells).mapToDouble(c -> problem.datum(window, c) / noise).toArray();
    residuals = Traces.minus(observed, Traces.widen(mean));
    variances = new double[cells.length];
    slopes = new float[rank][cells.length];
    for (int m = 0; m < count; m++) {
      add(anomalies[m], mean, -1);
      for (int k = 0; k < rank; k++) {
        add(slopes[k], anomalies[m], (float) (basis.get(m, k) / Math.sqrt(count - 1.0)));
      }
      addSquares(variances, anomalies[m], 1.0 / (count - 1));
    }
    double[] scatter = variances.clone();
    Arrays.stream(slopes).forEach(slope -> addSquares(scatter, slope, -1));
    double factor = mistrust * (count - 1.0) / Math.max(1, count - 1 - rank);
    linear = weights(scatter, factor, problem.data().length, window.samples());
  }

  private static void add(float[] to, float[] from, float factor) {
    for (int d = 0; d < to.length; d++) {
      to[d] += factor * from[d];
    }
  }

  private static void addSquares(double[] to, float[] from, double factor) {
    for (int d = 0; d < to.length; d++) {
      to[d] += factor * from[d] * from[d];
    }
  }

  private double[] weights(double[] scatter, double factor, int offsets, int samples) {
    float[][] sums = new float[offsets][samples];
    float[][] counts = new float[offsets][samples];
    for (int d = 0; d < cells.length; d++) {
      sums[cells[d] / samples][cells[d] % samples] = (float) Math.max(0, factor * scatter[d]);
      counts[cells[d] / samples][cells[d] % samples] = 1;
    }
    Smoother smoother = new Smoother(1.5);
    UnaryOperator<float[][]> smooth =
        grid -> smoother.sumAcross(Arrays.stream(grid).map(smoother::sum).toArray(float[][]::new));
    float[][] sum = smooth.apply(sums);
    float[][] count = smooth.apply(counts);
    return Arrays.stream(cells)
        .mapToDouble(c -> 1 / (1 + sum[c / samples][c % samples] / count[c / samples][c % samples]))
        .toArray();
  }

  /** Returns G'WG for the slopes G and some weights. */
  SimpleMatrix information(double[] weights) {
    SimpleMatrix information = new SimpleMatrix(slopes.length, slopes.length);
    for (int a = 0; a < slopes.length; a++) {
      double[] weighted = weighted(a, weights);
      for (int b = 0; b <= a; b++) {
        information.set(a, b, dot(weighted, slopes[b]));
        information.set(b, a, information.get(a, b));
      }
    }
    return information;
  }

  /** Returns G'W times each of some vectors of data, as columns. */
  SimpleMatrix pulls(double[] weights, float[]... vectors) {
    SimpleMatrix pulls = new SimpleMatrix(slopes.length, vectors.length);
    for (int k = 0; k < slopes.length; k++) {
      double[] weighted = weighted(k, weights);
      for (int v = 0; v < vectors.length; v++) {
        pulls.set(k, v, dot(weighted, vectors[v]));
      }
    }
    return pulls;
  }

  private double[] weighted(int k, double[] weights) {
    double[] weighted = new double[cells.length];
    Arrays.setAll(weighted, d -> weights[d] * slopes[k][d]);
    return weighted;
  }

  private static double dot(double[] a, float[] b) {
    double even = 0;
    double odd = 0;
    for (int d = 1; d < a.length; d += 2) {
      even += a[d - 1] * b[d - 1];
      odd += a[d] * b[d];
    }
    return even + odd + (a.length % 2 == 1 ? a[a.length - 1] * b[a.length - 1] : 0);
  }
}
