package org.seisemble.numeric;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Transforms of real traces, on one thread. */
public final class Fourier {
  static {
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private final int size;
  private final DoubleFFT_1D plan;

  /** Prepares for traces of some length, with at least a quarter as many zeros after them. */
  public Fourier(int samples) {
    this(paddedSize(samples));
  }

  private Fourier(long length) {
    size = Math.toIntExact(length);
    plan = new DoubleFFT_1D(length);
  }

  /** Returns a power of two that holds some samples and at least a quarter as many zeros. */
  static long paddedSize(int samples) {
    return Integer.highestOneBit(samples + samples / 4 + 1) * 2L;
  }

  /** Prepares transforms of exactly an even length. */
  public static Fourier ofSize(int size) {
    return new Fourier((long) size);
  }

  /** Returns the next length with small factors alone; a prime one costs ten times as much. */
  public static int quickLength(int length) {
    int rest = length;
    for (int factor = 2; factor <= 5; factor++) {
      while (rest % factor == 0) {
        rest /= factor;
      }
    }
    return rest == 1 ? length : quickLength(length + 1);
  }

  /** Returns how many frequencies a spectrum has, from zero up to just under Nyquist's. */
  public int frequencies() {
    return size / 2;
  }

  /** Returns a frequency in cycles a sample. */
  public double frequency(int index) {
    return (double) index / size;
  }

  /** Returns a spectrum as real and imaginary parts in turn. Nyquist's frequency is dropped. */
  public double[] forward(float[] trace) {
    double[] spectrum = Arrays.copyOf(Traces.widen(trace), size);
    plan.realForward(spectrum);
    spectrum[1] = 0;
    return spectrum;
  }

  /** Returns the first samples of a spectrum's trace. The spectrum is overwritten. */
  public float[] inverse(double[] spectrum, int samples) {
    spectrum[1] = 0;
    plan.realInverse(spectrum, true);
    return Traces.narrow(Arrays.copyOf(spectrum, samples));
  }

  /** Returns the library's transform of a length, with its threads off. */
  static DoubleFFT_1D plan(int size) {
    return new DoubleFFT_1D(size);
  }
}
