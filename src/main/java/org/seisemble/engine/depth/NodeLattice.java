package org.seisemble.engine.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Scatter;

/**
 * The nodes at which velocities are solved for, row by row. A line has one row.
 *
 * @param inlines each row's inline number
 * @param cdps each column's CDP or crossline number
 * @param across the metres from row to row
 * @param along the metres from column to column
 */
public record NodeLattice(Axis inlines, Axis cdps, double across, double along) {
  /** A tile's core and its halo on each side, in nodes, on a line and in a volume. */
  private static final int[] LINE_TILE = {16, 6};

  private static final int[] VOLUME_TILE = {3, 2};

  /** The nodes that one system solves for, and those whose picks it takes. Both are in order. */
  public record Tile(int[] core, int[] nodes) {}

  /** Spans some CMPs with nodes about a distance apart, given the metres in each header's unit. */
  public static NodeLattice over(
      int[] inlines, int[] cdps, double metresAnInline, double metresACdp, double spacing) {
    Axis rows = axis(inlines, spacing / metresAnInline);
    Axis columns = axis(cdps, spacing / metresACdp);
    return new NodeLattice(
        rows, columns, rows.step() * metresAnInline, columns.step() * metresACdp);
  }

  private static Axis axis(int[] numbers, double step) {
    int[] distinct = Arrays.stream(numbers).distinct().sorted().toArray();
    double span = (double) distinct[distinct.length - 1] - distinct[0];
    int steps = (int) Math.min(distinct.length - 1, Math.round(span / step));
    return steps == 0
        ? new Axis(distinct[0] + span / 2, Math.max(step, span), 1)
        : new Axis(distinct[0], span / steps, steps + 1);
  }

  public int count() {
    return inlines.count() * cdps.count();
  }

  public double inline(int node) {
    return inlines.at(node / cdps.count());
  }

  public double cdp(int node) {
    return cdps.at(node % cdps.count());
  }

  /** Returns a node's place in metres, along the rows and across them. */
  double[] place(int node) {
    return new double[] {cdp(node) / cdps.step() * along, inline(node) / inlines.step() * across};
  }

  public int nearest(double inline, double cdp) {
    return (int) (Math.round(held(inlines, inline)) * cdps.count() + Math.round(held(cdps, cdp)));
  }

  private static double held(Axis axis, double number) {
    return Math.max(0, Math.min(axis.count() - 1, axis.indexOf(number)));
  }

  /**
   * Returns the weights of Catmull and Rom's cubics at a place. Beyond the lattice its edge holds.
   */
  public Scatter.Weights weights(double inline, double cdp) {
    Scatter.Weights rows = cubic(held(inlines, inline), inlines.count());
    Scatter.Weights columns = cubic(held(cdps, cdp), cdps.count());
    int width = columns.places().length;
    int[] nodes = new int[rows.places().length * width];
    double[] shares = new double[nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      nodes[k] = rows.places()[k / width] * cdps.count() + columns.places()[k % width];
      shares[k] = rows.shares()[k / width] * columns.shares()[k % width];
    }
    return new Scatter.Weights(nodes, shares);
  }

  /** A node beyond an end lies on the straight line through the last two. */
  private static Scatter.Weights cubic(double index, int count) {
    int below = (int) index;
    double t = index - below;
    if (t == 0) {
      return new Scatter.Weights(new int[] {below}, new double[] {1});
    }
    double[] shares = {
      -t * (1 - t) * (1 - t) / 2,
      1 + t * t * (3 * t - 5) / 2,
      t * (1 + t * (4 - 3 * t)) / 2,
      -t * t * (1 - t) / 2
    };
    int from = below == 0 ? 1 : 0;
    int to = below + 2 == count ? 3 : 4;
    double before = from * shares[0];
    double after = (4 - to) * shares[3];
    shares[1] += 2 * before - after;
    shares[2] += 2 * after - before;
    return new Scatter.Weights(
        IntStream.range(below - 1 + from, below - 1 + to).toArray(),
        Arrays.copyOfRange(shares, from, to));
  }

  /** Returns the bilinear weights at a place. */
  public Scatter.Weights straight(double inline, double cdp) {
    double row = held(inlines, inline);
    double column = held(cdps, cdp);
    int rows = row > (int) row ? 2 : 1;
    int columns = column > (int) column ? 2 : 1;
    int[] nodes = new int[rows * columns];
    double[] shares = new double[nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      int r = (int) row + k / columns;
      int c = (int) column + k % columns;
      nodes[k] = r * cdps.count() + c;
      shares[k] = (1 - Math.abs(row - r)) * (1 - Math.abs(column - c));
    }
    return new Scatter.Weights(nodes, shares);
  }

  /** Returns the nodes within some rows and columns of one. */
  public int[] around(int node, int reach) {
    int row = node / cdps.count();
    int column = node % cdps.count();
    return box(row - reach, row + reach + 1, column - reach, column + reach + 1);
  }

  private int[] box(int top, int bottom, int left, int right) {
    return IntStream.range(Math.max(0, top), Math.min(inlines.count(), bottom))
        .flatMap(
            row ->
                IntStream.range(Math.max(0, left), Math.min(cdps.count(), right))
                    .map(column -> row * cdps.count() + column))
        .toArray();
  }

  /** Returns this with more nodes on each side. A line stays a line. */
  NodeLattice widened(int nodes) {
    UnaryOperator<Axis> wider =
        axis -> new Axis(axis.at(-nodes), axis.step(), axis.count() + 2 * nodes);
    return new NodeLattice(
        inlines.first() == 0 && inlines.count() == 1 ? inlines : wider.apply(inlines),
        wider.apply(cdps),
        across,
        along);
  }

  /** Returns up to some patches of about so many nodes, spread over the lattice without overlap. */
  public List<int[]> patches(int most, int nodes) {
    int down = Math.min(inlines.count(), Math.max((int) Math.sqrt(nodes), nodes / cdps.count()));
    int wide = Math.min(cdps.count(), Math.max(1, nodes / down));
    int count = Math.min(most, Math.max(inlines.count() / down, cdps.count() / wide));
    return IntStream.range(0, count)
        .mapToObj(
            n -> {
              double share = (n + 0.5) / count;
              int top =
                  (int)
                      Math.max(
                          0,
                          Math.min(inlines.count() - down, share * inlines.count() - down / 2.0));
              int left =
                  (int)
                      Math.max(0, Math.min(cdps.count() - wide, share * cdps.count() - wide / 2.0));
              return box(top, top + down, left, left + wide);
            })
        .toList();
  }

  public List<Tile> tiles() {
    int[] sizes = Math.min(inlines.count(), cdps.count()) > 1 ? VOLUME_TILE : LINE_TILE;
    int halo = sizes[1];
    int down = inlines.count() <= sizes[0] + 2 * halo ? inlines.count() : sizes[0];
    int wide = cdps.count() <= sizes[0] + 2 * halo ? cdps.count() : sizes[0];
    List<Tile> tiles = new ArrayList<>();
    for (int row = 0; row < inlines.count(); row += down) {
      for (int column = 0; column < cdps.count(); column += wide) {
        tiles.add(
            new Tile(
                box(row, row + down, column, column + wide),
                box(row - halo, row + down + halo, column - halo, column + wide + halo)));
      }
    }
    return tiles;
  }
}
