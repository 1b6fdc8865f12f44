package org.seisemble.engine.statics.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.numeric.Traces;

/**
 * What no stack can show, since it delays all traces of each CMP alike: a constant on any set of
 * shots that share no CMP with other shots, the same for receivers, and a linear trend along each
 * axis.
 */
public final class Gauge {
  /** A trend counts as unseen where shots and receivers move this exactly opposite within CMPs. */
  private static final double OPPOSITE = 0.95;

  /** Each station's set; -1 for one that the data do not touch, which is left alone. */
  private final int[] set;

  /**
   * How much each station counts in a mean or a trend. One that noise may have placed counts
   * little.
   */
  private final double[] trust;

  /** The summed trust of each set. */
  private final double[] sizes;

  private final List<double[]> trends = new ArrayList<>();

  /** Finds the gauge of the traces that have some weight. */
  public Gauge(Spread spread, double[] weights) {
    this(List.of(new Lags(spread, weights, new double[0])));
  }

  /** The same for a survey in one or more blocks. */
  public Gauge(List<Lags> blocks) {
    Spread survey = blocks.get(0).spread();
    int[] parent = IntStream.range(0, survey.stations()).toArray();
    double[] seen = new double[parent.length];
    for (Lags block : blocks) {
      Spread spread = block.spread();
      for (int c = 0; c < spread.cmps(); c++) {
        int[] live =
            IntStream.range(spread.starts()[c], spread.starts()[c + 1])
                .filter(t -> block.weights()[t] > 0)
                .toArray();
        for (int t : live) {
          parent[root(parent, spread.shot()[t])] = root(parent, spread.shot()[live[0]]);
          parent[root(parent, spread.receiver()[t])] = root(parent, spread.receiver()[live[0]]);
        }
      }
      spread.addSums(block.weights(), seen);
    }
    set = IntStream.range(0, parent.length).map(k -> seen[k] > 0 ? root(parent, k) : -1).toArray();
    double[] sorted = Arrays.stream(seen).filter(weight -> weight > 0).sorted().toArray();
    double usual = sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    trust =
        Arrays.stream(seen).map(weight -> Math.min(1, weight * weight / (usual * usual))).toArray();
    sizes = new double[set.length];
    IntStream.range(0, set.length).filter(k -> set[k] >= 0).forEach(k -> sizes[set[k]] += trust[k]);
    addTrend(blocks, survey.shots(), survey.x());
    addTrend(blocks, survey.shots(), survey.y());
  }

  private static int root(int[] parent, int start) {
    int k = start;
    while (parent[k] != k) {
      parent[k] = parent[parent[k]];
      k = parent[k];
    }
    return k;
  }

  /** Stations known only by their numbers may count shots and receivers in different units. */
  private void addTrend(List<Lags> blocks, int shotCount, double[] place) {
    double cross = 0;
    double shotSquare = 0;
    double square = 0;
    for (Lags block : blocks) {
      Spread spread = block.spread();
      double[] shots = Arrays.stream(spread.shot()).mapToDouble(k -> place[k] - place[0]).toArray();
      double[] receivers =
          Arrays.stream(spread.receiver()).mapToDouble(k -> place[k] - place[0]).toArray();
      block.centre(shots);
      block.centre(receivers);
      for (int t = 0; t < shots.length; t++) {
        shots[t] *= Math.sqrt(block.weights()[t]);
        receivers[t] *= Math.sqrt(block.weights()[t]);
      }
      cross += Traces.dot(shots, receivers);
      shotSquare += Traces.dot(shots, shots);
      square += Traces.dot(receivers, receivers);
    }
    if (Math.abs(cross) > OPPOSITE * Math.sqrt(shotSquare * square)) {
      double ratio = -cross / square;
      double[] whole = new double[place.length];
      Arrays.setAll(
          whole, k -> set[k] < 0 ? 0 : (place[k] - place[0]) * (k < shotCount ? 1 : ratio));
      double[] trend = remove(whole);
      double size = Math.sqrt(dot(trend, trend));
      // On a straight line the second axis repeats the first, but for the rounding of coordinates.
      if (size > 1e-2 * Math.sqrt(dot(whole, whole))) {
        trends.add(Arrays.stream(trend).map(v -> v / size).toArray());
      }
    }
  }

  private double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> trust[k] * a[k] * b[k]).sum();
  }

  /** Returns statics without what is unseen. */
  public double[] remove(double[] statics) {
    double[] sums = new double[set.length];
    IntStream.range(0, set.length)
        .filter(k -> set[k] >= 0)
        .forEach(k -> sums[set[k]] += trust[k] * statics[k]);
    double[] left = new double[set.length];
    Arrays.setAll(left, k -> statics[k] - (set[k] < 0 ? 0 : sums[set[k]] / sizes[set[k]]));
    for (double[] trend : trends) {
      double share = dot(trend, left);
      Arrays.setAll(left, k -> left[k] - share * trend[k]);
    }
    return left;
  }

  /** Returns how many sets have a free constant; 2 where shots and receivers are each coupled. */
  public int sets() {
    return (int) Arrays.stream(sizes).filter(size -> size > 0).count();
  }

  /** Returns how many linear trends are unseen. */
  public int trends() {
    return trends.size();
  }

  /** Returns how many stations have no trace with a partner. */
  public int untouched() {
    return (int) Arrays.stream(set).filter(s -> s < 0).count();
  }
}
