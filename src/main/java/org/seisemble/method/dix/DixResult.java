package org.seisemble.method.dix;

import java.util.List;
import java.util.Optional;
import org.seisemble.engine.dix.solve.PickErrors;
import org.seisemble.method.velan.VelanResult;
import org.seisemble.survey.horizon.HorizonDepths;
import org.seisemble.survey.picks.IntervalField;

/**
 * What a Dix inversion found.
 *
 * @param field velocities and depths at any CMP, read from the run's store
 * @param horizons the depths of the inputs' horizons, in their order
 * @param fit what each CMP's own inversion showed
 * @param lateral present where the CMPs were coupled
 * @param velan present where the picks were made from gathers
 */
public record DixResult(
    DixInputs.Picked picks,
    IntervalField field,
    List<HorizonDepths> horizons,
    Fit fit,
    Optional<Lateral> lateral,
    HeldBack heldBack,
    Optional<VelanResult> velan) {
  /**
   * Counts over all CMPs, and the prior's medians over the pools.
   *
   * @param analysed the CMPs that have a possible pick
   * @param bounded those with a velocity at a bound
   * @param interpolated those whose picks sample a curve
   * @param flags the doubtful picks, in order
   */
  public record Fit(
      int analysed,
      long picks,
      long bounded,
      long interpolated,
      double priorStd,
      double priorSeconds,
      double pickError,
      List<Flagged> flags) {
    /** Tells whether the input is mostly a curve, from which no pick can be held back. */
    public boolean curve() {
      return 2 * interpolated > analysed;
    }
  }

  /** A doubtful pick at one of the picks' CMPs. An impossible one keeps no weight. */
  public record Flagged(int site, double time, double velocity, double weight) {}

  /** The coupled CMPs, the realizations that did not fail, and the median reach in CMPs. */
  public record Lateral(
      IntervalField.Nodes nodes, List<Integer> members, double reach, HeldBack heldBack) {}

  /**
   * The picks that were predicted from the others.
   *
   * @param independent how many independent values they are worth
   * @param inBand how many lie in their P10-P90 band
   */
  public record HeldBack(long picks, double independent, long inBand, PickErrors errors) {}

  /** Returns the realizations; none where each CMP was inverted alone. */
  public List<Integer> members() {
    return lateral.map(Lateral::members).orElse(List.of());
  }
}
