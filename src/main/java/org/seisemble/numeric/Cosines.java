package org.seisemble.numeric;

import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The cosine transform X[k] = sum of x[n] cos(pi k (n + 1/2) / N), and its inverse, by Makhoul's
 * reordering. Two rows share one complex FFT of length N, which is a quarter of the library's work
 * where N is no power of two.
 */
public final class Cosines {
  private final int length;
  private final DoubleFFT_1D plan;
  private final double[] cos;
  private final double[] sin;

  public Cosines(int length) {
    this.length = length;
    plan = Fourier.plan(length);
    cos =
        IntStream.range(0, length)
            .mapToDouble(k -> StrictMath.cos(Math.PI * k / (2 * length)))
            .toArray();
    sin =
        IntStream.range(0, length)
            .mapToDouble(k -> StrictMath.sin(Math.PI * k / (2 * length)))
            .toArray();
  }

  /** Returns where a sample goes: the even ones in order, and then the odd ones backward. */
  private int place(int sample) {
    return 2 * (sample % 2 == 0 ? sample / 2 : length - 1 - sample / 2);
  }

  /** Transforms the first rows of an array in place. An odd count takes the next row with it. */
  public void forward(double[] rows, int count) {
    double[] z = new double[2 * length];
    for (int a = 0, b = length; a < count * length; a += 2 * length, b += 2 * length) {
      for (int n = 0; n < length; n++) {
        z[place(n)] = rows[a + n];
        z[place(n) + 1] = rows[b + n];
      }
      plan.complexForward(z);
      for (int k = 0; k < length; k++) {
        int mirror = k == 0 ? 0 : 2 * (length - k);
        rows[a + k] =
            (cos[k] * (z[2 * k] + z[mirror]) + sin[k] * (z[2 * k + 1] - z[mirror + 1])) / 2;
        rows[b + k] =
            (cos[k] * (z[2 * k + 1] + z[mirror + 1]) - sin[k] * (z[2 * k] - z[mirror])) / 2;
      }
    }
  }

  /** Undoes {@link #forward}. */
  public void inverse(double[] rows, int count) {
    double[] z = new double[2 * length];
    for (int a = 0, b = length; a < count * length; a += 2 * length, b += 2 * length) {
      for (int k = 0; k < length; k++) {
        double real = rows[a + k] + (k == 0 ? 0 : rows[b + length - k]);
        double imaginary = rows[b + k] - (k == 0 ? 0 : rows[a + length - k]);
        z[2 * k] = cos[k] * real - sin[k] * imaginary;
        z[2 * k + 1] = sin[k] * real + cos[k] * imaginary;
      }
      plan.complexInverse(z, true);
      for (int n = 0; n < length; n++) {
        rows[a + n] = z[place(n)];
        rows[b + n] = z[place(n) + 1];
      }
    }
  }
}
