package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.seisemble.spark.Blocks;
import org.seisemble.spark.HeaderIndex;

/**
 * What decides how a survey's traces are grouped. Only the traces that are used count, but for the
 * last two.
 *
 * @param located how many of each block's traces have a coordinate
 * @param shots whether the shots' coordinates vary; and so on
 * @param blankCdps whether every CDP number is 0
 * @param offsets whether any trace states an offset
 * @param crosslinesAreCdps whether the two headers agree on every trace
 */
public record HeaderFacts(
    int used,
    int[] located,
    boolean shots,
    boolean receivers,
    boolean cdps,
    boolean inlines,
    boolean crosslines,
    boolean blankCdps,
    boolean offsets,
    boolean crosslinesAreCdps) {
  private static final int FIELDS = 7;

  /** The task, whose block has four counts and then each field's range. */
  record Count(HeaderRows rows) {
    int[][] of(Integer number) {
      HeaderRows.Block block = rows.block(number);
      List<IntToDoubleFunction> fields =
          List.of(
              t -> block.shots().x()[t],
              t -> block.shots().y()[t],
              t -> block.receivers().x()[t],
              t -> block.receivers().y()[t],
              t -> block.cdps()[t],
              t -> block.inlines()[t],
              t -> block.crosslines()[t]);
      int[] counts = {
        block.seismic().cardinality(),
        (int) block.located().count(),
        Arrays.stream(block.offsets()).anyMatch(offset -> offset != 0) ? 1 : 0,
        Arrays.equals(block.cdps(), block.crosslines()) ? 0 : 1
      };
      double[] ranges =
          fields.stream()
              .map(field -> block.seismic().stream().mapToDouble(field).summaryStatistics())
              .flatMapToDouble(range -> DoubleStream.of(range.getMin(), range.getMax()))
              .toArray();
      return new int[][] {counts, Blocks.ofDoubles(ranges)};
    }
  }

  static HeaderFacts of(HeaderIndex index, HeaderRows rows) {
    List<int[][]> blocks =
        index.blocks("Checking headers", new Count(rows), rows.count(), Count::of).stream()
            .toList();
    IntUnaryOperator total = k -> blocks.stream().mapToInt(block -> block[0][k]).sum();
    double[] least = new double[FIELDS];
    double[] most = new double[FIELDS];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    for (int[][] block : blocks) {
      double[] ranges = Blocks.doubles(block[1]);
      Arrays.setAll(least, k -> Math.min(least[k], ranges[2 * k]));
      Arrays.setAll(most, k -> Math.max(most[k], ranges[2 * k + 1]));
    }
    IntPredicate varies = k -> least[k] < most[k];
    return new HeaderFacts(
        total.applyAsInt(0),
        blocks.stream().mapToInt(block -> block[0][1]).toArray(),
        varies.test(0) || varies.test(1),
        varies.test(2) || varies.test(3),
        varies.test(4),
        varies.test(5),
        varies.test(6),
        least[4] == 0 && most[4] == 0,
        total.applyAsInt(2) > 0,
        total.applyAsInt(3) == 0);
  }
}
