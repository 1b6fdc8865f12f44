package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.seisemble.numeric.Traces;

/**
 * A rising map from the scores that the engine works in to the data's values. It is straight
 * between its knots and beyond them.
 */
public record Scores(double[] scores, double[] values) {
  private static final int MOST_KNOTS = 400;
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  /** Returns the map that only removes the declustered mean and deviation. */
  public static Scores standard(KnownCells known) {
    double[] weights = known.weights();
    double mean = Traces.dot(weights, known.values()) / weights.length;
    double[] centred = Arrays.stream(known.values()).map(value -> value - mean).toArray();
    double deviation =
        Math.sqrt(Traces.dot(weights, Traces.times(centred, centred)) / weights.length);
    return new Scores(new double[] {0, 1}, new double[] {mean, mean + deviation});
  }

  /**
   * Returns normal scores, of the declustered histogram. Beyond the data, a repeated extreme or a
   * sign is kept.
   */
  public static Scores normal(KnownCells known) {
    double[] weights = known.weights();
    int[] order =
        IntStream.range(0, known.count())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> known.values()[k]))
            .mapToInt(k -> k)
            .toArray();
    DoubleStream.Builder scores = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    double below = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (int n = 0; n < order.length; n++) {
      double score = quantile((below + weights[order[n]] / 2) / order.length);
      below += weights[order[n]];
      if (score > last + 8.0 / MOST_KNOTS || n == order.length - 1) {
        scores.add(score);
        values.add(known.values()[order[n]]);
        last = score;
      }
    }
    return new Scores(scores.build().toArray(), values.build().toArray()).withTails();
  }

  private Scores withTails() {
    int last = scores.length - 1;
    double low = values[0] == values[1] ? values[0] : 2 * values[0] - value(scores[0] + 1);
    double high =
        values[last] == values[last - 1]
            ? values[last]
            : 2 * values[last] - value(scores[last] - 1);
    low = values[0] >= 0 ? Math.max(0, low) : low;
    high = values[last] <= 0 ? Math.min(0, high) : high;
    return new Scores(
        between(
            DoubleStream.of(scores[0] - 2, scores[0] - 1),
            scores,
            DoubleStream.of(scores[last] + 1, scores[last] + 2)),
        between(DoubleStream.of(low, low), values, DoubleStream.of(high, high)));
  }

  private static double[] between(DoubleStream before, double[] middle, DoubleStream after) {
    return DoubleStream.concat(DoubleStream.concat(before, Arrays.stream(middle)), after).toArray();
  }

  static double quantile(double probability) {
    return NORMAL.inverseCumulativeProbability(probability);
  }

  static double probability(double score) {
    return NORMAL.cumulativeProbability(score);
  }

  boolean straight() {
    return scores.length == 2;
  }

  public double value(double score) {
    return through(scores, values, score, false);
  }

  /** Returns the values of some scores. */
  public float[] valuesOf(double[] some) {
    return Traces.narrow(Arrays.stream(some).map(this::value).toArray());
  }

  /** Returns the greatest score that gives a value. */
  double greatestScore(double value) {
    return through(values, scores, value, false);
  }

  private static double through(double[] from, double[] to, double x, boolean least) {
    int low = 0;
    int high = from.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (least ? from[middle] < x : from[middle] <= x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    if (from[high] == from[low]) {
      return x > from[low] || (x == from[low] && !least)
          ? Double.POSITIVE_INFINITY
          : Double.NEGATIVE_INFINITY;
    }
    return to[low] + (to[high] - to[low]) * (x - from[low]) / (from[high] - from[low]);
  }

  /** Tied values take the middle of their probabilities. */
  double score(double value) {
    double least = through(values, scores, value, true);
    double greatest = greatestScore(value);
    return greatest - least < 1e-9
        ? greatest
        : quantile((probability(least) + probability(greatest)) / 2);
  }

  /** Returns the change in value over one score, about the middle. */
  public double unit() {
    return Math.max(value(0.5) - value(-0.5), (value(2) - value(-2)) / 8);
  }

  /** Returns data as scores. */
  public KnownCells of(KnownCells known) {
    return new KnownCells(
        known.columns(),
        known.rows(),
        known.aspect(),
        known.traces(),
        known.cells(),
        Arrays.stream(known.values()).map(this::score).toArray(),
        known.noise() / unit(),
        known.noiseStated(),
        known.barriers());
  }
}
