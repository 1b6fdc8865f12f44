package org.seisemble.engine.prestack;

import org.seisemble.core.Axis;
import org.seisemble.numeric.Sinc;

/**
 * Hyperbolic normal moveout with a stretch mute.
 *
 * @param time the traces' axis
 * @param velocities the rms velocity at each sample
 * @param mostStretch samples whose recorded time exceeds their zero-offset time by more than this
 *     share are muted
 */
public record Moveout(Axis time, float[] velocities, double mostStretch) {
  /** The mute fades in over this last part of the stretch allowed. */
  private static final double TAPER = 0.15;

  /** Returns a trace as it would be at zero offset. */
  public float[] remove(float[] trace, double offset) {
    float[] flat = new float[trace.length];
    for (int i = 0; i < flat.length; i++) {
      double zero = time.at(i);
      double across = offset / velocities[i];
      double recorded = Math.sqrt(zero * zero + across * across);
      double weight = zero > 0 ? Math.min(1, (1 - (recorded / zero - 1) / mostStretch) / TAPER) : 0;
      flat[i] = weight > 0 ? (float) weight * Sinc.quick(trace, time.indexOf(recorded)) : 0;
    }
    return flat;
  }
}
