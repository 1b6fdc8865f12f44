package org.seisemble.survey.depth;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seisemble.engine.depth.NodeCache;
import org.seisemble.engine.depth.NodeLattice;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;

/** The realizations' NMO velocities at the nodes. A piece holds a block of members for one tile. */
public record StoredNodes(Store store, NodeLattice lattice, int members) {
  public static final int BLOCK = 50;

  public static PieceId piece(int block, int tile) {
    return new PieceId("nodes", block, tile);
  }

  public int blocks() {
    return (members - 1) / BLOCK + 1;
  }

  /** Returns what reads any node, as [member][layer], on one thread. */
  public IntFunction<float[][]> reader() {
    List<NodeLattice.Tile> tiles = lattice.tiles();
    int[] owners = new int[lattice.count()];
    IntStream.range(0, tiles.size())
        .forEach(t -> Arrays.stream(tiles.get(t).core()).forEach(node -> owners[node] = t));
    return new NodeCache(
        node -> {
          int first = BLOCK * Arrays.binarySearch(tiles.get(owners[node]).core(), node);
          return IntStream.range(0, blocks())
              .boxed()
              .flatMap(
                  block ->
                      Arrays.stream(
                          store.file(piece(block, owners[node])).rows(first, first + BLOCK)))
              .limit(members)
              .toArray(float[][]::new);
        });
  }
}
