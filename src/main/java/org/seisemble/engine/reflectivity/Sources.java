package org.seisemble.engine.reflectivity;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.seisemble.core.Axis;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Traces;

/** Source wavelets, sampled from time zero. */
public final class Sources {
  /** How many samples a period of the highest named frequency gets. */
  private static final int FINENESS = 24;

  private static final int POLES = 6;

  /** A wavelet and its times. */
  public record Source(Axis time, double[] samples) {}

  private Sources() {}

  /** Returns a Ricker wavelet of a peak frequency, centred on a delay. */
  public static Source ricker(double peak, double delay) {
    Axis time = new Axis(delay - 1.5 / peak, 1 / peak / FINENESS, 3 * FINENESS + 1);
    return new Source(
        time,
        IntStream.range(0, time.count())
            .mapToDouble(i -> Math.PI * peak * (time.at(i) - delay))
            .map(x -> (1 - 2 * x * x) * StrictMath.exp(-x * x))
            .toArray());
  }

  /**
   * Returns the minimum-phase response of six-pole Butterworth low- and high-passes, with a peak of
   * 1.
   */
  public static Source butterworth(double low, double high, double delay) {
    Axis time =
        new Axis(
            delay, 1 / high / FINENESS, (int) (5 * FINENESS * high / Math.min(low, high - low)));
    Fourier fourier = new Fourier(time.count());
    double[] spectrum = new double[2 * fourier.frequencies()];
    for (int f = 1; f < fourier.frequencies(); f++) {
      Complex s = new Complex(0, fourier.frequency(f) / time.step());
      Complex response = lowPass(s.divide(high)).multiply(lowPass(s.divide(low).reciprocal()));
      spectrum[2 * f] = response.getReal();
      spectrum[2 * f + 1] = response.getImaginary();
    }
    Wavelet wavelet = new Wavelet(Traces.widen(fourier.inverse(spectrum, time.count())), 0);
    return new Source(time, wavelet.times(1 / wavelet.peak()).samples());
  }

  private static Complex lowPass(Complex s) {
    Complex product = Complex.ONE;
    for (int pair = 0; pair < POLES / 2; pair++) {
      product =
          product.multiply(
              s.multiply(s.add(2 * StrictMath.sin(Math.PI * (pair + 0.5) / POLES))).add(1));
    }
    return product.reciprocal();
  }
}
