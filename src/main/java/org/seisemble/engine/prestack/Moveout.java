package org.seisemble.engine.prestack;

import org.seisemble.core.Axis;
import org.seisemble.numeric.Sinc;

/**
 * Normal moveout with a stretch mute.
 *
 * @param time the traces' axis
 * @param velocities the rms velocity at each sample
 * @param etas the effective eta at each, which is 0 for a hyperbola
 * @param mostStretch samples whose recorded time exceeds their zero-offset time by more than this
 *     share are muted
 */
public record Moveout(Axis time, float[] velocities, float[] etas, double mostStretch) {
  /** The mute fades in over this last part of the stretch allowed. */
  private static final double TAPER = 0.15;

  /** Returns hyperbolic moveout. */
  public Moveout(Axis time, float[] velocities, double mostStretch) {
    this(time, velocities, new float[velocities.length], mostStretch);
  }

  /**
   * Returns a reflection's time by Alkhalifah and Tsvankin's equation, given offset over velocity.
   */
  public static double recorded(double zero, double across, double eta) {
    double square = across * across;
    double quartic =
        eta == 0 || square == 0
            ? 0
            : 2 * eta * square * square / (zero * zero + (1 + 2 * eta) * square);
    return Math.sqrt(zero * zero + square - quartic);
  }

  /** Returns a trace as it would be at zero offset. */
  public float[] remove(float[] trace, double offset) {
    float[] flat = new float[trace.length];
    for (int i = 0; i < flat.length; i++) {
      double zero = time.at(i);
      double recorded = recorded(zero, offset / velocities[i], etas[i]);
      double weight = zero > 0 ? Math.min(1, (1 - (recorded / zero - 1) / mostStretch) / TAPER) : 0;
      flat[i] = weight > 0 ? (float) weight * Sinc.quick(trace, time.indexOf(recorded)) : 0;
    }
    return flat;
  }
}
