package org.seisemble.numeric;

import java.util.stream.IntStream;
import org.seisemble.core.Axis;

/**
 * Cubic interpolation that never overshoots (Fritsch and Butland, A method for constructing local
 * monotone piecewise cubic interpolants). Values are held beyond the ends.
 */
public final class Monotone {
  private Monotone() {}

  /** Returns the curve through points with rising x, at each value of an axis. */
  public static double[] sample(double[] x, double[] y, Axis axis) {
    double[] slopes = IntStream.range(0, x.length).mapToDouble(k -> slope(x, y, k)).toArray();
    double[] out = new double[axis.count()];
    for (int i = 0, k = 0; i < out.length; i++) {
      while (k < x.length - 1 && x[k + 1] <= axis.at(i)) {
        k++;
      }
      out[i] = y[k];
      if (k < x.length - 1 && axis.at(i) > x[k]) {
        double width = x[k + 1] - x[k];
        double f = (axis.at(i) - x[k]) / width;
        out[i] +=
            f * f * (3 - 2 * f) * (y[k + 1] - y[k])
                + width * f * (1 - f) * ((1 - f) * slopes[k] - f * slopes[k + 1]);
      }
    }
    return out;
  }

  private static double slope(double[] x, double[] y, int k) {
    int before = Math.max(0, k - 1);
    int after = Math.min(x.length - 1, k + 1);
    if (before == k || after == k) {
      return before == after ? 0 : (y[after] - y[before]) / (x[after] - x[before]);
    }
    double left = x[k] - x[before];
    double right = x[after] - x[k];
    double first = (y[k] - y[before]) / left;
    double second = (y[after] - y[k]) / right;
    return first * second <= 0
        ? 0
        : 3 * (left + right) / ((left + 2 * right) / first + (2 * left + right) / second);
  }
}
