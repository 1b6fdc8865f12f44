package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;

/**
 * How a flattened trace becomes a working one, which is correlated: it is cut to a window,
 * low-passed, decimated, tapered and equalised.
 *
 * @param first the window's first sample
 * @param count its samples
 * @param decimation how many of them make a working one
 * @param equalize whether each working trace is scaled to the same rms
 */
public record TraceCut(int first, int count, int decimation, boolean equalize) {
  /** The samples at each end of a working trace that fade out. */
  private static final int TAPER = 4;

  /** A working trace keeps at least this many samples in its rms period. */
  private static final double PERIOD = 7;

  /** Returns the rms period of some traces in samples; NaN where all are dead. */
  public static double period(float[][] traces) {
    double next = 0;
    double energy = 0;
    for (float[] trace : traces) {
      energy += Traces.energy(trace);
      next +=
          IntStream.range(1, trace.length).mapToDouble(i -> (double) trace[i] * trace[i - 1]).sum();
    }
    return 2 * Math.PI / StrictMath.acos(next / energy);
  }

  /** Returns this with the decimation that a period and a largest shift allow, both in samples. */
  public TraceCut decimated(double period, double shift) {
    return new TraceCut(
        first, count, (int) Math.max(1, Math.min(period / PERIOD, shift / 3)), equalize);
  }

  /** Returns a gather's working traces. */
  public float[][] apply(float[][] gather) {
    int reach = decimation > 1 ? 6 * decimation : 0;
    float[] taps = new float[2 * reach + 1];
    for (int k = 0; k < taps.length; k++) {
      taps[k] = (float) Sinc.at(new double[] {1}, k - reach, 1.0 / decimation);
    }
    return Arrays.stream(gather).map(trace -> apply(trace, taps)).toArray(float[][]::new);
  }

  private float[] apply(float[] trace, float[] taps) {
    float[] cut = new float[(count - 1) / decimation + 1];
    for (int i = 0; i < cut.length; i++) {
      int at = first - taps.length / 2 + i * decimation;
      for (int k = Math.max(0, -at); k < Math.min(taps.length, trace.length - at); k++) {
        cut[i] += taps[k] * trace[at + k];
      }
      cut[i] *= Math.min(1, (Math.min(i, cut.length - 1 - i) + 1f) / TAPER);
    }
    double energy = Traces.energy(cut);
    long live = IntStream.range(0, cut.length).filter(i -> cut[i] != 0).count();
    return equalize && energy > 0 ? Traces.times(cut, Math.sqrt(live / energy)) : cut;
  }
}
