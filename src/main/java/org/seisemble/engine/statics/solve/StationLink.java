package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Two nearby stations of one kind. Their traces to a common third station have nearly the same
 * midpoint, so the sum of those traces' correlations peaks at the difference of the two statics.
 *
 * @param from the lower station
 * @param to the higher
 */
record StationLink(int from, int to) {
  private static final int NEAREST = 4;

  /** Links each station to the nearest ones of its kind. */
  static List<StationLink> all(Spread spread) {
    Set<StationLink> links = new HashSet<>();
    for (int k = 0; k < spread.stations(); k++) {
      int[] nearest = new int[NEAREST];
      double[] distances = new double[NEAREST];
      Arrays.fill(nearest, k);
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
      int end = k < spread.shots() ? spread.shots() : spread.stations();
      for (int other = k < spread.shots() ? 0 : spread.shots(); other < end; other++) {
        double dx = spread.x()[other] - spread.x()[k];
        double dy = spread.y()[other] - spread.y()[k];
        int place = NEAREST;
        while (other != k && place > 0 && dx * dx + dy * dy < distances[place - 1]) {
          place--;
        }
        if (place < NEAREST) {
          System.arraycopy(nearest, place, nearest, place + 1, NEAREST - 1 - place);
          System.arraycopy(distances, place, distances, place + 1, NEAREST - 1 - place);
          nearest[place] = other;
          distances[place] = dx * dx + dy * dy;
        }
      }
      for (int other : nearest) {
        links.add(new StationLink(Math.min(k, other), Math.max(k, other)));
      }
    }
    return links.stream()
        .filter(link -> link.from != link.to)
        .sorted(Comparator.comparingInt(StationLink::from).thenComparingInt(StationLink::to))
        .toList();
  }
}
