package org.seisemble.engine.depth;

import org.seisemble.core.Axis;

/**
 * How gathers are picked.
 *
 * @param period the reflections' main period, in seconds
 * @param stretch the most by which NMO may stretch a wavelet, as a share
 * @param logs the logarithms of the rms velocities that the first scan tries
 * @param water whether the first layer is water
 * @param multiples whether its multiples are subtracted
 * @param reversals whether a trace that is the negative of its gather's stack is turned over
 */
public record PickSettings(
    double period,
    double stretch,
    Axis logs,
    boolean water,
    boolean multiples,
    boolean reversals,
    boolean anisotropic) {
  public PickSettings withoutReversals() {
    return new PickSettings(period, stretch, logs, water, multiples, false, anisotropic);
  }
}
