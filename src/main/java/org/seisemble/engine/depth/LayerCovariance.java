package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.numeric.Traces;

/** A covariance of the layers' ln v, times the correlation of a {@link LateralField}. */
public record LayerCovariance(double[][] layers, double range) {
  LayerCovariance times(double factor) {
    return new LayerCovariance(
        Arrays.stream(layers)
            .map(row -> Traces.plus(new double[row.length], factor, row))
            .toArray(double[][]::new),
        range);
  }

  /**
   * Describes the members' errors at neighbouring nodes by two terms: their mean over the nodes,
   * and the rest, with the range at which its depths decorrelate.
   *
   * @param members the NMO velocities, as [node][member][layer]
   */
  public static List<LayerCovariance> of(float[][][] members, double[] bases, double spacing) {
    int count = members[0].length;
    double[][] common = new double[count][bases.length];
    double[][][] errors = new double[members.length][count][bases.length];
    for (int node = 0; node < members.length; node++) {
      for (int j = 0; j < bases.length; j++) {
        int layer = j;
        double mean =
            Arrays.stream(members[node]).mapToDouble(own -> own[layer]).average().orElseThrow();
        for (int m = 0; m < count; m++) {
          errors[node][m][j] = members[node][m][j] / mean - 1;
          common[m][j] += errors[node][m][j] / members.length;
        }
      }
    }
    double[][] rest =
        Arrays.stream(errors)
            .flatMap(
                node -> IntStream.range(0, count).mapToObj(m -> Traces.minus(node[m], common[m])))
            .toArray(double[][]::new);
    double[] spans = DepthColumn.spansAbove(bases, Double.POSITIVE_INFINITY);
    double[] depths = Traces.dots(rest, spans);
    double[] next = Arrays.copyOfRange(depths, count, depths.length);
    double correlation =
        Math.max(
            0.3,
            Math.min(
                0.98, Traces.dot(next, depths) / (Traces.dot(next, next) + Double.MIN_NORMAL)));
    return List.of(
        new LayerCovariance(covariance(common), Double.POSITIVE_INFINITY),
        new LayerCovariance(
            covariance(rest), spacing / Math.sqrt(-2 * StrictMath.log(correlation))));
  }

  private static double[][] covariance(double[][] rows) {
    SimpleMatrix matrix = new SimpleMatrix(rows);
    return matrix.transpose().mult(matrix).divide(rows.length).toArray2();
  }
}
