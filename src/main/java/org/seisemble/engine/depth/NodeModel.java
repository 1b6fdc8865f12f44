package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.engine.moveout.LayeredEarth;
import org.seisemble.numeric.Scatter;
import org.seisemble.numeric.Traces;

/**
 * One estimate of the earth at the nodes.
 *
 * @param velocities the NMO ones, as [node][layer]
 */
public record NodeModel(NodeLattice lattice, float[][] velocities, float[][] etas) {
  private static final double SLOW = 0.85;
  private static final double SLOWEST = 100;

  /** The last part of a record is seen at few offsets, and never settles. */
  private static final double WELL_SEEN = 0.85;

  /** Returns the earth at a place, whose layers have some bases. */
  public LayeredEarth at(double inline, double cdp, double[] bases) {
    Scatter.Weights near = lattice.weights(inline, cdp);
    return new LayeredEarth(
        bases,
        Arrays.stream(Traces.widen(near.mix(node -> velocities[node])))
            .map(velocity -> Math.max(SLOWEST, velocity))
            .toArray(),
        Traces.widen(near.mix(node -> etas[node])));
  }

  /**
   * Returns the medians over neighbouring nodes. They are taken of the running sums of squared
   * velocities, which is what picks measure.
   *
   * @param known the nodes that count; one with none in reach looks further
   * @param bases the layers' usual ones
   */
  public NodeModel median(int reach, IntPredicate known, double[] bases) {
    double[] spans = DepthColumn.spansAbove(bases, Double.POSITIVE_INFINITY);
    float[][] smooth = new float[velocities.length][spans.length];
    float[][] typical = new float[velocities.length][spans.length];
    for (int node = 0; node < smooth.length; node++) {
      int[] near = known(node, reach, known);
      double[] sums = new double[near.length];
      double above = 0;
      for (int j = 0; j < spans.length; j++) {
        int layer = j;
        Arrays.setAll(
            sums,
            n -> sums[n] + spans[layer] * velocities[near[n]][layer] * velocities[near[n]][layer]);
        double sum = middle(Arrays.stream(sums));
        smooth[node][j] = (float) Math.sqrt((sum - above) / spans[j]);
        typical[node][j] = (float) middle(Arrays.stream(near).mapToDouble(n -> etas[n][layer]));
        above = sum;
      }
    }
    return new NodeModel(lattice, smooth, typical);
  }

  /** Returns the known nodes within a reach that is widened until it holds some. */
  private int[] known(int node, int reach, IntPredicate known) {
    int[] near = Arrays.stream(lattice.around(node, reach)).filter(known).toArray();
    return near.length > 0
        ? near
        : reach > lattice.count() ? new int[] {node} : known(node, 2 * reach + 1, known);
  }

  /** Returns a value at each node, where one that is not known takes its neighbours' median. */
  public float[] filled(IntToDoubleFunction value, IntPredicate known) {
    return Traces.narrow(
        IntStream.range(0, lattice.count())
            .mapToDouble(node -> middle(Arrays.stream(known(node, 0, known)).mapToDouble(value)))
            .toArray());
  }

  static double middle(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /** Returns the model halfway to another. */
  public NodeModel towards(NodeModel other) {
    BinaryOperator<float[][]> mean =
        (own, others) ->
            IntStream.range(0, own.length)
                .mapToObj(
                    node ->
                        Traces.times(
                            Traces.narrow(
                                Traces.plus(
                                    Traces.widen(own[node]), 1, Traces.widen(others[node]))),
                            0.5))
                .toArray(float[][]::new);
    return new NodeModel(
        lattice, mean.apply(velocities, other.velocities), mean.apply(etas, other.etas));
  }

  /** Returns the share of the layers that are far slower than the rms velocity above them. */
  public double slowShare(double[] bases) {
    return IntStream.range(0, velocities.length)
        .mapToObj(node -> at(lattice.inline(node), lattice.cdp(node), bases))
        .flatMapToDouble(
            earth ->
                IntStream.range(1, bases.length)
                    .mapToDouble(
                        j -> earth.velocities()[j] < SLOW * earth.rms(earth.top(j)) ? 1 : 0))
        .average()
        .orElse(0);
  }

  /** Returns each node's relative difference from another model in a deep depth. */
  public double[] step(NodeModel other, double[] bases) {
    double time = WELL_SEEN * bases[bases.length - 1];
    float[] own = new DepthColumn(bases, velocities).depths(time);
    float[] others = new DepthColumn(bases, other.velocities).depths(time);
    return IntStream.range(0, own.length).mapToDouble(n -> own[n] / others[n] - 1).toArray();
  }
}
