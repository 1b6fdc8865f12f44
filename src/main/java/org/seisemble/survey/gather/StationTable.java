package org.seisemble.survey.gather;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.seisemble.spark.Blocks;

/**
 * The distinct shots, or the distinct receivers.
 *
 * @param keys what tells each apart, in rising order: its coordinates, or its header's value and 0
 * @param places the coordinates of each one's first trace
 */
public record StationTable(Kind kind, Places keys, Places places) {
  /**
   * What tells stations apart.
   *
   * @param extra which of the extra headers numbers them; -1 where their coordinates do
   */
  public record Kind(boolean shots, int extra) {
    private Places coordinates(HeaderRows.Block block) {
      return shots ? block.shots() : block.receivers();
    }

    private Places.Place key(HeaderRows.Block block, int t) {
      return extra < 0 ? coordinates(block).at(t) : new Places.Place(block.extras()[extra][t], 0);
    }
  }

  /** The task, whose block has the keys and the places of the stations in a block of headers. */
  record Search(HeaderRows rows, Kind kind) {
    int[][] of(Integer number) {
      HeaderRows.Block block = rows.block(number);
      Map<Places.Place, Places.Place> found = new LinkedHashMap<>();
      block.seismic().stream()
          .forEach(t -> found.putIfAbsent(kind.key(block, t), kind.coordinates(block).at(t)));
      return Stream.of(Places.of(found.keySet()), Places.of(found.values()))
          .flatMap(each -> Stream.of(each.x(), each.y()))
          .map(Blocks::ofDoubles)
          .toArray(int[][]::new);
    }
  }

  static StationTable of(Headers headers, Kind kind) {
    Map<Places.Place, Places.Place> found =
        new TreeMap<>(
            Comparator.comparingDouble(Places.Place::x).thenComparingDouble(Places.Place::y));
    headers
        .index()
        .blocks(
            kind.shots ? "Finding shots" : "Finding receivers",
            new Search(headers.rows(), kind),
            headers.rows().count(),
            Search::of)
        .stream()
        .forEach(
            block -> {
              Places keys = new Places(Blocks.doubles(block[0]), Blocks.doubles(block[1]));
              Places places = new Places(Blocks.doubles(block[2]), Blocks.doubles(block[3]));
              for (int k = 0; k < keys.x().length; k++) {
                found.putIfAbsent(keys.at(k), places.at(k));
              }
            });
    return new StationTable(kind, Places.of(found.keySet()), Places.of(found.values()));
  }

  int count() {
    return keys.x().length;
  }

  /** Returns the station of a trace that is used. */
  int of(HeaderRows.Block block, int t) {
    Places.Place key = kind.key(block, t);
    int low = 0;
    int high = count() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      double x = keys.x()[middle];
      if (x < key.x() || (x == key.x() && keys.y()[middle] < key.y())) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
