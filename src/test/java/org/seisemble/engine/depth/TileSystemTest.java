package org.seisemble.engine.depth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Scatter;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/** Picks that are linear in the unknowns, as rms velocities are, on a line of 60 nodes. */
class TileSystemTest {
  private static final NodeLattice LATTICE =
      new NodeLattice(new Axis(0, 1, 1), new Axis(0, 10, 60), 1, 800);
  private static final LayerFrame FRAME = LayerFrame.of(new double[] {0.5, 1}, false, 0.05);
  private static final int LAYERS = FRAME.layers();
  private static final double[] SPANS = DepthColumn.spansAbove(FRAME.bases(FRAME.markers()), 0.9);

  private static VelocityPrior prior() {
    float[][] velocities = new float[LATTICE.count()][LAYERS];
    Arrays.stream(velocities).forEach(own -> Arrays.fill(own, 2500));
    return VelocityPrior.of(
        FRAME, new NodeModel(LATTICE, velocities, velocities), false, false, 0.05);
  }

  /** Each pick is half of the mean unknown above it. */
  private static List<NodePick> picks(int node, double scatter) {
    RandomStream random = new RandomStream(1, node, "picks");
    return IntStream.range(0, PickPool.size(LAYERS))
        .mapToObj(
            band -> {
              float[] row = new float[LAYERS];
              int above = Math.min(LAYERS, 2 * band + 2);
              Arrays.fill(row, 0, above, 0.5f / above);
              float value = (float) (0.03 * Math.sin(node / 9.0) + scatter * random.nextGaussian());
              return new NodePick(
                  value,
                  0,
                  band < PickPool.velocityBands(LAYERS) ? 0.002f : 0,
                  0.004f,
                  4,
                  row,
                  new float[LAYERS],
                  new float[0]);
            })
        .toList();
  }

  private static TileSystem system(int[] nodes) {
    return TileSystem.of(prior(), LATTICE, nodes, node -> picks(node, 0.002));
  }

  private static double depth(TileSystem.TileModel model, int site) {
    return Traces.dot(Traces.widen(model.velocities()[site]), SPANS) / 2;
  }

  private static List<TileSystem.TileModel> members(TileSystem system) {
    return IntStream.range(0, 200)
        .boxed()
        .flatMap(pair -> system.pair(purpose -> new RandomStream(1, pair, purpose)).stream())
        .toList();
  }

  @Test
  void theMembersScatterAsTheSourcesAddUp() {
    TileSystem system = system(IntStream.range(0, 12).toArray());
    Moments depths = new Moments();
    members(system).forEach(member -> depths.add(depth(member, 5)));
    assertThat(depths.variance())
        .isCloseTo(
            system.budget(5, SPANS).values().stream().mapToDouble(part -> part).sum(),
            withinPercentage(25));
    assertThat(depths.mean())
        .isCloseTo(1125 * Math.sqrt(1 + 0.06 * Math.sin(5 / 9.0)), withinPercentage(0.4));
  }

  @Test
  void twoTilesGiveNearlyTheSameMemberWhereTheyMeet() {
    List<NodeLattice.Tile> tiles = LATTICE.tiles();
    int node = tiles.get(1).core()[0];
    List<double[]> depths =
        Stream.of(tiles.get(0), tiles.get(1))
            .map(
                tile ->
                    members(system(tile.nodes())).stream()
                        .mapToDouble(
                            member -> depth(member, Arrays.binarySearch(tile.nodes(), node)))
                        .toArray())
            .toList();
    assertThat(Traces.rms(Traces.minus(depths.get(0), depths.get(1))))
        .isLessThan(0.35 * Moments.of(Traces.narrow(depths.get(0))).deviation());
    assertThat(tiles.stream().flatMapToInt(tile -> Arrays.stream(tile.core())).toArray())
        .isEqualTo(IntStream.range(0, 60).toArray());
  }

  @Test
  void theFitFindsNoiseThatIsLargerThanThePicksSay() {
    VelocityPrior prior = prior();
    double[] deviations =
        VarianceFit.of(
            List.of(
                TileSystem.of(
                    prior, LATTICE, IntStream.range(0, 40).toArray(), node -> picks(node, 0.004))));
    assertThat(prior.with(deviations).terms())
        .filteredOn(term -> term.pattern() == VelocityPrior.Pattern.NOISE)
        .singleElement()
        .satisfies(term -> assertThat(term.deviation()).isBetween(1.6, 2.3));
  }

  @Test
  void cubicWeightsKeepAPlaneAndInsideAParabola() {
    NodeLattice grid = new NodeLattice(new Axis(1, 4, 5), new Axis(10, 3, 2), 1, 1);
    for (double inline : new double[] {1, 2.5, 7, 10.1, 16.9}) {
      Scatter.Weights weights = grid.weights(inline, 11);
      assertThat(
              (double)
                  weights
                      .mix(node -> new float[] {(float) (2 * grid.inline(node) - grid.cdp(node))})[
                      0])
          .isCloseTo(2 * inline - 11, within(1e-4));
    }
    assertThat(
            grid.weights(7, 11)
                .mix(node -> new float[] {(float) Math.pow(grid.inline(node), 2)})[0])
        .isCloseTo(49, within(1e-3f));
  }

  @Test
  void membersHonourAWellAndDeltaStaysInTheBandBelowIt() {
    int[] nodes = IntStream.range(0, 20).toArray();
    List<TileSystem.TileModel> members = members(system(nodes));
    IntFunction<float[][]> nmo =
        node -> members.stream().map(member -> member.velocities()[node]).toArray(float[][]::new);
    double[] bases = FRAME.bases(FRAME.markers());
    var none =
        WellCalibration.ofNoWells(
            LATTICE,
            1,
            DeltaPrior.of(prior(), 0, 0.05),
            LayerCovariance.of(
                Arrays.stream(nodes).mapToObj(nmo).toArray(float[][][]::new), bases, 800),
            members.size());
    BiFunction<Double, Double, WellCalibration.Level> level =
        (cdp, time) ->
            WellCalibration.Level.of(
                "top", new WellLevel("", 0, cdp, time, 600, 1), LATTICE, bases, nmo);
    BiFunction<WellCalibration, WellCalibration.Level, Moments> depths =
        (tied, at) -> Moments.of(Traces.narrow(at.depths(tied.vertical(nmo))));
    WellCalibration tied = none.fitted(List.of(level.apply(43.0, 0.5)), nmo);
    assertThat(Math.pow(depths.apply(none, level.apply(43.0, 0.5)).deviation(), 2))
        .isCloseTo(
            none.delta().variance(level.apply(43.0, 0.5).thicknesses()), withinPercentage(25));
    assertThat(depths.apply(tied, level.apply(43.0, 0.5)).mean()).isCloseTo(600, within(0.3));
    assertThat(depths.apply(tied, level.apply(43.0, 0.5)).deviation()).isBetween(0.5, 1.5);
    assertThat(depths.apply(tied, level.apply(150.0, 0.5)).deviation()).isBetween(3.0, 15.0);
    assertThat(depths.apply(tied, level.apply(43.0, 1.0)).deviation()).isGreaterThan(12);
  }
}
