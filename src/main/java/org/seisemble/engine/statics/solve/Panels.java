package org.seisemble.engine.statics.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A survey cut into overlapping panels, which are solved apart.
 *
 * @param starts each CMP's first trace, and last of all the number of traces
 * @param list the panels
 */
public record Panels(int[] starts, List<Panel> list) {
  /**
   * Some CMPs.
   *
   * @param core those whose traces it answers for, in rising order
   * @param window those and a halo that steadies their stations, in rising order
   */
  public record Panel(int[] core, int[] window) {}

  /** Each CMP's place. */
  private record Places(double[] x, double[] y) {}

  /** The halo's width, as a share of the core's longer side. */
  private static final double HALO = 0.1;

  /** Halves a survey along its longer side until each core has at most some pairs. */
  public static Panels cut(int[] starts, double[] x, double[] y, long mostPairs) {
    Places places = new Places(x, y);
    int[] all = IntStream.range(0, starts.length - 1).toArray();
    List<int[]> cores = new ArrayList<>();
    split(starts, places, all, (int) ((pairs(starts, all) - 1) / mostPairs + 1), cores);
    double[] along = length(range(x, all)) >= length(range(y, all)) ? x : y;
    int[] order = sorted(all, along);
    return new Panels(
        starts,
        cores.stream().map(core -> new Panel(core, withHalo(places, along, order, core))).toList());
  }

  /** Returns how many panels there are. */
  public int count() {
    return list.size();
  }

  /** Returns the size of each panel's correlations. */
  public LongStream bytes(SearchRange search) {
    return list.stream().mapToLong(panel -> pairs(starts, panel.window) * search.pairBytes());
  }

  private static long pairs(int[] starts, int[] cmps) {
    // A trace costs about as much again as two pairs, which matters at low fold.
    return Arrays.stream(cmps)
        .mapToLong(c -> Pairs.within(starts[c + 1] - starts[c]) + 2L * (starts[c + 1] - starts[c]))
        .sum();
  }

  private static void split(int[] starts, Places places, int[] cmps, int parts, List<int[]> cores) {
    if (parts < 2 || cmps.length < 2) {
      cores.add(Arrays.stream(cmps).sorted().toArray());
      return;
    }
    double[] along =
        length(range(places.x(), cmps)) >= length(range(places.y(), cmps))
            ? places.x()
            : places.y();
    int[] sorted = sorted(cmps, along);
    int fewer = parts / 2;
    long left = pairs(starts, sorted) * fewer / parts;
    int middle = 0;
    while (middle < sorted.length - 1 && (middle == 0 || left > 0)) {
      left -= pairs(starts, new int[] {sorted[middle++]});
    }
    split(starts, places, Arrays.copyOf(sorted, middle), fewer, cores);
    split(starts, places, Arrays.copyOfRange(sorted, middle, sorted.length), parts - fewer, cores);
  }

  private static int[] sorted(int[] cmps, double[] along) {
    return Arrays.stream(cmps)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> along[c]))
        .mapToInt(c -> c)
        .toArray();
  }

  /**
   * Returns the first place in an order at which a test holds, given that it holds from there on.
   */
  private static int first(int[] order, IntPredicate test) {
    int low = 0;
    int high = order.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(order[middle])) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** All CMPs come in order along one axis, so that only a strip of them is searched. */
  private static int[] withHalo(Places places, double[] along, int[] order, int[] core) {
    DoubleSummaryStatistics x = range(places.x(), core);
    DoubleSummaryStatistics y = range(places.y(), core);
    double halo = HALO * Math.max(length(x), length(y));
    IntToDoubleFunction distance =
        c -> Math.max(beyond(x, places.x()[c]), beyond(y, places.y()[c]));
    DoubleSummaryStatistics strip = range(along, core);
    int from = first(order, c -> strip.getMin() - along[c] <= halo);
    int to = first(order, c -> along[c] - strip.getMax() > halo);
    // The limit holds the window's size where coordinates are wild.
    IntStream near =
        Arrays.stream(order, from, to)
            .filter(c -> distance.applyAsDouble(c) <= halo && Arrays.binarySearch(core, c) < 0)
            .sorted()
            .boxed()
            .sorted(Comparator.comparingDouble(distance::applyAsDouble))
            .limit(core.length / 2)
            .mapToInt(c -> c);
    return IntStream.concat(Arrays.stream(core), near).sorted().toArray();
  }

  private static double beyond(DoubleSummaryStatistics range, double value) {
    return Math.max(range.getMin() - value, value - range.getMax());
  }

  private static DoubleSummaryStatistics range(double[] values, int[] cmps) {
    return Arrays.stream(cmps).mapToDouble(c -> values[c]).summaryStatistics();
  }

  private static double length(DoubleSummaryStatistics range) {
    return range.getMax() - range.getMin();
  }
}
