package org.seisemble.engine.well;

import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Traces;

/**
 * How well a tie fixes absolute time. A wavelet's delay and a shift of all the logs cannot be told
 * apart, and the tie settles that by keeping the wavelet's phase flat. Where the phase is seen to
 * bend, its slope is as uncertain as its group delay is scattered.
 */
public final class WaveletTiming {
  private WaveletTiming() {}

  /** Returns the deviation of that common shift in samples, less what the fit's errors explain. */
  public static double deviation(double[] wavelet, List<double[]> errors) {
    double own = scatter(wavelet);
    double chance = 0;
    for (double[] mode : errors) {
      chance +=
          (scatter(Traces.plus(wavelet, 1, mode)) + scatter(Traces.plus(wavelet, -1, mode))) / 2
              - own;
    }
    return errors.isEmpty() ? 0 : Math.sqrt(Math.max(0, own - Math.max(0, chance)));
  }

  /**
   * Returns the variance of the group delay Re(FFT(t w) / FFT(w)), weighted by the power squared.
   */
  private static double scatter(double[] wavelet) {
    Fourier fourier = new Fourier(2 * wavelet.length);
    double[] plain = fourier.forward(Traces.narrow(wavelet));
    double[] timed =
        fourier.forward(
            Traces.narrow(
                Traces.times(
                    wavelet, IntStream.range(0, wavelet.length).asDoubleStream().toArray())));
    double weight = 0;
    double first = 0;
    double second = 0;
    for (int k = 0; k < plain.length; k += 2) {
      double power = plain[k] * plain[k] + plain[k + 1] * plain[k + 1];
      double cross = timed[k] * plain[k] + timed[k + 1] * plain[k + 1];
      weight += power * power;
      first += power * cross;
      second += cross * cross;
    }
    return Math.max(0, second / weight - first * first / (weight * weight));
  }
}
