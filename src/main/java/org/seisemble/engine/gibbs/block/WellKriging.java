package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Ordinary kriging from wells onto a panel's traces, with a variogram that is the distance in
 * traces. On a line the weights fade straight from one well to the next.
 */
final class WellKriging {
  private final double[][] weights;
  private final double[] variances;

  WellKriging(List<Guide> logs, int traces) {
    int count = logs.size();
    weights = new double[count][traces];
    variances = new double[traces];
    if (count == 0) {
      return;
    }
    double[][] system = new double[count + 1][];
    for (int w = 0; w < count; w++) {
      Guide log = logs.get(w);
      system[w] = distances(logs, log.trace() + log.along(), log.across());
    }
    system[count] = new double[count + 1];
    Arrays.fill(system[count], 0, count, 1);
    // Two wells that share a place would make the system singular.
    DecompositionSolver solver =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(system)).getSolver();
    for (int j = 0; j < traces; j++) {
      RealVector distances = new ArrayRealVector(distances(logs, j, 0));
      RealVector solution = solver.solve(distances);
      for (int w = 0; w < count; w++) {
        weights[w][j] = solution.getEntry(w);
      }
      variances[j] = Math.max(0, solution.dotProduct(distances));
    }
  }

  /** Returns each log's weight at each trace. */
  double[][] weights() {
    return weights;
  }

  /** Returns the variance of the error at each trace; 0 without logs, where nothing is kriged. */
  double[] variances() {
    return variances;
  }

  /** Returns the distances from a place to each well, and then the 1 that sums the weights. */
  private static double[] distances(List<Guide> logs, int along, int across) {
    double[] distances = new double[logs.size() + 1];
    Arrays.setAll(distances, w -> w < logs.size() ? logs.get(w).distanceTo(along, across) : 1);
    return distances;
  }
}
