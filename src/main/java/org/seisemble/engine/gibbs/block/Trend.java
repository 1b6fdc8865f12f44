package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.seisemble.numeric.Dips;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/**
 * The low frequencies that the data lack, from the wells: the prior's straight line, plus each
 * log's smoothed departure from it, carried along the dips. The weights are those of kriging with a
 * linear variogram, which on a line fade straight from one well to the next.
 */
final class Trend {
  /** The smoothing's deviation, in main periods of the wavelet. */
  private static final double SMOOTHING = 0.7;

  private static final double NEGLIGIBLE = 1e-4;

  private Trend() {}

  /** Returns the logarithm of the trend, as [trace][sample]. */
  static float[][] of(Prior prior, List<Guide> logs, Dips dips, double period) {
    int traces = dips.slopes().length;
    int samples = dips.slopes()[0].length;
    float[][] trend = new float[traces][samples];
    double[][] weights = weights(logs, traces);
    Smoother smoother = new Smoother(SMOOTHING * period);
    for (int w = 0; w < logs.size(); w++) {
      float[] departure = departure(prior, logs.get(w).values(), smoother);
      int start = logs.get(w).trace();
      add(trend[start], weights[w][start], departure, Structure.labels(samples));
      for (int direction = -1; direction <= 1; direction += 2) {
        float[] labels = Structure.labels(samples);
        for (int j = start, end = farthest(weights[w], start, direction);
            j != end;
            j += direction) {
          labels = dips.carry(labels, j, direction);
          add(trend[j + direction], weights[w][j + direction], departure, labels);
        }
      }
    }
    for (float[] column : trend) {
      for (int i = 0; i < samples; i++) {
        column[i] += (float) prior.line(i);
      }
    }
    return trend;
  }

  /** Returns a log's smoothed departure from the line, which fades to 0 beyond the log's ends. */
  private static float[] departure(Prior prior, float[] log, Smoother smoother) {
    float[] departure = new float[log.length];
    for (int i = 0; i < log.length; i++) {
      departure[i] = Float.isNaN(log[i]) ? 0 : (float) (StrictMath.log(log[i]) - prior.line(i));
    }
    return smoother.mean(departure);
  }

  private static void add(float[] column, double weight, float[] departure, float[] labels) {
    for (int i = 0; i < column.length; i++) {
      column[i] += (float) weight * Traces.at(departure, labels[i]);
    }
  }

  private static int farthest(double[] weights, int start, int direction) {
    int end = direction < 0 ? 0 : weights.length - 1;
    while (end != start && Math.abs(weights[end]) < NEGLIGIBLE) {
      end -= direction;
    }
    return end;
  }

  /** Returns each log's weight at each trace. */
  private static double[][] weights(List<Guide> logs, int traces) {
    int count = logs.size();
    double[][] weights = new double[count][traces];
    if (count == 0) {
      return weights;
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
      var solution = solver.solve(new ArrayRealVector(distances(logs, j, 0)));
      for (int w = 0; w < count; w++) {
        weights[w][j] = solution.getEntry(w);
      }
    }
    return weights;
  }

  /** Returns the distances from a place to each well, and then the 1 that sums the weights. */
  private static double[] distances(List<Guide> logs, int along, int across) {
    double[] distances = new double[logs.size() + 1];
    for (int w = 0; w < logs.size(); w++) {
      Guide log = logs.get(w);
      distances[w] = StrictMath.hypot(log.trace() + log.along() - along, log.across() - across);
    }
    distances[logs.size()] = 1;
    return distances;
  }
}
