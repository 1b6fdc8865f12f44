package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.numeric.Traces;

/**
 * What no stack can show, since it delays all traces of each CMP alike: a constant on any set of
 * shots that share no CMP with other shots, the same for receivers, and a linear trend along each
 * axis.
 *
 * @param set each station's set; -1 for one that the data do not touch, which is left alone
 * @param trust how much each station counts in a mean or a trend. One that noise may have placed
 *     counts little.
 * @param sizes the summed trust of each set
 * @param slopes the unseen trends, each of unit size
 */
public record Gauge(int[] set, double[] trust, double[] sizes, List<double[]> slopes) {
  /** A trend counts as unseen where shots and receivers move this exactly opposite within CMPs. */
  private static final double OPPOSITE = 0.95;

  /** The stations that a group of blocks ties to others, and one of those others for each. */
  public record Links(int[] stations, int[] partners, CmpBlocks.Tally weights) {
    static Links of(List<Lags> group, int count) {
      int[] parent = IntStream.range(0, count).toArray();
      double[] seen = new double[count];
      for (Lags block : group) {
        Spread spread = block.spread();
        for (int c = 0; c < spread.cmps(); c++) {
          int[] live =
              IntStream.range(spread.starts()[c], spread.starts()[c + 1])
                  .filter(t -> block.weights()[t] > 0)
                  .toArray();
          for (int t : live) {
            tie(parent, spread.shot()[t], spread.shot()[live[0]]);
            tie(parent, spread.receiver()[t], spread.receiver()[live[0]]);
          }
        }
        spread.addSums(block.weights(), seen);
      }
      int[] tied = IntStream.range(0, count).filter(k -> parent[k] != k).toArray();
      return new Links(
          tied, Arrays.stream(tied).map(k -> root(parent, k)).toArray(), CmpBlocks.Tally.of(seen));
    }
  }

  /** Finds the gauge of the traces that have some weight. */
  public static Gauge of(Spread spread, double[] weights) {
    return of(new CmpBlocks.Here<>(List.of(new Lags(spread, weights, new double[0]))));
  }

  /** The same for a survey in one or more blocks. */
  public static Gauge of(CmpBlocks<Lags> blocks) {
    Spread survey = blocks.list().get(0).spread();
    int count = survey.stations();
    int[] parent = IntStream.range(0, count).toArray();
    double[] seen = new double[count];
    for (Links links : blocks.each(group -> Links.of(group, count))) {
      for (int n = 0; n < links.stations.length; n++) {
        tie(parent, links.stations[n], links.partners[n]);
      }
      links.weights.addTo(seen);
    }
    int[] set = IntStream.range(0, count).map(k -> seen[k] > 0 ? root(parent, k) : -1).toArray();
    double[] sorted = Arrays.stream(seen).filter(weight -> weight > 0).sorted().toArray();
    double usual = sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    double[] trust =
        Arrays.stream(seen).map(weight -> Math.min(1, weight * weight / (usual * usual))).toArray();
    double[] sizes = new double[count];
    IntStream.range(0, count).filter(k -> set[k] >= 0).forEach(k -> sizes[set[k]] += trust[k]);
    return new Gauge(set, trust, sizes, List.of())
        .withTrend(blocks, survey.shots(), survey.x())
        .withTrend(blocks, survey.shots(), survey.y());
  }

  private static void tie(int[] parent, int one, int other) {
    parent[root(parent, one)] = root(parent, other);
  }

  private static int root(int[] parent, int start) {
    int k = start;
    while (parent[k] != k) {
      parent[k] = parent[parent[k]];
      k = parent[k];
    }
    return k;
  }

  /** Adds the products of the shots' and the receivers' places, each against its CMP's mean. */
  private static void addProducts(Lags block, double[] place, double[] sums) {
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
    sums[0] += Traces.dot(shots, receivers);
    sums[1] += Traces.dot(shots, shots);
    sums[2] += Traces.dot(receivers, receivers);
  }

  /** Stations known only by their numbers may count shots and receivers in different units. */
  private Gauge withTrend(CmpBlocks<Lags> blocks, int shotCount, double[] place) {
    double[] products = blocks.sum(3, (block, sums) -> addProducts(block, place, sums));
    double cross = products[0];
    double shotSquare = products[1];
    double square = products[2];
    if (Math.abs(cross) > OPPOSITE * Math.sqrt(shotSquare * square)) {
      double ratio = -cross / square;
      double[] whole = new double[place.length];
      Arrays.setAll(
          whole, k -> set[k] < 0 ? 0 : (place[k] - place[0]) * (k < shotCount ? 1 : ratio));
      double[] trend = remove(whole);
      double size = Math.sqrt(dot(trend, trend));
      // On a straight line the second axis repeats the first, but for the rounding of coordinates.
      if (size > 1e-2 * Math.sqrt(dot(whole, whole))) {
        double[] slope = Arrays.stream(trend).map(v -> v / size).toArray();
        return new Gauge(
            set, trust, sizes, Stream.concat(slopes.stream(), Stream.of(slope)).toList());
      }
    }
    return this;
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
    for (double[] trend : slopes) {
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
    return slopes.size();
  }

  /** Returns how many stations have no trace with a partner. */
  public int untouched() {
    return (int) Arrays.stream(set).filter(s -> s < 0).count();
  }
}
