package org.seisemble.method.depth;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.seisemble.engine.depth.BlindLevel;
import org.seisemble.engine.depth.CmpPicks;
import org.seisemble.engine.depth.NodeModel;
import org.seisemble.engine.depth.PickSettings;
import org.seisemble.engine.depth.VelocityPrior;
import org.seisemble.spark.PieceFile;
import org.seisemble.survey.depth.DepthField;
import org.seisemble.survey.gather.CleanGathers;

/**
 * What a depth job found.
 *
 * @param field the members, which stay in the store until they are asked for
 * @param moveout the mean NMO velocities and etas, which flatten the gathers
 * @param gathers with any statics and reversals that were found
 * @param budgets at each horizon of the frame, and at the end
 * @param blind each well's levels, predicted without it
 */
public record DepthResult(
    DepthField field,
    NodeModel moveout,
    CleanGathers gathers,
    PickSettings picking,
    Fit fit,
    List<Cmp> cmps,
    Stacks stacks,
    Optional<double[]> staticsDeviations,
    List<Budget> budgets,
    List<BlindLevel> blind,
    HorizonResult horizons) {
  /**
   * What a round changed at a fifth of the nodes and stations: a deep depth as a share, and the
   * statics in seconds.
   */
  public record Round(double depthChange, double staticsChange) {}

  /**
   * How the rounds ended.
   *
   * @param misfit the median change of rms velocity that the last picks still asked for, as a share
   * @param noise their median deviation from noise
   */
  public record Fit(List<Round> rounds, boolean settled, double misfit, double noise) {}

  /**
   * What one CMP showed.
   *
   * @param measured whether any window has enough traces
   * @param fold its live traces
   * @param removed the share of its energy that was in bursts or outside the band
   * @param multiples the share of the rest that was in water multiples
   */
  public record Cmp(
      boolean measured,
      boolean picked,
      int fold,
      int dead,
      int noisy,
      int reversed,
      double removed,
      double multiples,
      double coherence,
      CmpPicks picks) {}

  /**
   * The deviation that each {@link VelocityPrior.Source} gives to the depth of a time, before any
   * well.
   */
  public record Budget(double time, double depth, double[] deviations) {}

  /** The stored stacks, in runs of CMPs. */
  public record Stacks(List<PieceFile> runs) {
    /** Returns what reads a CMP's stack. */
    public IntFunction<float[]> reader() {
      return cmp ->
          runs.get(cmp / StackTasks.RUN).rows(cmp % StackTasks.RUN, cmp % StackTasks.RUN + 1)[0];
    }
  }
}
