package org.seisemble.core;

import java.util.Arrays;

/**
 * A wavelet, sampled at the interval of the traces that it explains.
 *
 * @param samples the amplitudes, in the traces' units for a reflection coefficient of 1
 * @param zero the index of time zero; it lies outside the array for a wavelet that starts late
 */
public record Wavelet(double[] samples, int zero) {
  /** Checks that the samples are finite and not all zero. */
  public Wavelet {
    if (!Arrays.stream(samples).allMatch(Double::isFinite)
        || Arrays.stream(samples).allMatch(sample -> sample == 0)) {
      throw new IllegalArgumentException("a wavelet needs finite samples that are not all zero");
    }
  }

  /** Returns the zero-phase Ricker wavelet of a peak frequency (Hz) at an interval (s). */
  public static Wavelet ricker(double peak, double interval) {
    int half = (int) Math.ceil(1.25 / (peak * interval));
    double[] samples = new double[2 * half + 1];
    for (int i = 0; i < samples.length; i++) {
      double phase = Math.PI * peak * interval * (i - half);
      samples[i] = (1 - 2 * phase * phase) * StrictMath.exp(-phase * phase);
    }
    return new Wavelet(samples, half);
  }

  /** Returns the amplitude a number of samples after time zero; 0 beyond either end. */
  public double at(int lag) {
    int index = lag + zero;
    return index >= 0 && index < samples.length ? samples[index] : 0;
  }

  /** Returns the largest absolute amplitude. */
  public double peak() {
    return Arrays.stream(samples).map(Math::abs).max().orElseThrow();
  }

  /** Returns this wavelet times a factor. */
  public Wavelet times(double factor) {
    return new Wavelet(Arrays.stream(samples).map(sample -> sample * factor).toArray(), zero);
  }

  /** Returns this wavelet without the samples at its ends that are under a share of its peak. */
  public Wavelet trimmed(double share) {
    double floor = share * peak();
    int from = 0;
    int to = samples.length;
    while (Math.abs(samples[from]) < floor) {
      from++;
    }
    while (Math.abs(samples[to - 1]) < floor) {
      to--;
    }
    return new Wavelet(Arrays.copyOfRange(samples, from, to), zero - from);
  }
}
