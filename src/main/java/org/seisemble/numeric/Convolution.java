package org.seisemble.numeric;

import java.util.Arrays;
import org.seisemble.core.Wavelet;

/** The operator W that convolves a series with a wavelet and keeps the series' own time span. */
public final class Convolution {
  private final Wavelet wavelet;
  private final double[] reversed;
  private final int length;

  /** Makes the operator for series of a given length. */
  public Convolution(Wavelet wavelet, int length) {
    this.wavelet = wavelet;
    this.length = length;
    double[] taps = wavelet.samples();
    reversed = new double[taps.length];
    Arrays.setAll(reversed, t -> taps[taps.length - 1 - t]);
  }

  /** Returns W x. */
  public double[] apply(double[] x) {
    return filter(x, reversed, wavelet.zero() - reversed.length + 1);
  }

  /** Returns W' y: the correlation of y with the wavelet. */
  public double[] adjoint(double[] y) {
    return filter(y, wavelet.samples(), -wavelet.zero());
  }

  /** Returns the sums of taps[t] * in[i + firstLag + t], with zeros beyond the series' ends. */
  private double[] filter(double[] in, double[] taps, int firstLag) {
    int rounded = (length + FilterKernel.BLOCK - 1) / FilterKernel.BLOCK * FilterKernel.BLOCK;
    double[] padded = new double[rounded + taps.length];
    int from = Math.max(0, firstLag);
    int to = Math.min(length, firstLag + padded.length);
    if (to > from) {
      System.arraycopy(in, from, padded, from - firstLag, to - from);
    }
    double[] out = new double[rounded];
    FilterKernel.CHOSEN.slide(padded, taps, out);
    return Arrays.copyOf(out, length);
  }

  /** Returns the power of the wavelet at a frequency, in radians a sample. */
  public double power(double frequency) {
    double real = 0;
    double imaginary = 0;
    for (int t = 0; t < reversed.length; t++) {
      real += reversed[t] * StrictMath.cos(frequency * t);
      imaginary += reversed[t] * StrictMath.sin(frequency * t);
    }
    return real * real + imaginary * imaginary;
  }

  /** Returns the distance from the diagonal beyond which W'W is zero. */
  public int reach() {
    return Math.min(wavelet.samples().length, length) - 1;
  }

  /** Returns an element of W'W, or 0 outside the matrix. It is exact at the series' ends. */
  public double gram(int row, int column) {
    if (Math.min(row, column) < 0 || Math.max(row, column) >= length) {
      return 0;
    }
    double sum = 0;
    for (int i = firstRow(row), end = endRow(row); i < end; i++) {
      sum += wavelet.at(i - row) * wavelet.at(i - column);
    }
    return sum;
  }

  private int firstRow(int column) {
    return Math.max(0, column - wavelet.zero());
  }

  private int endRow(int column) {
    return Math.min(length, column - wavelet.zero() + wavelet.samples().length);
  }
}
