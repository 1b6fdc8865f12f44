package org.seisemble.method.statics;

import java.util.Arrays;
import org.seisemble.engine.statics.solve.Phases;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Sinc;

/**
 * What is taken out of the traces.
 *
 * @param statics each station's delay, in seconds
 * @param phases each station's phase lead in radians, as [knot][station]; empty for none
 */
record Correction(double[] statics, double[][] phases) {
  static Correction none(int stations) {
    return new Correction(new double[stations], new double[0][]);
  }

  /** Returns a trace without the delay and the phase of two stations. */
  float[] apply(
      float[] trace, int shot, int receiver, double interval, Phases knots, Fourier fourier) {
    float[] shifted =
        Sinc.window(trace, (statics[shot] + statics[receiver]) / interval, trace.length);
    if (phases.length == 0) {
      return shifted;
    }
    return knots.remove(
        fourier,
        shifted,
        Arrays.stream(phases).mapToDouble(at -> at[shot] + at[receiver]).toArray());
  }
}
