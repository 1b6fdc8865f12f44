package org.seisemble.numeric;

import org.seisemble.core.Wavelet;

/** The operator W that convolves a series with a wavelet and keeps the series' own time span. */
public final class Convolution {
  private final Wavelet wavelet;
  private final int length;

  /** Makes the operator for series of a given length. */
  public Convolution(Wavelet wavelet, int length) {
    this.wavelet = wavelet;
    this.length = length;
  }

  /** Returns W x. */
  public double[] apply(double[] x) {
    double[] taps = wavelet.samples();
    double[] y = new double[length];
    for (int k = 0; k < length; k++) {
      if (x[k] != 0) {
        int shift = wavelet.zero() - k;
        for (int i = firstRow(k), end = endRow(k); i < end; i++) {
          y[i] += x[k] * taps[i + shift];
        }
      }
    }
    return y;
  }

  /** Returns W' y: the correlation of y with the wavelet. */
  public double[] adjoint(double[] y) {
    double[] taps = wavelet.samples();
    double[] x = new double[length];
    for (int k = 0; k < length; k++) {
      int shift = wavelet.zero() - k;
      double sum = 0;
      for (int i = firstRow(k), end = endRow(k); i < end; i++) {
        sum += y[i] * taps[i + shift];
      }
      x[k] = sum;
    }
    return x;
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
