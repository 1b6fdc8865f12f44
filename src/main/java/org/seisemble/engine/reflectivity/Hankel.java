package org.seisemble.engine.reflectivity;

/**
 * The weights that turn a sum over evenly spaced wavenumbers into the integral of f(k) J0(k x) k
 * dk.
 */
final class Hankel {
  private static final double SERIES_END = 14;

  private Hankel() {}

  /** Returns them as [wavenumber * width + offset]. */
  static float[] weights(double[] offsets, double step, int count, int width) {
    float[] table = new float[Math.multiplyExact(count, width)];
    for (int x = 0; x < offsets.length; x++) {
      table[x] = (float) (step * step * atZero(step * offsets[x] / (2 * Math.PI)));
      for (int k = 1; k < count; k++) {
        table[k * width + x] = (float) (bessel(k * step * offsets[x]) * k * step * step);
      }
    }
    return table;
  }

  /**
   * Returns the end correction for a constant f. By Poisson's formula it is the sum over the
   * source's images on rings n, each n / (n^2 - share^2)^(3/2) / (2 pi^2).
   */
  private static double atZero(double share) {
    int rings = 40;
    double sum = 1 / (rings + 0.5);
    for (int n = 1; n <= rings; n++) {
      double square = n * n - share * share;
      sum += n / (square * Math.sqrt(square));
    }
    return sum / (2 * Math.PI * Math.PI);
  }

  /** Returns J0 to about 1e-7. The library's takes time in proportion to its argument. */
  static double bessel(double x) {
    if (x < SERIES_END) {
      double term = 1;
      double sum = 1;
      for (int n = 1; Math.abs(term) > 1e-10; n++) {
        term *= -x * x / (4.0 * n * n);
        sum += term;
      }
      return sum;
    }
    double u = 1 / (x * x);
    double p = 1 + u * (-9.0 / 128 + u * 3675 / 32768);
    double q = (-0.125 + u * (75.0 / 1024 - u * 59535 / 262144)) / x;
    return Math.sqrt(2 / (Math.PI * x))
        * (p * StrictMath.cos(x - Math.PI / 4) - q * StrictMath.sin(x - Math.PI / 4));
  }
}
