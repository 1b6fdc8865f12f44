package org.seisemble.io.picks;

import org.seisemble.core.Axis;

/**
 * The rms velocities picked at one CMP.
 *
 * @param cdp the CMP's number
 * @param times the two-way times, rising
 * @param velocities the velocity at each
 */
public record VelocityFunction(int cdp, double[] times, double[] velocities) {
  /** Returns the velocity at each time of an axis: linear between picks, and held beyond them. */
  public float[] sampled(Axis time) {
    float[] sampled = new float[time.count()];
    for (int i = 0, next = 0; i < sampled.length; i++) {
      while (next < times.length && times[next] < time.at(i)) {
        next++;
      }
      int before = Math.max(0, next - 1);
      int after = Math.min(times.length - 1, next);
      double share =
          before == after ? 0 : (time.at(i) - times[before]) / (times[after] - times[before]);
      sampled[i] = (float) (velocities[before] + share * (velocities[after] - velocities[before]));
    }
    return sampled;
  }
}
