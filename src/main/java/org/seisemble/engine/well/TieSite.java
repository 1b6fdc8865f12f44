package org.seisemble.engine.well;

import java.util.Arrays;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.numeric.Traces;

/**
 * A well's log beside the trace recorded there.
 *
 * @param log velocity or impedance, NaN where there is none. It has the trace's samples and a
 *     margin of equal length before and after them.
 * @param trace the recorded trace
 */
public record TieSite(float[] log, float[] trace) {
  /** Returns the samples in each margin. */
  int margin() {
    return (log.length - trace.length) / 2;
  }

  /** Returns the log on the trace's samples, after a delay of whole samples within the margin. */
  public float[] logDelayed(int shift) {
    return cut(log, shift);
  }

  /** Returns the synthetic on the log's samples; NaN where there is no log. */
  float[] synthetic(Wavelet wavelet) {
    float[] synthetic = ZeroOffset.trace(log, wavelet);
    for (int i = 0; i < log.length; i++) {
      synthetic[i] = Float.isNaN(log[i]) ? Float.NaN : synthetic[i];
    }
    return synthetic;
  }

  /** Returns the synthetic on the trace's samples, after a delay; NaN where there is no log. */
  public float[] synthetic(Wavelet wavelet, int shift) {
    return cut(synthetic(wavelet), shift);
  }

  /** Tells whether there are a live trace and enough of a log, with contrasts, to tie. */
  public boolean canTie() {
    float[] inside = logDelayed(0);
    return Traces.energy(trace) > 0
        && Traces.known(inside) >= Math.min(16, trace.length)
        && Arrays.stream(ZeroOffset.reflectivity(inside)).anyMatch(r -> r != 0);
  }

  float[] cut(float[] onLogSamples, int shift) {
    return Arrays.copyOfRange(onLogSamples, margin() - shift, margin() - shift + trace.length);
  }
}
