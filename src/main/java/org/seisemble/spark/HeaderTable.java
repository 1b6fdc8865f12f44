package org.seisemble.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;

/**
 * Some fields of every trace header, in blocks of consecutive traces.
 *
 * @param blocks each has the range of its first times, the whole numbers, and then the coordinates
 * @param split the traces in each block but the last
 * @param wholes how many of the fields are whole numbers
 */
public record HeaderTable(Blocks blocks, int traces, int split, int wholes) {
  /**
   * The fields of some traces, as [field][trace], which must not be changed.
   *
   * @param coordinates with their scalar applied
   */
  public record Columns(int[][] wholes, double[][] coordinates) {}

  record Request(SegyFile file, List<HeaderKey> wholes, List<HeaderKey> coordinates, int split) {
    int[][] read(Integer block) {
      int first = block * split;
      int count = Math.min(split, file.traces() - first);
      int[][] numbers = new int[wholes.size()][count];
      double[][] places = new double[coordinates.size()][count];
      var delays = new DoubleSummaryStatistics();
      try (TraceReader reader = file.reader()) {
        for (int t = 0; t < count; t++) {
          TraceHeader header = reader.header(first + t);
          for (int k = 0; k < numbers.length; k++) {
            numbers[k][t] = header.get(wholes.get(k));
          }
          for (int k = 0; k < places.length; k++) {
            places[k][t] = header.coordinate(coordinates.get(k));
          }
          delays.accept(header.delay());
        }
      }
      List<int[]> columns = new ArrayList<>();
      columns.add(Blocks.ofDoubles(delays.getMin(), delays.getMax()));
      columns.addAll(Arrays.asList(numbers));
      Arrays.stream(places).map(Blocks::ofDoubles).forEach(columns::add);
      return columns.toArray(int[][]::new);
    }
  }

  /** Returns all fields of a block's traces. */
  public Columns block(int block) {
    int[][] columns = blocks.read(block, 1, Integer.MAX_VALUE);
    return new Columns(
        Arrays.copyOf(columns, wholes),
        Arrays.stream(columns, wholes, columns.length)
            .map(Blocks::doubles)
            .toArray(double[][]::new));
  }

  /** Returns the first few whole numbers of a block's traces. */
  public int[][] wholes(int block, int count) {
    return blocks.read(block, 1, 1 + count);
  }

  /** Returns the whole numbers of all traces. */
  public int[][] allWholes() {
    int[][] all = new int[wholes][traces];
    for (int block = 0; block < blocks.count(); block++) {
      int[][] own = wholes(block, wholes);
      for (int k = 0; k < wholes; k++) {
        System.arraycopy(own[k], 0, all[k], block * split, own[k].length);
      }
    }
    return all;
  }

  /** Returns a reader of one whole number by trace, for one thread. It keeps the last block. */
  public IntUnaryOperator field(int field) {
    return new IntUnaryOperator() {
      private int block = -1;
      private int[] values = new int[0];

      @Override
      public int applyAsInt(int trace) {
        if (trace / split != block) {
          block = trace / split;
          values = blocks.read(block, 1 + field, 2 + field)[0];
        }
        return values[trace % split];
      }
    };
  }

  /** Returns the range of the traces' first times. */
  public DoubleSummaryStatistics delays() {
    return blocks
        .each(block -> Blocks.doubles(blocks.read(block, 0, 1)[0]))
        .flatMapToDouble(Arrays::stream)
        .summaryStatistics();
  }
}
