package org.seisemble.io.picks;

import java.util.Comparator;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;

/**
 * The rms velocities picked at one CMP.
 *
 * @param inline its inline; 0 on a line
 * @param cdp its number, or its crossline
 * @param times the two-way times, rising
 * @param velocities the velocity at each
 * @param weights each pick's weight, above zero
 * @param etas each pick's effective eta, which is 0 for a hyperbola
 */
public record VelocityFunction(
    int inline, int cdp, double[] times, double[] velocities, double[] weights, double[] etas) {
  public static final Comparator<VelocityFunction> BY_PLACE =
      Comparator.comparingInt(VelocityFunction::inline).thenComparingInt(VelocityFunction::cdp);

  /** Returns picks of hyperbolas. */
  public VelocityFunction(
      int inline, int cdp, double[] times, double[] velocities, double[] weights) {
    this(inline, cdp, times, velocities, weights, new double[times.length]);
  }

  /** Returns the velocity at each time of an axis: linear between picks, and held beyond them. */
  public float[] sampled(Axis time) {
    return Traces.narrow(Traces.linear(times, velocities, time));
  }

  /** Returns the time of the last pick. */
  public double end() {
    return times[times.length - 1];
  }

  /** Returns these picks at another place. */
  public VelocityFunction at(int otherInline, int otherCdp) {
    return new VelocityFunction(otherInline, otherCdp, times, velocities, weights, etas);
  }
}
