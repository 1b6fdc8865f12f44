package org.seisemble.survey.depth;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seisemble.engine.depth.NodeLattice;
import org.seisemble.spark.PieceId;
import org.seisemble.survey.picks.Sites;

/**
 * The CMPs that lie nearest to each node, and the runs of nodes that make one task.
 *
 * @param run how many nodes a task has
 */
public record NodeBins(int[][] cmps, int run) {
  private static final int CMPS_A_TASK = 10;

  /** Takes up to some evenly spread CMPs for each node. */
  public static NodeBins of(NodeLattice lattice, Sites sites, int most) {
    Map<Integer, List<Integer>> all =
        IntStream.range(0, sites.count())
            .boxed()
            .collect(
                Collectors.groupingBy(c -> lattice.nearest(sites.inlines()[c], sites.cdps()[c])));
    int[][] cmps =
        IntStream.range(0, lattice.count())
            .mapToObj(node -> all.getOrDefault(node, List.of()))
            .map(own -> Arrays.stream(Sites.spread(most, own.size())).map(own::get).toArray())
            .toArray(int[][]::new);
    double usual = Arrays.stream(cmps).mapToInt(own -> own.length).average().orElseThrow();
    return new NodeBins(cmps, (int) Math.ceil(CMPS_A_TASK / usual));
  }

  /** Returns a piece for each task. */
  public List<PieceId> pieces(String kind) {
    return IntStream.rangeClosed(0, (cmps.length - 1) / run)
        .mapToObj(task -> new PieceId(kind, 0, task))
        .toList();
  }

  public IntStream nodes(int task) {
    return IntStream.range(task * run, Math.min(cmps.length, (task + 1) * run));
  }
}
