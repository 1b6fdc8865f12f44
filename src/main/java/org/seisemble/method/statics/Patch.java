package org.seisemble.method.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.engine.statics.solve.Pairs;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.survey.gather.Places;

/**
 * A panel of CMPs: those whose traces it answers for, and a halo that steadies their stations.
 *
 * @param core the first, in rising order
 * @param window both together, in rising order
 */
record Patch(int[] core, int[] window) {
  /** The halo's width, as a share of the core's longer side. */
  private static final double HALO = 0.1;

  /** Halves a survey along its longer side until each core has at most some pairs. */
  static List<Patch> cut(Spread spread, Places places, long mostPairs) {
    int[] all = IntStream.range(0, spread.cmps()).toArray();
    List<int[]> cores = new ArrayList<>();
    split(spread, places, all, (int) ((pairs(spread, all) - 1) / mostPairs + 1), cores);
    return cores.stream().map(core -> new Patch(core, withHalo(places, core))).toList();
  }

  static long pairs(Spread spread, int[] cmps) {
    // A trace costs about as much again as two pairs, which matters at low fold.
    return Arrays.stream(cmps)
        .mapToLong(c -> Pairs.within(spread.fold(c)) + 2L * spread.fold(c))
        .sum();
  }

  private static void split(
      Spread spread, Places places, int[] cmps, int parts, List<int[]> cores) {
    if (parts < 2 || cmps.length < 2) {
      cores.add(Arrays.stream(cmps).sorted().toArray());
      return;
    }
    double[] along =
        length(range(places.x(), cmps)) >= length(range(places.y(), cmps))
            ? places.x()
            : places.y();
    int[] sorted =
        Arrays.stream(cmps)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> along[c]))
            .mapToInt(c -> c)
            .toArray();
    int fewer = parts / 2;
    long left = pairs(spread, sorted) * fewer / parts;
    int middle = 0;
    while (middle < sorted.length - 1 && (middle == 0 || left > 0)) {
      left -= pairs(spread, new int[] {sorted[middle++]});
    }
    split(spread, places, Arrays.copyOf(sorted, middle), fewer, cores);
    split(spread, places, Arrays.copyOfRange(sorted, middle, sorted.length), parts - fewer, cores);
  }

  private static int[] withHalo(Places places, int[] core) {
    DoubleSummaryStatistics x = range(places.x(), core);
    DoubleSummaryStatistics y = range(places.y(), core);
    double halo = HALO * Math.max(length(x), length(y));
    IntToDoubleFunction distance =
        c -> Math.max(beyond(x, places.x()[c]), beyond(y, places.y()[c]));
    // The limit holds the window's size where coordinates are wild.
    IntStream near =
        IntStream.range(0, places.x().length)
            .filter(c -> distance.applyAsDouble(c) <= halo && Arrays.binarySearch(core, c) < 0)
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

  /** Returns the places in the window's part of the core's traces. */
  int[] coreTraces(Spread part) {
    return Arrays.stream(core)
        .map(c -> Arrays.binarySearch(window, c))
        .flatMap(c -> IntStream.range(part.starts()[c], part.starts()[c + 1]))
        .toArray();
  }
}
