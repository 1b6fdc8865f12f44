package org.seisemble.engine.velan.scan;

import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;

/** Semblance straight from its definition, with no mute. */
final class PlainSemblance {
  private PlainSemblance() {}

  static double at(Hyperbolas gather, double time, double velocity, int window) {
    double[] stack = new double[window];
    double all = 0;
    for (int x = 0; x < gather.offsets().length; x++) {
      double first =
          Hyperbolas.TIME.indexOf(Math.hypot(time, gather.offsets()[x] / velocity))
              - (window - 1) / 2.0;
      for (int k = 0; k < window; k++) {
        double value = Sinc.quick(gather.traces()[x], first + k);
        stack[k] += value;
        all += value * value;
      }
    }
    return Traces.dot(stack, stack) / (gather.offsets().length * all);
  }
}
