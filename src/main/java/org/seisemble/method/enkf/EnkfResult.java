package org.seisemble.method.enkf;

import java.util.List;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.kalman.VelocityProfile;

/**
 * What an ensemble Kalman inversion found.
 *
 * @param observed the middle CMP's low-passed traces without the direct wave; 0 where muted
 * @param modelled those of its posterior's mean
 */
public record EnkfResult(List<Cmp> cmps, float[][] observed, float[][] modelled) {
  /** One CMP's posterior, and how it was reached. */
  public record Cmp(VelocityProfile profile, List<Cycle> cycles) {}

  /** What became of each block of data in a cycle, and how many forecasts were dropped. */
  public record Cycle(List<Scheme.Entry> entries, int failed) {}
}
