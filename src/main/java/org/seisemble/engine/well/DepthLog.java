package org.seisemble.engine.well;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;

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

  /**
   * Returns the two-way time at each depth; NaN above and below the sonic. It is the integrated
   * sonic, plus a drift that is straight between the given levels and held beyond them. The result
   * is all NaN where no level lies within the sonic and the levels do not span it.
   *
   * @param levelDepths rising depths whose times are known
   * @param levelTimes their two-way times, in seconds
   */
  public double[] times(double[] levelDepths, double[] levelTimes) {
    int[] rows = sonicRows();
    int first = rows[0];
    int last = rows[rows.length - 1];
    double[] sonicDepths = Arrays.stream(rows).mapToDouble(i -> depth[i]).toArray();
    double[] sonic = Arrays.stream(rows).mapToDouble(i -> slowness[i]).toArray();
    double[] span = Arrays.copyOfRange(depth, first, last + 1);
    double[] integral = new double[span.length];
    for (int i = 1; i < span.length; i++) {
      double both =
          Resampling.held(sonicDepths, sonic, span[i - 1])
              + Resampling.held(sonicDepths, sonic, span[i]);
      integral[i] = integral[i - 1] + both * (span[i] - span[i - 1]);
    }
    double[] ties = Arrays.stream(levelDepths).filter(z -> within(span, z)).toArray();
    if (ties.length == 0) {
      ties =
          Arrays.stream(new double[] {depth[first], depth[last]})
              .filter(z -> within(levelDepths, z))
              .toArray();
    }
    double[] drift =
        Arrays.stream(ties)
            .map(
                z ->
                    Resampling.held(levelDepths, levelTimes, z)
                        - Resampling.held(span, integral, z))
            .toArray();
    double[] times = new double[depth.length];
    Arrays.fill(times, Double.NaN);
    for (int i = 0; ties.length > 0 && i < span.length; i++) {
      times[first + i] = integral[i] + Resampling.held(ties, drift, span[i]);
    }
    return times;
  }

  /**
   * Returns velocity, or impedance, averaged over the time from each sample to the next.
   *
   * @param times the two-way time at each depth
   */
  public float[] inTime(double[] times, Axis axis, boolean impedance) {
    double[] values = new double[depth.length];
    Arrays.setAll(values, i -> (impedance ? density[i] : 1) / slowness[i]);
    double[] ends = Arrays.copyOfRange(times, 1, times.length + 1);
    ends[ends.length - 1] = Double.NaN;
    return Resampling.average(times, ends, values, axis);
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

  private static boolean within(double[] rising, double x) {
    return x >= rising[0] && x <= rising[rising.length - 1];
  }
}
