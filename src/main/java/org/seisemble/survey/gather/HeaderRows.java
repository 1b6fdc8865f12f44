package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.io.segy.Projection;
import org.seisemble.spark.HeaderTable;
import org.seisemble.survey.TraceSelection;

/**
 * The geometry of pre-stack traces, a block at a time.
 *
 * @param table its whole numbers are the selection's, the offset, the CMP number, the inline, the
 *     crossline, any extras and, with SPS files, the mark of a placed trace
 * @param codes those at byte 29 of the traces that are used, in rising order
 * @param surveyed whether SPS files place the traces
 * @param numbered false where the headers' CMP numbers count for nothing
 * @param metres the metres in the file's unit of length
 */
public record HeaderRows(
    HeaderTable table,
    int[] codes,
    boolean surveyed,
    boolean numbered,
    Optional<Projection> projection,
    double metres) {
  private static final int NUMBERING = 4;

  /**
   * Consecutive traces.
   *
   * @param first the first one's index in the file
   * @param seismic which are used: one component's, without auxiliary ones such as time breaks
   * @param shots each trace's source coordinates, in the file's unit
   * @param offsets its stated offset, in that unit
   * @param extras its value of each further header that was asked for
   */
  record Block(
      int first,
      BitSet seismic,
      Places shots,
      Places receivers,
      int[] offsets,
      int[] cdps,
      int[] inlines,
      int[] crosslines,
      int[][] extras) {
    int size() {
      return cdps.length;
    }

    Places midpoints() {
      Places midpoints = Places.ofSize(size());
      Arrays.setAll(midpoints.x(), t -> (shots.x()[t] + receivers.x()[t]) / 2);
      Arrays.setAll(midpoints.y(), t -> (shots.y()[t] + receivers.y()[t]) / 2);
      return midpoints;
    }

    /** Returns the used traces that have a coordinate. */
    IntStream located() {
      return seismic.stream()
          .filter(
              t ->
                  shots.x()[t] != 0
                      || shots.y()[t] != 0
                      || receivers.x()[t] != 0
                      || receivers.y()[t] != 0);
    }
  }

  /** Takes one of some traces: its place among them, its block, and its place in that. */
  @FunctionalInterface
  interface Visitor {
    void visit(int n, Block block, int t);
  }

  Block block(int block) {
    HeaderTable.Columns columns = table.block(block);
    int[][] wholes = columns.wholes();
    BitSet seismic = TraceSelection.used(codes, wholes[0]);
    int end = wholes.length - (surveyed ? 1 : 0);
    for (int t = 0; surveyed && t < wholes[end].length; t++) {
      if (wholes[end][t] == 0) {
        seismic.clear(t);
      }
    }
    int[][] read = Arrays.copyOfRange(wholes, TraceSelection.HEADERS.size(), end);
    if (!numbered) {
      Arrays.fill(read, 1, NUMBERING, new int[read[0].length]);
    }
    double[][] places = columns.coordinates();
    Places shots = new Places(places[0], places[1]);
    Places receivers = new Places(places[2], places[3]);
    return new Block(
        block * table.split(),
        seismic,
        projection.map(shots::projected).orElse(shots),
        projection.map(receivers::projected).orElse(receivers),
        read[0],
        read[1],
        read[2],
        read[3],
        Arrays.copyOfRange(read, NUMBERING, read.length));
  }

  int count() {
    return table.blocks().count();
  }

  Stream<Block> blocks() {
    return table.blocks().each(this::block);
  }

  /** Visits some traces in the file's order, so that each block is read once. */
  void visit(int[] traces, Visitor visitor) {
    long[] sorted = new long[traces.length];
    Arrays.setAll(sorted, n -> ((long) traces[n] << 32) | n);
    Arrays.sort(sorted);
    for (int at = 0; at < sorted.length; ) {
      Block block = block((int) (sorted[at] >> 32) / table.split());
      for (; at < sorted.length && (sorted[at] >> 32) < block.first + block.size(); at++) {
        visitor.visit((int) sorted[at], block, (int) (sorted[at] >> 32) - block.first);
      }
    }
  }

  HeaderRows projected(Optional<Projection> wanted) {
    return new HeaderRows(table, codes, surveyed, numbered, wanted, metres);
  }
}
