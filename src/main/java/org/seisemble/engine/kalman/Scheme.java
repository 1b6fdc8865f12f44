package org.seisemble.engine.kalman;

import java.util.List;

/**
 * A way of taking a gather in, cycle by cycle. It keeps nothing between calls: all is in the state.
 */
public interface Scheme {
  /** What became of a block of data. */
  enum Fate {
    USED,
    REPEATED,
    INFLATED,
    MUTED,
    INEFFECTIVE
  }

  /** One block in one cycle. Its depth is that of the deepest layer modelled. */
  record Entry(
      double start,
      double end,
      double nearest,
      double farthest,
      double depth,
      Scores scores,
      Fate fate) {}

  /**
   * Where a scheme stands after a cycle.
   *
   * @param progress the scheme's counters
   * @param rows what it believes
   * @param noise the deviation of the noise that it works with
   * @param entries what the cycle did
   */
  record State(
      int cycle,
      boolean done,
      double[] progress,
      double[][] rows,
      double noise,
      List<Entry> entries) {}

  State start();

  /** Returns the members that the next cycle forecasts; in the end, the posterior's. */
  double[][] members(State state);

  /** Returns what the next cycle models. */
  Problem.Window window(State state);

  /** Takes the forecasts in. That of a member which failed is empty. */
  State update(State state, float[][] forecasts);
}
