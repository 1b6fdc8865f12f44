package org.seisemble.engine.well;

import org.seisemble.core.Axis;

/**
 * A log in time, finely enough sampled to be shifted and stretched.
 *
 * @param values velocity or impedance, NaN where there is none. They span the traces' samples and a
 *     margin of equal length before and after them.
 * @param perSample how many values a trace's sample holds; 1 for a log that was given on the
 *     samples, and may only move by whole ones
 */
public record FineLog(float[] values, int perSample) {
  private static final int FINE = 4;

  /** Samples a log in depth so that each of an axis's samples is centred on its time. */
  public static FineLog of(TimedLog log, Axis axis, boolean impedance) {
    Axis fine = new Axis(axis.first() - axis.step() / 2, axis.step() / FINE, FINE * axis.count());
    return new FineLog(log.sampled(fine, impedance), FINE);
  }

  /** Tells whether this came from depth, so that its times are uncertain. */
  public boolean fromDepth() {
    return perSample > 1;
  }

  /**
   * Returns the log on the traces' samples, each after its own delay in samples; NaN where under
   * half of a sample is logged. A sample is the Backus average, which over time is the root of the
   * mean value over the mean reciprocal.
   */
  public float[] delayed(double[] delay) {
    double margin = (values.length / perSample - delay.length) / 2.0;
    float[] sampled = new float[delay.length];
    for (int i = 0; i < sampled.length; i++) {
      double from = (margin + i - delay[i]) * perSample;
      double to = from + perSample;
      double cover = 0;
      double sum = 0;
      double reciprocal = 0;
      for (int k = (int) Math.max(0, from); k < to && k < values.length; k++) {
        if (!Float.isNaN(values[k])) {
          double share = Math.min(to, k + 1) - Math.max(from, k);
          cover += share;
          sum += share * values[k];
          reciprocal += share / values[k];
        }
      }
      sampled[i] = 2 * cover >= perSample ? (float) Math.sqrt(sum / reciprocal) : Float.NaN;
    }
    return sampled;
  }

  /**
   * The same, with the change of velocity that a stretch implies: a longer time is a slower rock.
   */
  public float[] stretched(double[] delay) {
    float[] sampled = delayed(delay);
    for (int i = 0; i < sampled.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(sampled.length - 1, i + 1);
      sampled[i] *= (float) (1 - (delay[after] - delay[before]) / (after - before));
    }
    return sampled;
  }
}
