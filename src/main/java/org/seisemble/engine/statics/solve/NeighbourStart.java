package org.seisemble.engine.statics.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;

/**
 * A start from the {@link StationLink}s, which need no CMP to be aligned. Shots and receivers each
 * grow from a random station, and the station with the clearest evidence from those already placed
 * is placed next. Structure leaks into the result as a slow error, which the stack's power then
 * removes.
 */
final class NeighbourStart {
  private record Offer(int station, double value, float strength) {}

  private final Correlations tables;
  private final List<List<Integer>> links;
  private final double[] statics;

  private NeighbourStart(Correlations tables) {
    this.tables = tables;
    statics = new double[tables.spread.stations()];
    Arrays.fill(statics, Double.NaN);
    links = Stream.<List<Integer>>generate(ArrayList::new).limit(statics.length).toList();
    for (int n = 0; n < tables.links.size(); n++) {
      if (tables.live(tables.pairs.count() + n)) {
        links.get(tables.links.get(n).from()).add(n);
        links.get(tables.links.get(n).to()).add(n);
      }
    }
  }

  /** Returns the largest lag that a link needs: two statics, and some dip. */
  static int reach(SearchRange search) {
    return 2 * search.mostShift() + 3;
  }

  static double[] of(Correlations tables, RandomStream random) {
    NeighbourStart start = new NeighbourStart(tables);
    int stations = start.statics.length;
    int root = random.nextInt(stations);
    for (int k = 0; k < stations; k++) {
      start.grow((root + k) % stations);
    }
    return start.statics;
  }

  /** Places all that is linked to a station, with a mean of zero. */
  private void grow(int root) {
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble(Offer::strength)
                .reversed()
                .thenComparingInt(Offer::station));
    offers.add(new Offer(root, 0, 0));
    List<Integer> placed = new ArrayList<>();
    while (!offers.isEmpty()) {
      int station = offers.remove().station();
      if (Double.isNaN(statics[station])) {
        statics[station] = station == root ? 0 : offer(station).value();
        placed.add(station);
        links.get(station).stream()
            .map(n -> other(n, station))
            .filter(k -> Double.isNaN(statics[k]))
            .forEach(k -> offers.add(offer(k)));
      }
    }
    double mean = placed.stream().mapToDouble(k -> statics[k]).average().orElse(0);
    placed.forEach(k -> statics[k] -= mean);
  }

  private int other(int link, int station) {
    return tables.links.get(link).from() + tables.links.get(link).to() - station;
  }

  private Offer offer(int station) {
    List<Integer> known =
        links.get(station).stream().filter(n -> !Double.isNaN(statics[other(n, station)])).toList();
    double centre =
        known.stream().mapToDouble(n -> statics[other(n, station)]).average().orElseThrow();
    int reach = reach(tables.search);
    float[] curve = new float[2 * reach + 1];
    for (int n : known) {
      int middle = tables.centre(tables.pairs.count() + n);
      float[] row = Arrays.copyOfRange(tables.values, middle - reach - 1, middle + reach + 2);
      int sign = tables.links.get(n).to() == station ? 1 : -1;
      for (int k = 0; k < curve.length; k++) {
        curve[k] +=
            Traces.at(
                row,
                (float) (reach + 1 + sign * (centre + k - reach - statics[other(n, station)])));
      }
    }
    double peak = Traces.peak(curve);
    return new Offer(station, centre + peak - reach, Traces.at(curve, (float) peak));
  }
}
