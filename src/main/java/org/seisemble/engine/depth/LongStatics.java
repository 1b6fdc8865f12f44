package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seisemble.engine.statics.solve.CmpBlocks;
import org.seisemble.engine.statics.solve.Lags;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.numeric.ConjugateGradients;
import org.seisemble.numeric.Scatter;
import org.seisemble.numeric.Traces;

/**
 * The part of the statics that is smooth enough to look like a change of velocity. It is bilinear
 * between knots, which are the nodes and some beyond them, and is the same for shots and receivers.
 *
 * @param shots how many of the stations, which come first, are shots
 * @param inlines each station's place, in the CMPs' numbers
 */
public record LongStatics(NodeLattice knots, int shots, double[] inlines, double[] cdps) {
  /** Nodes are a third of the longest offset apart, so a bin's stations lie within this many. */
  private static final int REACH = 3;

  private static final double RIDGE = 0.05;

  /** Some CMPs' traces, and each CMP's inline and CDP. */
  public record Block(Spread spread, int[] inlines, int[] cdps) {
    private Lags numbered(int[] numbers) {
      double[] middles = new double[spread.traces()];
      for (int c = 0; c < numbers.length; c++) {
        Arrays.fill(middles, spread.starts()[c], spread.starts()[c + 1], numbers[c]);
      }
      return new Lags(spread, Arrays.stream(middles).map(any -> 1).toArray(), middles);
    }
  }

  /** Places a survey's stations. */
  public static LongStatics of(NodeLattice nodes, CmpBlocks<Block> blocks) {
    Spread survey = blocks.list().get(0).spread;
    return new LongStatics(
        nodes.widened(REACH),
        survey.shots(),
        StationPlaces.of(blocks.map(block -> block.numbered(block.inlines)), survey),
        StationPlaces.of(blocks.map(block -> block.numbered(block.cdps)), survey));
  }

  /** Joins each tile's values at its knots. A knot belongs to the tile of its nearest node. */
  public static double[] joined(
      NodeLattice nodes, IntFunction<double[]> knotsOfTile, IntFunction<double[]> valuesOfTile) {
    NodeLattice knots = knots(nodes);
    double[] joined = new double[knots.count()];
    List<NodeLattice.Tile> tiles = nodes.tiles();
    for (int t = 0; t < tiles.size(); t++) {
      double[] own = knotsOfTile.apply(t);
      double[] values = valuesOfTile.apply(t);
      for (int k = 0; k < own.length; k++) {
        int knot = (int) own[k];
        if (Arrays.binarySearch(
                tiles.get(t).core(), nodes.nearest(knots.inline(knot), knots.cdp(knot)))
            >= 0) {
          joined[knot] = values[k];
        }
      }
    }
    return joined;
  }

  /** Returns the knots around a node, in order. They are equally many for every node. */
  public static int[] around(NodeLattice nodes, int node) {
    NodeLattice knots = nodes.widened(REACH);
    return knots.around(knots.nearest(nodes.inline(node), nodes.cdp(node)), REACH);
  }

  static NodeLattice knots(NodeLattice nodes) {
    return nodes.widened(REACH);
  }

  /** Returns a station's weights on some knots, by their places among those. */
  public Scatter.Weights weights(int station, int[] around) {
    double inline =
        Math.max(
            knots.inline(around[0]),
            Math.min(knots.inline(around[around.length - 1]), inlines[station]));
    double cdp =
        Math.max(
            knots.cdp(around[0]), Math.min(knots.cdp(around[around.length - 1]), cdps[station]));
    Scatter.Weights all = knots.straight(inline, cdp);
    // Rounding may give a knot beyond the last a weight of nearly zero.
    return new Scatter.Weights(
        Arrays.stream(all.places())
            .map(knot -> Math.max(0, Arrays.binarySearch(around, knot)))
            .toArray(),
        all.shares());
  }

  /** Returns each station's value. */
  public double[] atStations(double[] values) {
    double[] statics = new double[cdps.length];
    for (int station = 0; station < statics.length; station++) {
      Scatter.Weights near = knots.straight(inlines[station], cdps[station]);
      for (int k = 0; k < near.places().length; k++) {
        statics[station] += near.shares()[k] * values[near.places()[k]];
      }
    }
    return statics;
  }

  private double[] adjoint(double[] statics) {
    double[] values = new double[knots.count()];
    for (int station = 0; station < statics.length; station++) {
      Scatter.Weights near = knots.straight(inlines[station], cdps[station]);
      for (int k = 0; k < near.places().length; k++) {
        values[near.places()[k]] += near.shares()[k] * statics[station];
      }
    }
    return values;
  }

  /** Returns the knots' values that fit some statics best. */
  public double[] fit(double[] statics) {
    double[] right = adjoint(statics);
    return ConjugateGradients.solve(
            values -> Traces.plus(adjoint(atStations(values)), RIDGE, values),
            double[]::clone,
            right,
            1e-10 * Traces.dot(right, right),
            200)
        .x();
  }

  /** Returns statics with their long part replaced, and the shots' level with the receivers'. */
  public double[] replaced(double[] statics, double[] values) {
    // A delay of all the shots that the receivers make up for changes no trace.
    double[] unseen =
        IntStream.range(0, statics.length).mapToDouble(k -> k < shots ? 1 : -1).toArray();
    double[] rough = Traces.minus(unseen, atStations(fit(unseen)));
    double[] level =
        Traces.plus(statics, -Traces.dot(rough, statics) / Traces.dot(rough, unseen), unseen);
    return Traces.plus(level, 1, atStations(Traces.minus(values, fit(level))));
  }
}
