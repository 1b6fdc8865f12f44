package org.seisemble.method.gibbs;

import org.seisemble.engine.well.Match;

/**
 * A well after its tie, on the inversion's time axis.
 *
 * @param well the well, with its log delayed
 * @param tied whether it has a live trace and enough of a log for a tie
 * @param shift the delay of its log, in seconds
 * @param phase the turn of the wavelet that this well alone would choose, in radians
 * @param trace the trace at the well
 * @param synthetic what the log gives with the wavelet used; NaN where there is no log
 */
record TiedWell(
    PlacedWell well, boolean tied, double shift, double phase, float[] trace, float[] synthetic) {
  Match match() {
    return Match.of(synthetic, trace);
  }
}
