package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;
import org.seisemble.engine.depth.VelocityPrior.Pattern;
import org.seisemble.engine.depth.VelocityPrior.Source;
import org.seisemble.engine.depth.VelocityPrior.Term;
import org.seisemble.numeric.Traces;

/**
 * The linear map from one {@link Pattern}'s fields to the picks of some nodes. The fields are given
 * as [site][field], where the sites are those nodes, or for statics the knots around them.
 */
final class PickOperator {
  /** A pick, with its node's place among the nodes and its own among that node's picks. */
  record Datum(int site, int index, NodePick pick) {}

  /** The sites' numbers on their lattice, and their places. */
  final int[] sites;

  final double[][] places;
  final int fields;

  /** How the fields change the layers, as [layer][field]; null for errors of the picks. */
  final @Nullable SimpleMatrix root;

  private final List<Datum> data;

  /** Each pick's change for each of its own node's fields, or for statics, for each knot. */
  private final double[][] rows;

  private final boolean statics;

  /** Each knot's share in the mean static, by how many nodes have it near. */
  private final double[] shares;

  PickOperator(
      Pattern pattern, VelocityPrior prior, NodeLattice lattice, int[] nodes, List<Datum> data) {
    this.data = data;
    statics = pattern == Pattern.STATICS;
    sites =
        statics
            ? Arrays.stream(nodes)
                .flatMap(node -> Arrays.stream(LongStatics.around(lattice, node)))
                .distinct()
                .sorted()
                .toArray()
            : nodes;
    places =
        Arrays.stream(sites)
            .mapToObj((statics ? LongStatics.knots(lattice) : lattice)::place)
            .toArray(double[][]::new);
    shares = new double[sites.length];
    for (int node : statics ? nodes : new int[0]) {
      int[] around = LongStatics.around(lattice, node);
      Arrays.stream(around)
          .forEach(
              knot ->
                  shares[Arrays.binarySearch(sites, knot)] += 1.0 / (nodes.length * around.length));
    }
    SimpleMatrix layers =
        switch (pattern.source) {
          case LAYERING, ETA -> prior.root(pattern);
          default -> null;
        };
    root = layers;
    fields =
        statics ? 1 : layers == null ? PickPool.size(prior.frame().layers()) : layers.getNumCols();
    rows =
        data.stream()
            .map(
                datum -> {
                  NodePick pick = datum.pick;
                  if (layers != null) {
                    return new SimpleMatrix(
                            1,
                            pick.byEta().length,
                            true,
                            Traces.widen(
                                pattern.source == Source.ETA ? pick.byEta() : pick.bySquare()))
                        .mult(layers)
                        .getDDRM()
                        .data;
                  }
                  double[] row = new double[statics ? sites.length : fields];
                  if (statics) {
                    int[] around = LongStatics.around(lattice, nodes[datum.site]);
                    IntStream.range(0, around.length)
                        .forEach(
                            k -> row[Arrays.binarySearch(sites, around[k])] = pick.byStatic()[k]);
                  } else {
                    row[datum.index] =
                        switch (pattern) {
                          case NOISE -> pick.noise();
                          case SHARED_NOISE -> pick.single();
                          case INTERFERENCE ->
                              datum.index < PickPool.velocityBands(prior.frame().layers())
                                  ? pick.timing()
                                  : 0;
                          default -> pick.timing();
                        };
                  }
                  return row;
                })
            .toArray(double[][]::new);
  }

  double[] apply(double[][] values) {
    double[] knots =
        statics ? Arrays.stream(values).mapToDouble(site -> site[0]).toArray() : new double[0];
    double[] picks = new double[rows.length];
    Arrays.setAll(picks, d -> Traces.dot(rows[d], statics ? knots : values[data.get(d).site]));
    return picks;
  }

  double[][] adjoint(double[] picks) {
    double[][] values = new double[statics ? 1 : sites.length][statics ? sites.length : fields];
    for (int d = 0; d < rows.length; d++) {
      add(picks[d], rows[d], values[statics ? 0 : data.get(d).site]);
    }
    return statics
        ? Arrays.stream(values[0]).mapToObj(value -> new double[] {value}).toArray(double[][]::new)
        : values;
  }

  /** Returns the sites' covariance under some terms of this pattern. */
  double[][] lateral(List<Term> terms) {
    double[][] covariance = new double[sites.length][sites.length];
    for (Term term : terms) {
      for (int a = 0; a < sites.length; a++) {
        for (int b = 0; b < sites.length; b++) {
          covariance[a][b] +=
              term.deviation()
                  * term.deviation()
                  * LateralField.correlation(places[a], places[b], term.range());
        }
      }
    }
    if (!statics) {
      return covariance;
    }
    double[][] half = centred(covariance);
    return centred(
        IntStream.range(0, half.length)
            .mapToObj(b -> Arrays.stream(half).mapToDouble(row -> row[b]).toArray())
            .toArray(double[][]::new));
  }

  /**
   * Returns fields as they may be. Statics have no mean, since a delay of all the stations is only
   * a slower first layer.
   */
  double[][] centred(double[][] values) {
    double[] mean = new double[values[0].length];
    for (int site = 0; statics && site < values.length; site++) {
      add(shares[site], values[site], mean);
    }
    return Arrays.stream(values).map(own -> Traces.minus(own, mean)).toArray(double[][]::new);
  }

  /** Returns a covariance of the sites times some fields. */
  static double[][] times(double[][] lateral, double[][] values) {
    double[][] product = new double[lateral.length][values[0].length];
    for (int a = 0; a < product.length; a++) {
      for (int b = 0; b < values.length; b++) {
        add(lateral[a][b], values[b], product[a]);
      }
    }
    return product;
  }

  /** Adds the picks' covariance, under a covariance of the sites, to a matrix's lower triangle. */
  void addCovariance(double[][] lateral, double[][] matrix) {
    double[][] left = statics ? times(rows, lateral) : rows;
    double[][] columns = new double[rows.length == 0 ? 0 : rows[0].length][rows.length];
    for (int d = 0; d < rows.length; d++) {
      for (int k = 0; k < columns.length; k++) {
        columns[k][d] = rows[d][k];
      }
    }
    for (int d = 0; d < rows.length; d++) {
      double[] products = new double[d + 1];
      for (int k = 0; k < columns.length; k++) {
        add(left[d][k], columns[k], products);
      }
      double[] own = lateral[statics ? 0 : data.get(d).site];
      for (int e = 0; e <= d; e++) {
        matrix[d][e] += products[e] * (statics ? 1 : own[data.get(e).site]);
      }
    }
  }

  /** Adds a multiple of one series to another, as far as that one goes. */
  static void add(double factor, double[] series, double[] sum) {
    if (factor != 0) {
      for (int k = 0; k < sum.length; k++) {
        sum[k] += factor * series[k];
      }
    }
  }
}
