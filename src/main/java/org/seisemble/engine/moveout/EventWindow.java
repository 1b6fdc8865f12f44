package org.seisemble.engine.moveout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * Two periods of a gather's nearest traces about some times, taken as one wavelet times an
 * amplitude that is linear in the squared sine of the ray. A reflection that changes polarity thus
 * counts in full. The window follows the times whole, so no wavelet is stretched.
 */
final class EventWindow {
  static final int SAMPLES_A_PERIOD = 8;

  /** A second shape of amplitude, or another moveout, must add this many times the noise. */
  static final double SIGNIFICANT = 5;

  private static final int HALF = SAMPLES_A_PERIOD;
  private static final int LENGTH = 2 * HALF + 1;
  private static final float[] TAPER =
      Traces.narrow(
          IntStream.rangeClosed(-HALF, HALF)
              .mapToDouble(i -> Math.min(1, (HALF - Math.abs(i)) / (0.7 * HALF)))
              .toArray());

  /** The noise that is left in the cleanest data, as a share of the signal in a trace. */
  private static final double FLOOR = 0.02;

  /** One over the variance of each trace's lag, and the lag in seconds times that. */
  record Lags(double[] weights, double[] pulls) {}

  /** The energy of the wavelet over all the traces, and that of the noise in one. */
  final double power;

  final double noise;

  private final double step;
  private final float[][] traces;
  private final float[] wavelet = new float[LENGTH];
  private final double[] amplitudes;

  /** Takes a time for each trace, and a shape of amplitude with a sum of 0 and a norm of 1. */
  EventWindow(FineGather gather, double[] times, float[] gradient, double period) {
    step = period / SAMPLES_A_PERIOD;
    traces = new float[times.length][LENGTH];
    float[] even = new float[LENGTH];
    float[] odd = new float[LENGTH];
    float constant = (float) (1 / Math.sqrt(times.length));
    float pace = (float) (FineGather.PHASES * step / gather.time.step());
    float energy = 0;
    for (int x = 0; x < times.length; x++) {
      float first = gather.index(times[x] - HALF * step);
      for (int i = 0; i < LENGTH; i++) {
        float value = FineGather.at(gather.fine[x], first + pace * i);
        traces[x][i] = value;
        even[i] += constant * value;
        odd[i] += gradient[x] * value;
        energy += TAPER[i] * value * value;
      }
    }
    double plain = product(even, even);
    double cross = product(even, odd);
    double best = Mute.power(plain, cross, product(odd, odd));
    noise = Math.max(energy - best, FLOOR * best) / (times.length - 1) + 1e-20;
    boolean graded = best - plain > SIGNIFICANT * noise;
    power = graded ? best : plain;
    double norm = Math.sqrt(cross * cross + (best - plain) * (best - plain));
    double cosine = graded ? cross / norm : 1;
    double sine = graded ? (best - plain) / norm : 0;
    for (int i = 0; i < LENGTH; i++) {
      wavelet[i] = (float) (cosine * even[i] + sine * odd[i]);
    }
    amplitudes = new double[times.length];
    Arrays.setAll(amplitudes, x -> cosine * constant + sine * gradient[x]);
  }

  /** Returns how the traces lag behind the wavelet, to first order. */
  Lags lags() {
    float[] slope = new float[LENGTH];
    for (int i = 1; i + 1 < LENGTH; i++) {
      slope[i] = (float) ((wavelet[i + 1] - wavelet[i - 1]) / (2 * step));
    }
    // Noise in the signal's band has one independent value in half a period.
    double variance = noise / (Moments.of(TAPER).mean() * LENGTH) * SAMPLES_A_PERIOD / 2;
    double slopes = product(slope, slope) + 1e-20;
    double lean = product(wavelet, slope);
    Lags lags = new Lags(new double[traces.length], new double[traces.length]);
    for (int x = 0; x < traces.length; x++) {
      double amplitude = amplitudes[x];
      lags.weights[x] = amplitude * amplitude * slopes / variance;
      lags.pulls[x] = -(product(slope, traces[x]) - amplitude * lean) * amplitude / variance;
    }
    return lags;
  }

  private static double product(float[] first, float[] second) {
    float sum = 0;
    for (int i = 0; i < LENGTH; i++) {
      sum += TAPER[i] * first[i] * second[i];
    }
    return sum;
  }
}
