package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Sinc;

/**
 * What is taken out of the traces.
 *
 * @param statics each station's delay, in seconds
 * @param knots where the phases are given, in cycles a sample of the traces
 * @param phases each station's phase lead in radians, as [knot][station]; empty for none
 */
public record Correction(double[] statics, Phases knots, double[][] phases) {
  /** Returns delays with no phases. */
  public static Correction of(double[] statics) {
    return new Correction(statics, new Phases(new Axis(0, 1, 1)), new double[0][]);
  }

  /** Returns the correction that changes nothing. */
  public static Correction none(int stations) {
    return of(new double[stations]);
  }

  /** Returns a trace without the delay and the phase of two stations. */
  public float[] apply(float[] trace, int shot, int receiver, double interval, Fourier fourier) {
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
