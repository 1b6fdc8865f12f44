package org.seisemble.engine.depth;

import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Traces;

/**
 * Independent Gaussian fields of unit variance, each with the correlation exp(-h^2 / 2 r^2). They
 * are sums of random waves, so they have a value at any place, the same whichever task asks.
 */
final class LateralField {
  private static final int WAVES = 8;

  private final double[][] wavenumbers;
  private final double[][] cosines;
  private final double[][] sines;

  /** Takes a range above zero, which may be infinite. */
  LateralField(int fields, double range, RandomStream random) {
    int waves = Double.isInfinite(range) ? 1 : WAVES;
    wavenumbers = new double[waves][];
    cosines = new double[waves][];
    sines = new double[waves][];
    for (int w = 0; w < waves; w++) {
      wavenumbers[w] = new double[] {random.nextGaussian() / range, random.nextGaussian() / range};
      cosines[w] = random.gaussians(fields);
      sines[w] = random.gaussians(fields);
    }
  }

  double[] at(double[] place) {
    double[] values = new double[cosines[0].length];
    double scale = 1 / Math.sqrt(wavenumbers.length);
    for (int w = 0; w < wavenumbers.length; w++) {
      double phase = Traces.dot(wavenumbers[w], place);
      double cosine = scale * StrictMath.cos(phase);
      double sine = scale * StrictMath.sin(phase);
      for (int k = 0; k < values.length; k++) {
        values[k] += cosine * cosines[w][k] + sine * sines[w][k];
      }
    }
    return values;
  }

  /** Returns the correlation of two places. A range of zero gives none between different ones. */
  static double correlation(double[] first, double[] second, double range) {
    double square =
        (first[0] - second[0]) * (first[0] - second[0])
            + (first[1] - second[1]) * (first[1] - second[1]);
    return square == 0 ? 1 : Exponential.of(Math.max(-200, -square / (2 * range * range)));
  }
}
