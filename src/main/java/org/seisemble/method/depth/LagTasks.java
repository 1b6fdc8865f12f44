package org.seisemble.method.depth;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.depth.PickPool;
import org.seisemble.engine.depth.StationRefinement;
import org.seisemble.engine.moveout.TraceLag;
import org.seisemble.engine.statics.solve.CmpBlocks;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;
import org.seisemble.survey.depth.NodeBins;
import org.seisemble.survey.gather.SortedStations;
import org.seisemble.survey.gather.StoredBlocks;

/**
 * The tasks that read how each trace lay against its stack in a round. A task's lags follow its
 * picks in their piece, in the order of the bins, with as many in a row as fit.
 *
 * @param kind that of the round's pieces
 */
record LagTasks(Store store, String kind, NodeBins bins, int layers, SortedStations stations) {
  private static final int VALUES = 4;

  static List<float[]> rows(List<TraceLag> lags, int length) {
    List<float[]> rows = new ArrayList<>();
    for (int first = 0; first < lags.size(); first += length / VALUES) {
      FloatBuffer row = FloatBuffer.allocate(length);
      for (TraceLag lag : lags.subList(first, Math.min(lags.size(), first + length / VALUES))) {
        row.put(lag.lag())
            .put(lag.correlation())
            .put(lag.reversedLag())
            .put(lag.reversedCorrelation());
      }
      rows.add(row.array());
    }
    return rows;
  }

  StationRefinement.Block read(Integer task) {
    Spread spread = stations.of(cmps(task));
    PieceFile file = store.file(new PieceId(kind, 0, task));
    int inARow = file.rows(0, 1)[0].length / VALUES;
    int first = (int) bins.nodes(task).count() * PickPool.size(layers);
    float[][] rows = file.rows(first, first + (spread.traces() + inARow - 1) / inARow);
    return new StationRefinement.Block(
        spread,
        IntStream.range(0, spread.traces())
            .mapToObj(t -> lag(rows[t / inARow], t % inARow * VALUES))
            .toList());
  }

  private static TraceLag lag(float[] row, int at) {
    return new TraceLag(row[at], row[at + 1], row[at + 2], row[at + 3]);
  }

  private int[] cmps(int task) {
    return bins.nodes(task).flatMap(node -> Arrays.stream(bins.cmps()[node])).toArray();
  }

  /** Returns the blocks, for passes that the cluster makes over a large survey. */
  CmpBlocks<StationRefinement.Block> blocks(Cluster cluster) {
    int[] sizes = IntStream.range(0, tasks()).map(task -> stations.traces(cmps(task))).toArray();
    return StoredBlocks.of(cluster, "Refitting statics", this, sizes, LagTasks::read);
  }

  /** Returns them for this process to read. */
  CmpBlocks<StationRefinement.Block> here() {
    return new CmpBlocks.Here<>(CmpBlocks.onDemand(tasks(), this::read));
  }

  private int tasks() {
    return bins.pieces(kind).size();
  }
}
