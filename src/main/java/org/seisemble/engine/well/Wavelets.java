package org.seisemble.engine.well;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.Sinc;

/** Makes wavelets from files and from data, and turns their phase. */
public final class Wavelets {
  private static final int FREQUENCIES = 256;

  private Wavelets() {}

  /** Returns a wavelet at another interval, with a sample at time zero. */
  public static Wavelet resampled(Axis time, double[] amplitude, double interval) {
    int first = (int) Math.floor(time.first() / interval + 1e-6);
    int last = (int) Math.ceil(time.last() / interval - 1e-6);
    double band = time.step() > 0.999 * interval ? 1 : time.step() / interval;
    double[] samples = new double[last - first + 1];
    Arrays.setAll(samples, i -> Sinc.at(amplitude, time.indexOf((first + i) * interval), band));
    return new Wavelet(samples, -first);
  }

  /**
   * Returns the zero-phase wavelet, of peak 1, whose spectrum is that of the traces over that of
   * the reflectivity. A floor of white noise is taken off first.
   *
   * @param reflectivity series from wells; with none, the earth is taken as white
   * @param half the samples to keep on each side of time zero
   */
  public static Wavelet fromSpectrum(List<double[]> traces, List<double[]> reflectivity, int half) {
    double[] power = spectrum(traces, half);
    double floor = Arrays.stream(power).min().orElseThrow();
    // The earth's colour is taken from few lags, since one well's own peaks are chance.
    double[] colour = spectrum(reflectivity, 3);
    double strongest = Arrays.stream(colour).max().orElseThrow();
    double[] samples = new double[2 * half + 1];
    double[] taper = new double[samples.length];
    for (int lag = -half; lag <= half; lag++) {
      taper[lag + half] = Math.min(1, 2 * hann(lag, half));
      for (int f = 0; f < FREQUENCIES; f++) {
        double earth = strongest > 0 ? Math.max(0.1, colour[f] / strongest) : 1;
        samples[lag + half] += Math.sqrt((power[f] - floor) / earth) * cosine(f, lag);
      }
      samples[lag + half] *= taper[lag + half];
    }
    double offset = Arrays.stream(samples).sum() / Arrays.stream(taper).sum();
    Arrays.setAll(samples, i -> samples[i] - offset * taper[i]);
    Wavelet wavelet = new Wavelet(samples, half);
    return wavelet.times(1 / wavelet.peak());
  }

  /** Returns the frequency, in cycles a sample, of the Ricker wavelet with the traces' spread. */
  public static double rickerPeak(List<double[]> traces) {
    double rough = rickerPeak(traces, 32);
    return rough > 1.0 / 32 ? rough : rickerPeak(traces, 128);
  }

  private static double rickerPeak(List<double[]> traces, int lags) {
    double[] power = spectrum(traces, lags);
    double floor = Math.max(0, Arrays.stream(power).min().orElseThrow());
    double moment = 0;
    double total = 0;
    for (int f = 0; f < FREQUENCIES; f++) {
      moment += (power[f] - floor) * (f + 0.5) / (2 * FREQUENCIES);
      total += power[f] - floor;
    }
    // A Ricker wavelet's mean frequency is 8 / (3 sqrt(2 pi)) times its peak.
    return moment / total * 3 * Math.sqrt(2 * Math.PI) / 8;
  }

  /** Returns the wavelet with every frequency's phase advanced by an angle, in radians. */
  public static Wavelet rotated(Wavelet wavelet, double angle) {
    if (angle == 0) {
      return wavelet;
    }
    int pad = wavelet.samples().length / 4 + 1;
    double[] samples = new double[wavelet.samples().length + 2 * pad];
    for (int i = 0; i < samples.length; i++) {
      int lag = i - pad - wavelet.zero();
      double quadrature = 0;
      for (int k = 1; k < samples.length; k += 2) {
        quadrature += (wavelet.at(lag - k) - wavelet.at(lag + k)) * 2 / (Math.PI * k);
      }
      samples[i] = StrictMath.cos(angle) * wavelet.at(lag) - StrictMath.sin(angle) * quadrature;
    }
    return new Wavelet(samples, wavelet.zero() + pad);
  }

  /** Returns the mean power from 0 to Nyquist, smoothed by keeping a number of lags. */
  private static double[] spectrum(List<double[]> traces, int lags) {
    double[] power = new double[FREQUENCIES];
    for (int lag = 0; lag <= lags; lag++) {
      double sum = 0;
      for (double[] trace : traces) {
        for (int i = lag; i < trace.length; i++) {
          sum += trace[i] * trace[i - lag];
        }
      }
      for (int f = 0; f < FREQUENCIES; f++) {
        power[f] += (lag == 0 ? 1 : 2) * hann(lag, lags) * sum * cosine(f, lag);
      }
    }
    return power;
  }

  private static double hann(int lag, int half) {
    return 0.5 + 0.5 * StrictMath.cos(Math.PI * lag / (half + 1));
  }

  private static double cosine(int frequency, int lag) {
    return StrictMath.cos(Math.PI * (frequency + 0.5) * lag / FREQUENCIES);
  }
}
