package org.seisemble.engine.statics.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A survey cut into overlapping panels, which are solved apart.
 *
 * @param list the panels
 */
public record Panels(Spread spread, List<Panel> list) {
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
  public static Panels cut(Spread spread, double[] x, double[] y, long mostPairs) {
    Places places = new Places(x, y);
    int[] all = IntStream.range(0, spread.cmps()).toArray();
    List<int[]> cores = new ArrayList<>();
    split(spread, places, all, (int) ((pairs(spread, all) - 1) / mostPairs + 1), cores);
    return new Panels(
        spread, cores.stream().map(core -> new Panel(core, withHalo(places, core))).toList());
  }

  /** Returns how many panels there are. */
  public int count() {
    return list.size();
  }

  /** Returns a panel's window as a survey of its own. */
  public Spread.Part part(int panel) {
    return spread.part(list.get(panel).window);
  }

  /** Returns the size of each panel's correlations. */
  public LongStream bytes(SearchRange search) {
    return list.stream().mapToLong(panel -> pairs(spread, panel.window) * search.pairBytes());
  }

  /** Gathers a value for each trace from the panels' cores. */
  double[] byTrace(IntFunction<float[]> ofPanel) {
    double[] values = new double[spread.traces()];
    for (int p = 0; p < count(); p++) {
      float[] own = ofPanel.apply(p);
      int[] traces = spread.tracesOf(list.get(p).core);
      IntStream.range(0, traces.length).forEach(n -> values[traces[n]] = own[n]);
    }
    return values;
  }

  private static long pairs(Spread spread, int[] cmps) {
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
}
