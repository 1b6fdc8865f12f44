package org.seisemble.synthetic;

import org.seisemble.core.RandomStream;

/** A smooth random field over a map: a few plane waves, with wavelengths between two limits. */
final class Undulation {
  private static final int WAVES = 6;

  private final double amplitude;
  private final double[] alongWavenumber = new double[WAVES];
  private final double[] acrossWavenumber = new double[WAVES];
  private final double[] phase = new double[WAVES];

  /** Draws a field of some rms. The limits, in metres, are on wavelengths along an inline. */
  Undulation(RandomStream random, double rms, double shortest, double longest) {
    amplitude = rms * Math.sqrt(2.0 / WAVES);
    for (int k = 0; k < WAVES; k++) {
      double share = (k + random.nextDouble()) / WAVES;
      alongWavenumber[k] = 2 * Math.PI / (shortest * StrictMath.pow(longest / shortest, share));
      acrossWavenumber[k] = alongWavenumber[k] * (3 * random.nextDouble() - 1.5);
      phase[k] = 2 * Math.PI * random.nextDouble();
    }
  }

  double at(double along, double across) {
    double sum = 0;
    for (int k = 0; k < WAVES; k++) {
      sum += StrictMath.sin(alongWavenumber[k] * along + acrossWavenumber[k] * across + phase[k]);
    }
    return amplitude * sum;
  }
}
