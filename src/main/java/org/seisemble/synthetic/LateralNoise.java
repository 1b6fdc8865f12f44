package org.seisemble.synthetic;

import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;

/**
 * Random fields over a map, isotropic in metres, with unit variance and nearly an exponential
 * correlation, so that they are rough at every scale down to 100 m. All are sums of the same plane
 * waves, which are evaluated once for each place.
 */
final class LateralNoise {
  private static final int WAVES = 160;
  private static final double LONGEST = 30_000;
  private static final double SHORTEST = 100;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private static final double[] ALONG = new double[WAVES];
  private static final double[] ACROSS = new double[WAVES];

  static {
    for (int k = 0; k < WAVES; k++) {
      ALONG[k] = wavenumber(k) * StrictMath.cos(k * GOLDEN_ANGLE);
      ACROSS[k] = wavenumber(k) * StrictMath.sin(k * GOLDEN_ANGLE);
    }
  }

  private final double[] weights = new double[2 * WAVES];

  /** Draws a field whose correlation falls to 1/e over a range in metres. */
  LateralNoise(RandomStream random, double range) {
    double[] power = new double[WAVES];
    double total = 0;
    for (int k = 0; k < WAVES; k++) {
      double square = wavenumber(k) * range * wavenumber(k) * range;
      power[k] = square / ((1 + square) * Math.sqrt(1 + square));
      total += power[k];
    }
    for (int k = 0; k < weights.length; k++) {
      weights[k] = random.nextGaussian() * Math.sqrt(power[k / 2] / total);
    }
  }

  private static double wavenumber(int wave) {
    return 2 * Math.PI / LONGEST * StrictMath.pow(LONGEST / SHORTEST, wave / (WAVES - 1.0));
  }

  /** Returns the plane waves at a place. */
  static double[] waves(double along, double across) {
    double[] waves = new double[2 * WAVES];
    for (int k = 0; k < WAVES; k++) {
      double phase = ALONG[k] * along + ACROSS[k] * across;
      waves[2 * k] = StrictMath.cos(phase);
      waves[2 * k + 1] = StrictMath.sin(phase);
    }
    return waves;
  }

  /** Returns the field at the place of some {@link #waves}. */
  double at(double[] waves) {
    return Traces.dot(weights, waves);
  }
}
