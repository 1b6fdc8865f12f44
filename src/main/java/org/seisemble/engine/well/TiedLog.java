package org.seisemble.engine.well;

import java.util.stream.IntStream;
import org.seisemble.numeric.Traces;

/**
 * A well after its tie, on the traces' samples.
 *
 * @param log its values, NaN where there are none
 * @param tied whether it has a live trace and enough of a log for a tie
 * @param delay of its log at each sample, in samples
 * @param phase the turn of the wavelet that this well alone would choose, in radians
 * @param trace the balanced trace at the well
 * @param synthetic what the log gives with the wavelet; NaN at samples that the tie does not count
 */
public record TiedLog(
    float[] log, boolean tied, double[] delay, double phase, float[] trace, float[] synthetic) {
  public Match match() {
    return Match.of(synthetic, trace);
  }

  /** Returns the mean delay over the samples that the tie counts. */
  public double shift() {
    double beyond =
        IntStream.range(0, delay.length)
            .filter(i -> !Float.isNaN(synthetic[i]))
            .mapToDouble(i -> delay[i] - delay[0])
            .average()
            .orElse(0);
    return delay[0] + beyond;
  }

  /** Returns the largest change of velocity that the stretch implies, as a share. */
  public double stretch() {
    return IntStream.range(1, delay.length)
        .mapToDouble(i -> Math.abs(delay[i] - delay[i - 1]))
        .max()
        .orElse(0);
  }

  /** Returns where the tie puts a time of the untied log. Both are in samples. */
  public double moved(double sample) {
    float[] curve = Traces.narrow(delay);
    double moved = sample;
    for (int iteration = 0; iteration < 4; iteration++) {
      moved = sample + Traces.at(curve, (float) moved);
    }
    return moved;
  }

  TiedLog times(double factor) {
    return new TiedLog(log, tied, delay, phase, trace, Traces.times(synthetic, factor));
  }

  /** Returns the trace less the synthetic, at the samples that the tie counts. */
  public float[] residual() {
    return Traces.narrow(Traces.minus(Traces.widen(trace), Traces.widen(synthetic)));
  }

  /** Returns the trace at those samples. */
  public float[] counted() {
    return Traces.narrow(Traces.plus(Traces.widen(trace), 0, Traces.widen(synthetic)));
  }
}
