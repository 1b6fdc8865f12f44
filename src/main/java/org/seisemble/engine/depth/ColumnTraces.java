package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Statistic;

/** A {@link DepthColumn} as traces. A velocity's sample i spans the times i to i + 1. */
public record ColumnTraces(DepthColumn column) {
  private double[] byLayer(float[][] members, Statistic statistic) {
    float[] values = new float[members.length];
    double[] found = new double[column.bases().length];
    for (int j = 0; j < found.length; j++) {
      for (int m = 0; m < values.length; m++) {
        values[m] = members[m][j];
      }
      if (statistic.kind() == Statistic.Kind.QUANTILE) {
        Arrays.sort(values);
      }
      found[j] = statistic.of(values);
    }
    return found;
  }

  /** Returns the integral of the layers' values from the datum to each edge of some samples. */
  private double[] integral(double[] values, Axis time) {
    double[] bases = column.bases();
    double[] sums = new double[time.count() + 1];
    double above = 0;
    for (int i = 0, j = 0; i < sums.length; i++) {
      for (; j + 1 < bases.length && bases[j] < time.at(i); j++) {
        above += values[j] * (bases[j] - (j == 0 ? 0 : bases[j - 1]));
      }
      sums[i] = above + values[j] * (time.at(i) - (j == 0 ? 0 : bases[j - 1]));
    }
    return sums;
  }

  /**
   * Returns a statistic of the layers' values. A sample in two layers takes both, by their shares.
   */
  public float[] interval(Statistic statistic, Axis time) {
    double[] sums = integral(byLayer(column.velocities(), statistic), time);
    return Traces.narrow(
        IntStream.range(0, time.count())
            .mapToDouble(i -> (sums[i + 1] - sums[i]) / time.step())
            .toArray());
  }

  /** Returns the rms velocity down to each time, over all members. */
  public float[] rms(Axis time) {
    double[] means = byLayer(column.velocities(), Statistic.MEAN);
    double[] deviations = byLayer(column.velocities(), Statistic.DEVIATION);
    double[] sums =
        integral(
            Traces.plus(Traces.times(means, means), 1, Traces.times(deviations, deviations)), time);
    return Traces.narrow(
        IntStream.range(0, time.count())
            .mapToDouble(i -> i == 0 ? means[0] : Math.sqrt(sums[i] / time.at(i)))
            .toArray());
  }

  /** Returns a statistic of the depth of each time, straight from one layer's base to the next. */
  public float[] depth(Statistic statistic, Axis time) {
    double[] bases = column.bases();
    double[] spans = DepthColumn.spansAbove(bases, Double.POSITIVE_INFINITY);
    float[][] depths = new float[column.velocities().length][bases.length];
    for (int m = 0; m < depths.length; m++) {
      for (int j = 0; j < bases.length; j++) {
        depths[m][j] =
            (float) ((j == 0 ? 0 : depths[m][j - 1]) + column.velocities()[m][j] * spans[j] / 2);
      }
    }
    UnaryOperator<double[]> fromZero =
        values -> DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values)).toArray();
    return Traces.narrow(
        Traces.linear(fromZero.apply(bases), fromZero.apply(byLayer(depths, statistic)), time));
  }

  /** Returns a trace against the mean depth, on an axis in metres. */
  public float[] inDepth(float[] trace, Axis time, Axis metres) {
    return Traces.narrow(
        Traces.linear(Traces.widen(depth(Statistic.MEAN, time)), Traces.widen(trace), metres));
  }
}
