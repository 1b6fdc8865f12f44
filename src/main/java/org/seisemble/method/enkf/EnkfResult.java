package org.seisemble.method.enkf;

import java.util.List;
import java.util.OptionalDouble;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.engine.waveform.Solution;

/**
 * What an ensemble Kalman inversion found.
 *
 * @param observed the middle CMP's low-passed traces without the direct wave; 0 where muted
 * @param modelled those of its posterior's mean, or of its best ensemble
 */
public record EnkfResult(List<Cmp> cmps, float[][] observed, float[][] modelled) {
  /**
   * One CMP's posterior, and how it was reached.
   *
   * @param cycles those on the job's own layers
   * @param ensembles those on fine cells; none where the job's layers stand
   * @param heldBack the share of their held-back traces' energy that they explain
   */
  public record Cmp(
      VelocityProfile profile,
      List<Cycle> cycles,
      List<Attempt> ensembles,
      OptionalDouble heldBack) {
    Cmp with(VelocityProfile other) {
      return new Cmp(other, cycles, ensembles, heldBack);
    }
  }

  /** What became of each block of data in a cycle, and how many forecasts were dropped. */
  public record Cycle(List<Scheme.Entry> entries, int failed) {}

  /** One ensemble on fine cells, and whether it fitted well enough to count. */
  public record Attempt(
      VelocityProfile.Quality quality, Solution.Nuisances nuisances, boolean counts) {}
}
