package org.seisemble.numeric;

/** The operator that moves a trace onto the next along the dips, by cubic interpolation. */
public final class DipShift {
  private final int samples;

  /** For each cell, the first of the four samples that it draws on, counted from -1. */
  private final int[] first;

  private final float[] taps;

  /** Makes the operators for every trace but the first. */
  public DipShift(Dips dips) {
    int traces = dips.slopes().length;
    samples = dips.slopes()[0].length;
    first = new int[traces * samples];
    taps = new float[4 * first.length];
    for (int cell = samples; cell < first.length; cell++) {
      float source = dips.follow(cell / samples, cell % samples, -1);
      source = Math.max(0, Math.min(samples - 1, source));
      first[cell] = (int) source;
      float f = source - first[cell];
      taps[4 * cell] = -0.75f * f * (1 - f) * (1 - f);
      taps[4 * cell + 1] = (1.25f * f - 2.25f) * f * f + 1;
      taps[4 * cell + 3] = -0.75f * f * f * (1 - f);
      taps[4 * cell + 2] = 1 - taps[4 * cell] - taps[4 * cell + 1] - taps[4 * cell + 3];
    }
  }

  /** Returns what the values on the trace before one become on that trace. The ends are held. */
  public double[] apply(double[] before, int trace) {
    double[] in = new double[samples + 3];
    System.arraycopy(before, 0, in, 1, samples);
    in[0] = before[0];
    in[samples + 1] = before[samples - 1];
    in[samples + 2] = before[samples - 1];
    double[] out = new double[samples];
    for (int i = 0, cell = trace * samples; i < samples; i++, cell++) {
      int k = first[cell];
      out[i] =
          (taps[4 * cell] * in[k] + taps[4 * cell + 1] * in[k + 1])
              + (taps[4 * cell + 2] * in[k + 2] + taps[4 * cell + 3] * in[k + 3]);
    }
    return out;
  }

  /** Returns the adjoint of {@link #apply}. */
  public double[] adjoint(double[] values, int trace) {
    double[] in = new double[samples + 3];
    for (int tap = 0; tap < 4; tap++) {
      for (int i = 0, cell = trace * samples; i < samples; i++, cell++) {
        in[first[cell] + tap] += taps[4 * cell + tap] * values[i];
      }
    }
    double[] before = new double[samples];
    System.arraycopy(in, 1, before, 0, samples);
    before[0] += in[0];
    before[samples - 1] += in[samples + 1] + in[samples + 2];
    return before;
  }
}
