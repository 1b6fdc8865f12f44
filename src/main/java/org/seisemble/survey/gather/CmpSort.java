package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.seisemble.spark.Blocks;
import org.seisemble.spark.HeaderIndex;

/**
 * Sorts traces into CMPs. The driver counts each CMP's traces, and a task sorts a page of
 * consecutive CMPs from the blocks of headers that reach into it.
 *
 * @param keys each CMP's, in rising order
 * @param starts each CMP's first trace, and last of all the number of traces
 * @param pages each page's first CMP, and last of all the number of CMPs
 * @param least the least key in each block of headers
 * @param most the greatest
 */
record CmpSort(CmpRule rule, long[] keys, int[] starts, int[] pages, long[] least, long[] most) {
  /** The columns of a page: two for each trace, and then three of doubles for each CMP. */
  static final int TRACES = 0;

  static final int OFFSETS = 1;
  static final int MIDPOINT_X = 2;
  static final int MIDPOINT_Y = 3;
  static final int FARTHEST = 4;

  static CmpSort plan(HeaderIndex index, CmpRule rule) {
    Blocks tallies = index.blocks("Counting CMPs", rule, rule.rows().count(), CmpRule::tally);
    Map<Long, Integer> folds = new TreeMap<>();
    LongStream.Builder least = LongStream.builder();
    LongStream.Builder most = LongStream.builder();
    tallies.stream()
        .forEach(
            tally -> {
              int count = tally[0].length;
              IntToLongFunction key = c -> CmpRule.key(tally[0][c], tally[1][c]);
              for (int c = 0; c < count; c++) {
                folds.merge(key.applyAsLong(c), tally[2][c], Integer::sum);
              }
              least.add(count == 0 ? Long.MAX_VALUE : key.applyAsLong(0));
              most.add(count == 0 ? Long.MIN_VALUE : key.applyAsLong(count - 1));
            });
    int[] starts =
        IntStream.concat(IntStream.of(0), folds.values().stream().mapToInt(n -> n)).toArray();
    for (int c = 1; c < starts.length; c++) {
      starts[c] += starts[c - 1];
    }
    int size = index.pageTraces();
    return new CmpSort(
        rule,
        folds.keySet().stream().mapToLong(key -> key).toArray(),
        starts,
        IntStream.range(0, starts.length)
            .filter(c -> c == 0 || c == folds.size() || starts[c] / size > starts[c - 1] / size)
            .toArray(),
        least.build().toArray(),
        most.build().toArray());
  }

  /** Ties go by the shots' places, so that the order of the file changes nothing. */
  int[][] page(Integer page) {
    int from = pages[page];
    int to = pages[page + 1];
    int size = starts[to] - starts[from];
    int[] traces = new int[size];
    float[] distances = new float[size];
    Places shots = Places.ofSize(size);
    Places midpoints = Places.ofSize(size);
    int[] next = Arrays.copyOfRange(starts, from, to);
    for (int b = 0; b < least.length; b++) {
      if (least[b] > keys[to - 1] || most[b] < keys[from]) {
        continue;
      }
      HeaderRows.Block block = rule.rows().block(b);
      long[] own = rule.keys(block);
      for (int t = 0; t < own.length; t++) {
        if (own[t] >= keys[from]
            && own[t] <= keys[to - 1]
            && block.seismic().get(t)
            && rule.wants(own[t], rule.distance(block, t))) {
          int n = next[Arrays.binarySearch(keys, from, to, own[t]) - from]++ - starts[from];
          traces[n] = block.first() + t;
          distances[n] = rule.distance(block, t);
          shots.x()[n] = block.shots().x()[t];
          shots.y()[n] = block.shots().y()[t];
          midpoints.x()[n] = (shots.x()[n] + block.receivers().x()[t]) / 2;
          midpoints.y()[n] = (shots.y()[n] + block.receivers().y()[t]) / 2;
        }
      }
    }
    Comparator<Integer> nearer =
        Comparator.<Integer>comparingDouble(n -> distances[n])
            .thenComparingDouble(n -> shots.x()[n])
            .thenComparingDouble(n -> shots.y()[n]);
    int[] order = new int[size];
    Places means = Places.ofSize(to - from);
    double[] farthest = new double[to - from];
    for (int c = 0; c < to - from; c++) {
      int first = starts[from + c] - starts[from];
      int end = starts[from + c + 1] - starts[from];
      int[] own = IntStream.range(first, end).boxed().sorted(nearer).mapToInt(n -> n).toArray();
      System.arraycopy(own, 0, order, first, own.length);
      Places sorted = midpoints.only(own);
      means.x()[c] = Arrays.stream(sorted.x()).average().orElseThrow();
      means.y()[c] = Arrays.stream(sorted.y()).average().orElseThrow();
      farthest[c] = distances[own[own.length - 1]];
    }
    return new int[][] {
      Arrays.stream(order).map(n -> traces[n]).toArray(),
      Arrays.stream(order).map(n -> Float.floatToRawIntBits(distances[n])).toArray(),
      Blocks.ofDoubles(means.x()),
      Blocks.ofDoubles(means.y()),
      Blocks.ofDoubles(farthest)
    };
  }
}
