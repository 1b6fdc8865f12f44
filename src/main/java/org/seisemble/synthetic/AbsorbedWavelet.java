package org.seisemble.synthetic;

import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Fourier;

/**
 * A 32 Hz Ricker wavelet, rotated in phase, whose spectrum falls by exp(-pi f t / Q) with
 * traveltime t. Its envelope stays centred on the arrival, and peaks at 1.
 */
final class AbsorbedWavelet {
  private static final double PEAK = 32;
  private static final double Q = 110;

  /** The samples on each side of an arrival. */
  private static final int REACH = 20;

  /** The wavelet's values in one sample interval; they are interpolated linearly. */
  private static final int FINE = 32;

  /** The seconds of traveltime that share one shape. */
  private static final double STAGE = 0.02;

  private final Axis time;
  private final float[][] shapes;

  AbsorbedWavelet(SurveySettings settings, long seed) {
    time = settings.time();
    double degrees = 20 + 20 * new RandomStream(seed, 0, "wavelet").nextDouble();
    double phase = settings.weight(SurveyEffect.WAVELET_PHASE) * Math.toRadians(degrees);
    Fourier fourier = Fourier.ofSize(128 * FINE);
    shapes = new float[(int) (time.last() / STAGE) + 1][];
    for (int stage = 0; stage < shapes.length; stage++) {
      double loss = settings.weight(SurveyEffect.ABSORPTION) * Math.PI * (stage + 0.5) * STAGE / Q;
      double[] spectrum = new double[2 * fourier.frequencies()];
      double sum = 0;
      for (int k = 1; k < fourier.frequencies() / FINE; k++) {
        double hertz = fourier.frequency(k) * FINE / time.step();
        double square = hertz * hertz / (PEAK * PEAK);
        double amplitude = square * StrictMath.exp(-square - loss * hertz);
        double angle = phase - 2 * Math.PI * hertz * REACH * time.step();
        spectrum[2 * k] = amplitude * StrictMath.cos(angle);
        spectrum[2 * k + 1] = amplitude * StrictMath.sin(angle);
        sum += amplitude;
      }
      for (int k = 0; k < spectrum.length; k++) {
        spectrum[k] *= fourier.frequencies() / sum;
      }
      shapes[stage] = fourier.inverse(spectrum, 2 * REACH * FINE + 2);
    }
  }

  /** Adds an arrival to a trace. */
  void add(float[] trace, double arrival, double amplitude) {
    float[] shape = shapes[Math.max(0, Math.min(shapes.length - 1, (int) (arrival / STAGE)))];
    double start = time.indexOf(arrival) - REACH;
    int first = (int) Math.ceil(start);
    double lag = (first - start) * FINE;
    int whole = (int) lag;
    float late = (float) (amplitude * (lag - whole));
    float early = (float) amplitude - late;
    for (int i = Math.max(0, first); i < Math.min(trace.length, first + 2 * REACH); i++) {
      int at = whole + (i - first) * FINE;
      trace[i] += early * shape[at] + late * shape[at + 1];
    }
  }
}
