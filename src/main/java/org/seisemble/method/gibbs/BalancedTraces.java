package org.seisemble.method.gibbs;

import java.util.Arrays;
import org.seisemble.core.Axis;
import org.seisemble.survey.stack.TraceWindow;

/**
 * The input's traces as they are inverted.
 *
 * @param gain the factor that each sample is divided by
 */
record BalancedTraces(TraceWindow window, float[] gain) {
  static BalancedTraces unchanged(TraceWindow window) {
    float[] ones = new float[window.time().count()];
    Arrays.fill(ones, 1);
    return new BalancedTraces(window, ones);
  }

  Axis time() {
    return window.time();
  }

  boolean balanced() {
    return !Arrays.equals(gain, unchanged(window).gain);
  }

  /** Returns traces by their indices in the file. */
  float[][] read(int... traces) {
    float[][] section = window.read(traces);
    for (float[] trace : section) {
      for (int i = 0; i < trace.length; i++) {
        trace[i] /= gain[i];
      }
    }
    return section;
  }
}
