package org.seisemble.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.Wavelet;

/** A filter's complex gain at each frequency. A delay of one sample has the gain exp(-i w). */
public record FrequencyResponse(Spectrum real, Spectrum imaginary) {
  /** Returns a filter's response on a grid of some size. */
  public static FrequencyResponse of(Wavelet filter, int size) {
    double[] parts = new double[2 * size];
    for (int i = 0; i < filter.samples().length; i++) {
      parts[Math.floorMod(i - filter.zero(), parts.length)] += filter.samples()[i];
    }
    Fourier.plan(parts.length).realForward(parts);
    double[] real = new double[size];
    double[] imaginary = new double[size];
    for (int k = 0; k < size; k++) {
      real[k] = parts[2 * k];
      imaginary[k] = k == 0 ? 0 : parts[2 * k + 1];
    }
    return new FrequencyResponse(new Spectrum(real), new Spectrum(imaginary));
  }

  public static FrequencyResponse zeroPhase(Spectrum gain) {
    return new FrequencyResponse(gain, gain.times(0));
  }

  /** Returns this with its phase advanced by an angle in radians, and delayed by some samples. */
  public FrequencyResponse turned(double angle, double delay) {
    return times(
        new FrequencyResponse(
            Spectrum.of(real.size(), frequency -> StrictMath.cos(angle - delay * frequency)),
            Spectrum.of(real.size(), frequency -> StrictMath.sin(angle - delay * frequency))));
  }

  public FrequencyResponse times(Spectrum gain) {
    return new FrequencyResponse(product(real, gain), product(imaginary, gain));
  }

  public FrequencyResponse times(FrequencyResponse other) {
    return new FrequencyResponse(
        product(real, other.real).with(product(imaginary, other.imaginary), (a, b) -> a - b),
        product(real, other.imaginary).with(product(imaginary, other.real), Double::sum));
  }

  /** Returns the response of the filter reversed in time. */
  public FrequencyResponse conjugate() {
    return new FrequencyResponse(real, imaginary.times(-1));
  }

  public Spectrum power() {
    return real.with(imaginary, (a, b) -> a * a + b * b);
  }

  /** Returns the phase, from -pi to pi. */
  public Spectrum phase() {
    return imaginary.with(real, StrictMath::atan2);
  }

  /** Returns the filter's taps from -half to half, of which the outer half are tapered. */
  public double[] taps(int half) {
    double[] series = new double[2 * real.size()];
    for (int k = 0; k < real.size(); k++) {
      series[2 * k] = real.values()[k];
      series[2 * k + 1] = imaginary.values()[k];
    }
    series[1] = real.values()[real.size() - 1];
    Fourier.plan(series.length).realInverse(series, true);
    double[] taps = new double[2 * half + 1];
    for (int lag = -half; lag <= half; lag++) {
      taps[lag + half] = taper(lag, half) * series[Math.floorMod(lag, series.length)];
    }
    return taps;
  }

  /** Returns those taps as a filter. */
  public Wavelet filter(int half) {
    return new Wavelet(taps(half), half);
  }

  /** Returns those taps less what the cut adds at zero frequency, for a filter that has none. */
  public double[] tapsWithoutMean(int half) {
    double[] taps = taps(half);
    double offset =
        Arrays.stream(taps).sum()
            / IntStream.rangeClosed(-half, half).mapToDouble(lag -> taper(lag, half)).sum();
    Arrays.setAll(taps, i -> taps[i] - offset * taper(i - half, half));
    return taps;
  }

  private static double taper(int lag, int half) {
    return Spectrum.ramp(2 - 2.0 * Math.abs(lag) / (half + 1));
  }

  private static Spectrum product(Spectrum first, Spectrum second) {
    return first.with(second, (a, b) -> a * b);
  }
}
