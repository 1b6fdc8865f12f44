package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Neighbours;

/**
 * The patches that are held back, dealt into folds. A patch is a trace, or on a map a square about
 * as wide as a usual gap.
 *
 * @param side in cells
 * @param ofData each datum's patch
 */
record Patches(int side, int[] ofData) {
  private static final int FOLDS = 10;
  private static final int MOST_IN_A_FOLD = 20_000;
  private static final int SAMPLE = 1000;
  private static final int ENOUGH_DATA = 2000;
  private static final int ENOUGH_PATCHES = 30;

  static Patches of(KnownCells known) {
    int side = known.traces() ? 1 : side(known);
    int rows = known.rows();
    // The cells are shuffled, so numbering patches as they are met shuffles those too.
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] ofData = new int[known.count()];
    for (int k = 0; k < ofData.length; k++) {
      int cell = known.cells()[k];
      ofData[k] =
          numbers.computeIfAbsent(
              cell / rows / side * rows + (known.traces() ? 0 : cell % rows / side),
              unused -> numbers.size());
    }
    return new Patches(side, ofData);
  }

  private static int side(KnownCells known) {
    Metric metric = Metric.of(1, 0, 0);
    Neighbours search = metric.search(known.cells(), known.rows());
    int[] unknown = known.unknown();
    int rows = known.rows();
    RandomStream random = new RandomStream(0, 0, "gaps");
    double[] distances =
        IntStream.range(0, unknown.length == 0 ? 0 : SAMPLE)
            .map(n -> unknown[random.nextInt(unknown.length)])
            .mapToDouble(
                cell -> {
                  int near = known.cells()[metric.nearest(search, cell, rows, known.count(), 1)[0]];
                  int across = near / rows - cell / rows;
                  return Math.sqrt(metric.square(across, near % rows - cell % rows));
                })
            .sorted()
            .toArray();
    var columns = Arrays.stream(known.cells()).map(cell -> cell / rows).summaryStatistics();
    var down = Arrays.stream(known.cells()).map(cell -> cell % rows).summaryStatistics();
    double widest =
        Math.max(columns.getMax() - columns.getMin(), down.getMax() - down.getMin()) / 16.0;
    return (int)
        Math.max(1, Math.min(widest, distances.length == 0 ? 1 : 2 * distances[SAMPLE / 2] + 1));
  }

  /** Returns the places of the data that are judged, fold by fold. */
  int[][] held() {
    return IntStream.range(0, folds())
        .mapToObj(fold -> Arrays.stream(data(fold, true)).limit(MOST_IN_A_FOLD).toArray())
        .toArray(int[][]::new);
  }

  /** Tells which of two halves a datum's patch is in. */
  boolean half(int place) {
    return (ofData[place] + ofData[place] / FOLDS) % 2 == 0;
  }

  /** Returns how many of the folds give enough data to judge by. */
  private int folds() {
    int patches = Arrays.stream(ofData).max().orElseThrow() + 1;
    return (int)
        Math.min(
            Math.min(FOLDS, patches),
            Math.ceil(
                FOLDS
                    * Math.max(
                        (double) ENOUGH_DATA / ofData.length, (double) ENOUGH_PATCHES / patches)));
  }

  /** Returns the places of the data that a fold holds back, or of the others. */
  int[] data(int fold, boolean held) {
    return IntStream.range(0, ofData.length)
        .filter(k -> (ofData[k] % FOLDS == fold) == held)
        .toArray();
  }
}
