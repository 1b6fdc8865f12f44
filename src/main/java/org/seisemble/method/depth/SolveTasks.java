package org.seisemble.method.depth;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.depth.DeltaPrior;
import org.seisemble.engine.depth.DepthColumn;
import org.seisemble.engine.depth.LayerFrame;
import org.seisemble.engine.depth.NodeLattice;
import org.seisemble.engine.depth.NodePick;
import org.seisemble.engine.depth.PickPool;
import org.seisemble.engine.depth.TileSystem;
import org.seisemble.engine.depth.VarianceFit;
import org.seisemble.engine.depth.VelocityPrior;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;
import org.seisemble.survey.depth.StoredNodes;

/**
 * The tasks that turn one round's stored picks into velocities. A piece's panel is a tile.
 *
 * @param picks the first of the picks' pieces
 * @param run how many nodes each of them has
 */
record SolveTasks(
    Store store, PieceId picks, int run, NodeLattice lattice, VelocityPrior prior, long seed) {
  /** The prior is fitted to this many places, each with about so many picks. */
  private static final int FITTED_PLACES = 3;

  private static final int FITTED_PICKS = 400;

  record Deviations(double[] ofTerms) {}

  /**
   * A tile's mean.
   *
   * @param statics the long ones at its knots
   * @param layers its core's velocities, and then its etas
   */
  record Solution(
      double misfit, double noise, double[] knots, double[] statics, float[][] layers) {}

  /** The long statics of a block of members, as [member][knot]. */
  record DrawnStatics(float[][] members) {}

  private TileSystem system(int[] nodes) {
    int layers = prior.frame().layers();
    int size = PickPool.size(layers);
    return TileSystem.of(
        prior,
        lattice,
        nodes,
        node ->
            Arrays.stream(
                    store
                        .file(new PieceId(picks.kind(), 0, node / run))
                        .rows(node % run * size, (node % run + 1) * size))
                .map(row -> NodePick.of(row, layers))
                .toList());
  }

  Piece<Deviations> fit() {
    int nodes = FITTED_PICKS / PickPool.size(prior.frame().layers());
    return Piece.ofFigures(
        new Deviations(
            VarianceFit.of(
                lattice.patches(FITTED_PLACES, nodes).stream().map(this::system).toList())));
  }

  Piece<Solution> solve(PieceId id) {
    NodeLattice.Tile tile = lattice.tiles().get(id.panel());
    TileSystem system = system(tile.nodes());
    TileSystem.TileModel mean = system.mean();
    return Piece.ofFigures(
        new Solution(
            system.misfit(),
            system.noise(),
            Arrays.stream(system.knots()).asDoubleStream().toArray(),
            mean.statics(),
            Stream.of(mean.velocities(), mean.etas())
                .flatMap(all -> core(tile).mapToObj(site -> all[site]))
                .toArray(float[][]::new)));
  }

  private static IntStream core(NodeLattice.Tile tile) {
    return Arrays.stream(tile.core()).map(node -> Arrays.binarySearch(tile.nodes(), node));
  }

  /** Draws the block of members that is numbered as the piece's member. */
  Piece<DrawnStatics> realize(PieceId id) {
    NodeLattice.Tile tile = lattice.tiles().get(id.panel());
    TileSystem system = system(tile.nodes());
    int pairs = StoredNodes.BLOCK / 2;
    List<TileSystem.TileModel> members =
        IntStream.range(id.member() * pairs, (id.member() + 1) * pairs)
            .boxed()
            .flatMap(pair -> system.pair(purpose -> new RandomStream(seed, pair, purpose)).stream())
            .toList();
    return new Piece<>(
        core(tile)
            .boxed()
            .flatMap(site -> members.stream().map(member -> member.velocities()[site]))
            .toArray(float[][]::new),
        new DrawnStatics(
            members.stream()
                .map(member -> Traces.narrow(member.statics()))
                .toArray(float[][]::new)));
  }

  /** Returns each source's variance in the depths of some times, under a node of a tile's core. */
  List<DepthResult.Budget> budgets(NodeLattice.Tile tile, DeltaPrior delta) {
    TileSystem system = system(tile.nodes());
    int node = tile.core()[tile.core().length / 2];
    double[] velocities =
        Traces.widen(system.mean().velocities()[Arrays.binarySearch(tile.nodes(), node)]);
    LayerFrame frame = prior.frame();
    return Arrays.stream(frame.markers())
        .skip(frame.firstRock())
        .mapToObj(
            time -> {
              double[] spans = DepthColumn.spansAbove(frame.bases(frame.markers()), time);
              double[] thicknesses =
                  Traces.plus(new double[spans.length], 0.5, Traces.times(spans, velocities));
              Map<VelocityPrior.Source, Double> variances = system.budget(node, spans);
              variances.put(VelocityPrior.Source.DELTA, delta.variance(thicknesses));
              return new DepthResult.Budget(
                  time,
                  Arrays.stream(thicknesses).sum(),
                  Arrays.stream(VelocityPrior.Source.values())
                      .mapToDouble(
                          source -> Math.sqrt(Math.max(0, variances.getOrDefault(source, 0.0))))
                      .toArray());
            })
        .toList();
  }
}
