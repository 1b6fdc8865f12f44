package org.seisemble.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A real function of frequency, on an even grid from zero to just under Nyquist's. Frequencies are
 * in radians a sample.
 */
public record Spectrum(double[] values) {
  /** The share of a trace at each end that is tapered before its transform. */
  private static final double TAPER = 0.25;

  /** Returns a size of grid that resolves traces, or filters, of some length. */
  public static int sizeFor(int samples) {
    return Math.max(256, Integer.highestOneBit(Math.max(1, samples - 1)) * 2);
  }

  public static Spectrum of(int size, DoubleUnaryOperator function) {
    double[] values = new double[size];
    for (int k = 0; k < size; k++) {
      values[k] = function.applyAsDouble(Math.PI * k / size);
    }
    return new Spectrum(values);
  }

  /** Returns the traces' mean power, whose own mean is their variance. NaN is a missing sample. */
  public static Spectrum power(List<float[]> traces, int size) {
    Fourier fourier = Fourier.ofSize(2 * size);
    double[] power = new double[size];
    double weight = 0;
    for (float[] trace : traces) {
      float[] tapered = new float[trace.length];
      for (int i = 0; i < trace.length; i++) {
        if (!Float.isNaN(trace[i])) {
          double taper = ramp(Math.min(i + 1, trace.length - i) / (TAPER * (trace.length + 1)));
          tapered[i] = (float) (taper * trace[i]);
          weight += taper * taper;
        }
      }
      double[] parts = fourier.forward(tapered);
      for (int k = 0; k < size; k++) {
        power[k] += parts[2 * k] * parts[2 * k] + parts[2 * k + 1] * parts[2 * k + 1];
      }
    }
    return new Spectrum(power).times(weight > 0 ? 1 / weight : 0);
  }

  /** Returns a smooth rise from 0 at 0 to 1 at 1, which is held beyond them. */
  public static double ramp(double x) {
    double inside = Math.max(0, Math.min(1, x));
    return inside * inside * (3 - 2 * inside);
  }

  public int size() {
    return values.length;
  }

  public double at(double frequency) {
    double index = Math.min(size() - 1, frequency / Math.PI * size());
    int below = (int) index;
    return values[below]
        + (index - below) * (values[Math.min(size() - 1, below + 1)] - values[below]);
  }

  public Spectrum times(double factor) {
    return map(value -> factor * value);
  }

  public Spectrum map(DoubleUnaryOperator function) {
    return with(this, (value, same) -> function.applyAsDouble(value));
  }

  /** Combines this with a spectrum on the same grid, frequency by frequency. */
  public Spectrum with(Spectrum other, DoubleBinaryOperator function) {
    double[] combined = new double[size()];
    for (int k = 0; k < combined.length; k++) {
      combined[k] = function.applyAsDouble(values[k], other.values[k]);
    }
    return new Spectrum(combined);
  }

  public double mean() {
    return Arrays.stream(values).sum() / size();
  }

  public double max() {
    return Arrays.stream(values).max().orElseThrow();
  }

  /** Returns the mean frequency of a power spectrum. */
  public double centre() {
    return with(of(size(), frequency -> frequency), (power, frequency) -> power * frequency).mean()
        / mean();
  }

  /** Returns the share of a trace's samples that are independent, for noise of this power. */
  public double independentShare() {
    return mean() * mean() / map(power -> power * power).mean();
  }

  /** Returns this under a bell, whose deviation depends on the frequency. */
  public Spectrum smoothed(DoubleUnaryOperator deviation) {
    double[] smooth = new double[size()];
    for (int k = 0; k < smooth.length; k++) {
      double width = deviation.applyAsDouble(Math.PI * k / size()) * size() / Math.PI;
      double sum = 0;
      double weights = 0;
      int last = (int) Math.min(size() - 1, k + 4 * width);
      for (int j = (int) Math.max(0, Math.ceil(k - 4 * width)); j <= last; j++) {
        double weight = j == k ? 1 : Exponential.of(-0.5 * (j - k) * (j - k) / (width * width));
        sum += weight * values[j];
        weights += weight;
      }
      smooth[k] = sum / weights;
    }
    return new Spectrum(smooth);
  }
}
