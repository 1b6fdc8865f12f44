package org.seisemble.survey.picks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.engine.dix.solve.CmpProfile;
import org.seisemble.numeric.Scatter;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;

/**
 * The posterior of interval velocity and depth at any CMP, read from the stored ones around it.
 *
 * @param smoothing the deviation of a lateral bell, in CMPs
 */
public record IntervalField(
    Nodes nodes, Store store, double smoothing, CmpProfile.Settings settings) {
  private static final int BLOCK = 32;
  private static final int MOST_VALUES = 1 << 23;

  /**
   * The CMPs that are stored, in order.
   *
   * @param first the first of their pieces; the others differ in their panel
   * @param pieces the piece that holds each
   * @param places its place among that piece's CMPs
   * @param counts how many CMPs each piece has
   */
  public record Nodes(PieceId first, Sites sites, int[] pieces, int[] places, int[] counts) {
    /** Takes each piece's CMPs. */
    public static Nodes of(PieceId first, List<Sites> parts) {
      int[] inlines = parts.stream().flatMapToInt(part -> Arrays.stream(part.inlines())).toArray();
      int[] cdps = parts.stream().flatMapToInt(part -> Arrays.stream(part.cdps())).toArray();
      int[] counts = parts.stream().mapToInt(Sites::count).toArray();
      int[] pieces =
          IntStream.range(0, counts.length)
              .flatMap(p -> IntStream.generate(() -> p).limit(counts[p]))
              .toArray();
      int[] places = Arrays.stream(counts).flatMap(count -> IntStream.range(0, count)).toArray();
      Sites all = new Sites(inlines, cdps);
      int[] order = all.order();
      UnaryOperator<int[]> sorted = values -> Arrays.stream(order).map(k -> values[k]).toArray();
      return new Nodes(first, all.only(order), sorted.apply(pieces), sorted.apply(places), counts);
    }
  }

  /** Returns one realization, whose profiles have no deviations. */
  public IntervalField member(int member) {
    PieceId first = new PieceId(FieldStages.MEMBER, member, 0);
    Nodes own = new Nodes(first, nodes.sites, nodes.pieces, nodes.places, nodes.counts);
    return new IntervalField(own, store, smoothing, settings);
  }

  /** Returns what reads the profile of each of some CMPs, on one thread. */
  public IntFunction<CmpProfile> at(Sites sites) {
    Scatter scatter = nodes.sites.scatter();
    Map<Long, float[][]> blocks = new LinkedHashMap<>(16, 0.75f, true);
    IntFunction<Scatter.Weights> near =
        k -> scatter.smoothed(sites.inlines()[k], sites.cdps()[k], smoothing);
    return k -> new CmpProfile(near.apply(k), node -> rows(node, blocks), settings);
  }

  /** Reads a block of CMPs at a time, and forgets the block that was used longest ago. */
  private float[][] rows(int node, Map<Long, float[][]> blocks) {
    int rows = nodes.first.kind().equals(FieldStages.MEMBER) ? 1 : CmpProfile.ROWS;
    int piece = nodes.pieces[node];
    int from = nodes.places[node] / BLOCK * BLOCK;
    int to = Math.min(nodes.counts[piece], from + BLOCK);
    if (blocks.size() > 4 + MOST_VALUES / (BLOCK * rows * settings.axis().count())) {
      blocks.remove(blocks.keySet().iterator().next());
    }
    PieceId id = new PieceId(nodes.first.kind(), nodes.first.member(), piece);
    float[][] block =
        blocks.computeIfAbsent(
            ((long) piece << 32) + from, unused -> store.file(id).rows(from * rows, to * rows));
    int start = (nodes.places[node] - from) * rows;
    return Arrays.copyOfRange(block, start, start + rows);
  }
}
