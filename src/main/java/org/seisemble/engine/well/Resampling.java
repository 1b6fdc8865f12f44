package org.seisemble.engine.well;

import java.util.Arrays;
import org.seisemble.core.Axis;

/** Puts a log on a section's samples. Sample i stands for the time from i to i + 1. */
public final class Resampling {
  private static final double GAP_IN_STEPS = 1.5;
  private static final double ROUNDING = 1e-6;

  private Resampling() {}

  /**
   * Resamples a log whose values each hold from their time to the next. In an evenly sampled log,
   * missing rows are a gap; in an uneven one, such as a list of layer tops, there are no gaps.
   */
  public static float[] ofRows(double[] times, double[] values, Axis axis) {
    double[] steps = new double[times.length - 1];
    Arrays.setAll(steps, i -> times[i + 1] - times[i]);
    double usual =
        steps.length == 0 ? axis.step() : Arrays.stream(steps).sorted().toArray()[steps.length / 2];
    boolean even =
        Arrays.stream(steps).filter(step -> Math.abs(step - usual) < 0.1 * usual).count()
            >= 0.8 * steps.length;
    double[] ends = new double[times.length];
    for (int i = 0; i < steps.length; i++) {
      ends[i] = even && steps[i] > GAP_IN_STEPS * usual ? times[i] + usual : times[i + 1];
    }
    ends[steps.length] = times[steps.length] + (even ? usual : axis.step());
    return average(times, ends, values, axis);
  }

  /** Returns the value at x of straight lines through points with rising xs, held beyond them. */
  public static double held(double[] xs, double[] ys, double x) {
    return xs.length == 1
        ? ys[0]
        : extended(xs, ys, Math.max(xs[0], Math.min(xs[xs.length - 1], x)));
  }

  /** As {@link #held}, for two points or more, but the first and the last line go on. */
  public static double extended(double[] xs, double[] ys, double x) {
    int found = Arrays.binarySearch(xs, x);
    if (found >= 0) {
      return ys[found];
    }
    int next = Math.max(1, Math.min(xs.length - 1, -found - 1));
    return ys[next - 1]
        + (x - xs[next - 1]) / (xs[next] - xs[next - 1]) * (ys[next] - ys[next - 1]);
  }

  /** Returns the mean over each sample; NaN where the intervals cover under half of it. */
  static float[] average(double[] starts, double[] ends, double[] values, Axis axis) {
    double[] sum = new double[axis.count()];
    double[] cover = new double[axis.count()];
    for (int k = 0; k < values.length; k++) {
      double from = snapped(axis.indexOf(starts[k]));
      double to = Math.min(axis.count(), snapped(axis.indexOf(ends[k])));
      if (!Double.isNaN(values[k]) && to > from) {
        for (int i = (int) Math.max(0, from); i < to; i++) {
          double share = Math.min(to, i + 1) - Math.max(from, i);
          sum[i] += share * values[k];
          cover[i] += share;
        }
      }
    }
    float[] mean = new float[axis.count()];
    for (int i = 0; i < mean.length; i++) {
      mean[i] = cover[i] >= 0.5 - ROUNDING ? (float) (sum[i] / cover[i]) : Float.NaN;
    }
    return mean;
  }

  private static double snapped(double index) {
    return Math.abs(index - Math.rint(index)) < ROUNDING ? Math.rint(index) : index;
  }
}
