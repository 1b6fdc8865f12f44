package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;

/**
 * A way of taking a gather in, cycle by cycle. It keeps nothing between calls: all is in the state.
 */
public interface Scheme {
  /** A forecast this many times larger than the median one has failed. */
  double WILD = 1e3;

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
      Fate fate) {
    /** Returns its numbers in the order of their declaration. */
    public double[] numbers() {
      Scores s = scores;
      return new double[] {
        start, end, nearest, farthest, depth, s.energy(), s.variogram(), s.coverage(), s.misfit()
      };
    }

    /** Adds 1 to the block's samples in a gather, unless it was skipped. */
    public void count(float[][] gather, double[] offsets, Axis time) {
      for (int x = 0; x < offsets.length && fate != Fate.MUTED && fate != Fate.INEFFECTIVE; x++) {
        for (int i = 0; i < time.count() && offsets[x] >= nearest && offsets[x] <= farthest; i++) {
          gather[x][i] += time.at(i) >= start && time.at(i) <= end ? 1 : 0;
        }
      }
    }
  }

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

  Problem problem();

  State start();

  /** Returns the members that the next cycle forecasts; in the end, the posterior's. */
  double[][] members(State state);

  /** Returns what the next cycle models. */
  Problem.Window window(State state);

  /** Models up to some count of those members. One whose forecast is not finite gives zeros. */
  default float[][] forecast(State state, int first, int count) {
    return Arrays.stream(members(state))
        .skip(first)
        .limit(count)
        .map(problem().forecaster(window(state)))
        .map(row -> Double.isFinite(Traces.energy(row)) ? row : new float[row.length])
        .toArray(float[][]::new);
  }

  /** Empties the forecasts that are zero or wild. */
  static float[][] screened(List<float[]> rows) {
    double median = rows.stream().mapToDouble(Traces::energy).sorted().toArray()[rows.size() / 2];
    double most = WILD * WILD * median;
    return rows.stream()
        .map(row -> Traces.energy(row) == 0 || Traces.energy(row) > most ? new float[0] : row)
        .toArray(float[][]::new);
  }

  /** Takes the forecasts in. That of a member which failed is empty. */
  State update(State state, float[][] forecasts);
}
