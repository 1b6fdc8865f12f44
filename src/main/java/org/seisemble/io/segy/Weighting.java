package org.seisemble.io.segy;

import org.seisemble.numeric.Traces;

/**
 * Multiplies a trace by 2^-N, with N at byte 169, and clears that header so that no result is
 * weighted twice.
 *
 * @param transduced whether also to multiply by the transduction constant at bytes 205 to 210
 */
public record Weighting(boolean transduced) implements Amendment {
  /** Beyond this a weight or a constant takes samples out of a float's range, and is junk. */
  private static final int LARGEST_EXPONENT = 64;

  private static final int LARGEST_DECADE = 20;

  /** Tells whether a value at byte 169 can be a weight. */
  public static boolean isWeight(int exponent) {
    return Math.abs(exponent) <= LARGEST_EXPONENT;
  }

  /** Returns a trace's transduction constant; 0 where it states none. */
  static double transduction(TraceHeader header) {
    int decade = header.get(HeaderField.TDCE);
    int unit = header.get(HeaderField.TDUNIT);
    return Math.abs(decade) > LARGEST_DECADE || unit < -1 || unit > 9
        ? 0
        : header.get(HeaderField.TDCM) * StrictMath.pow(10, decade);
  }

  float[] samples(TraceHeader stored, float[] samples) {
    int exponent = stored.get(HeaderField.TRWF);
    double constant = transduced ? transduction(stored) : 0;
    return Traces.times(
        samples, Math.scalb(constant == 0 ? 1 : constant, isWeight(exponent) ? -exponent : 0));
  }

  @Override
  public TraceHeader header(TraceHeader stored) {
    TraceHeader header = stored.with(HeaderField.TRWF, 0);
    return transduced && transduction(stored) != 0
        ? header
            .with(HeaderField.TRUNIT, stored.get(HeaderField.TDUNIT))
            .with(HeaderField.TDCM, 0)
            .with(HeaderField.TDCE, 0)
            .with(HeaderField.TDUNIT, 0)
        : header;
  }
}
