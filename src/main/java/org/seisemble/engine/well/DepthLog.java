package org.seisemble.engine.well;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A sonic log, and any density log, against depth.
 *
 * @param depth rising depths, in metres
 * @param slowness in seconds a metre; NaN where there is none, but at least two values
 * @param density in kilograms a cubic metre; NaN where there is none
 */
public record DepthLog(double[] depth, double[] slowness, double[] density) {
  private static final double SPIKE_REACH_METRES = 2;
  private static final double SPIKE_DEVIATIONS = 4;
  private static final double SMALLEST_SPIKE = 0.1;
  private static final double DEVIATION_PER_MEDIAN_DISTANCE = 1.4826;

  /**
   * Returns the log with each spike replaced by the median within 2 m of it. A spike lies over four
   * robust deviations, and over 10%, from that median; a step to a bed over 2 m thick is none.
   */
  public DepthLog despiked() {
    return new DepthLog(depth, despiked(slowness), despiked(density));
  }

  /** Returns at how many depths another version of this log differs. */
  public long differencesFrom(DepthLog other) {
    return IntStream.range(0, depth.length)
        .filter(
            i ->
                Double.compare(slowness[i], other.slowness[i]) != 0
                    || Double.compare(density[i], other.density[i]) != 0)
        .count();
  }

  /** Returns the depth of the first sonic value. */
  public double top() {
    return depth[sonicRows()[0]];
  }

  int[] sonicRows() {
    return IntStream.range(0, depth.length).filter(i -> !Double.isNaN(slowness[i])).toArray();
  }

  private double[] despiked(double[] curve) {
    double[] clean = curve.clone();
    for (int i = 0, from = 0, to = 0; i < curve.length; i++) {
      while (depth[from] < depth[i] - SPIKE_REACH_METRES) {
        from++;
      }
      while (to < curve.length && depth[to] <= depth[i] + SPIKE_REACH_METRES) {
        to++;
      }
      if (Double.isNaN(curve[i])) {
        continue;
      }
      double[] near = Arrays.stream(curve, from, to).filter(Double::isFinite).sorted().toArray();
      double median = near[near.length / 2];
      double distance = Math.abs(curve[i] - median);
      if (near.length >= 5 && distance > SMALLEST_SPIKE * median) {
        double[] distances = Arrays.stream(near).map(v -> Math.abs(v - median)).sorted().toArray();
        double deviation = DEVIATION_PER_MEDIAN_DISTANCE * distances[near.length / 2];
        if (distance > SPIKE_DEVIATIONS * deviation && !inThickBed(curve, i, median)) {
          clean[i] = median;
        }
      }
    }
    return clean;
  }

  /**
   * Tells whether the run of values nearer to a row's than to the median is too thick for a spike.
   * Beside a gap or a change of spacing, such a bed can hold the minority of the rows within reach.
   */
  private boolean inThickBed(double[] curve, int row, double median) {
    double thickness = 0;
    for (int step = -1; step <= 1; step += 2) {
      for (int i = row + step; i >= 0 && i < curve.length; i += step) {
        if (Math.abs(curve[i] - curve[row]) >= Math.abs(curve[i] - median)) {
          break;
        }
        if (!Double.isNaN(curve[i] + curve[i - step])) {
          thickness += Math.abs(depth[i] - depth[i - step]);
        }
        if (thickness > SPIKE_REACH_METRES) {
          return true;
        }
      }
    }
    return false;
  }
}
