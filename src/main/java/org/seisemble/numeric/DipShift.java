package org.seisemble.numeric;

import java.util.Arrays;

/** The operator that moves a trace onto the next along the dips, by cubic interpolation. */
public final class DipShift {
  private final int samples;

  /** For each trace from the second on, its operator and that one's adjoint. */
  private final Banded[] shifts;

  private final Banded[] adjoints;

  /** Makes the operators for every trace but the first. */
  public DipShift(Dips dips) {
    samples = dips.slopes()[0].length;
    shifts = new Banded[dips.slopes().length - 1];
    adjoints = new Banded[shifts.length];
    int[] rows = new int[4 * samples];
    Arrays.setAll(rows, n -> n / 4);
    int[] columns = new int[rows.length];
    float[] taps = new float[rows.length];
    for (int j = 0; j < shifts.length; j++) {
      for (int i = 0; i < samples; i++) {
        float source = Math.max(0, Math.min(samples - 1, dips.follow(j + 1, i, -1)));
        int above = (int) source;
        float f = source - above;
        taps[4 * i] = -0.75f * f * (1 - f) * (1 - f);
        taps[4 * i + 1] = (1.25f * f - 2.25f) * f * f + 1;
        taps[4 * i + 3] = -0.75f * f * f * (1 - f);
        taps[4 * i + 2] = 1 - taps[4 * i] - taps[4 * i + 1] - taps[4 * i + 3];
        for (int tap = 0; tap < 4; tap++) {
          columns[4 * i + tap] = Math.max(0, Math.min(samples - 1, above - 1 + tap));
        }
      }
      shifts[j] = new Banded(samples, rows, columns, taps);
      adjoints[j] = new Banded(samples, columns, rows, taps);
    }
  }

  /** Returns what the values on the trace before one become on that trace. The ends are held. */
  public double[] apply(double[] before, int trace) {
    return product(onto(trace), before);
  }

  /** Returns the adjoint of {@link #apply}. */
  public double[] adjoint(double[] values, int trace) {
    return product(backFrom(trace), values);
  }

  Banded onto(int trace) {
    return shifts[trace - 1];
  }

  Banded backFrom(int trace) {
    return adjoints[trace - 1];
  }

  private double[] product(Banded matrix, double[] values) {
    double[] in = Banded.padded(samples);
    double[] out = Banded.padded(samples);
    System.arraycopy(values, 0, in, Banded.BLOCK, samples);
    BandedKernel.CHOSEN.multiply(matrix, in, 1, 0, out);
    return Arrays.copyOfRange(out, Banded.BLOCK, Banded.BLOCK + samples);
  }
}
