package org.seisemble.engine.gibbs.block;

import java.util.List;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/**
 * The low frequencies that the data lack, from the wells: the prior's straight line, plus each
 * log's smoothed departure from it, carried along the layers and weighted by {@link WellKriging}. A
 * log stops at a fault whose throw is unknown.
 */
final class Trend {
  /** The smoothing's deviation, in main periods of the wavelet. */
  private static final double SMOOTHING = 0.7;

  private static final double NEGLIGIBLE = 1e-4;

  /** Logs that reach a cell share the weight of those that do not, unless theirs is under this. */
  private static final float LEAST_TOTAL = 0.2f;

  private Trend() {}

  /** Returns the logarithm of the trend, as [trace][sample]. */
  static float[][] of(Prior prior, List<Guide> logs, Strata strata, double period) {
    int traces = strata.traces();
    int samples = strata.samples();
    float[][] trend = new float[traces][samples];
    float[][] totals = new float[traces][samples];
    double[][] weights = new WellKriging(logs, traces).weights();
    Smoother smoother = new Smoother(SMOOTHING * period);
    for (int w = 0; w < logs.size(); w++) {
      float[] departure = departure(prior, logs.get(w).values(), smoother);
      int start = logs.get(w).trace();
      add(trend[start], totals[start], weights[w][start], departure, Strata.atWell(samples));
      for (int direction = -1; direction <= 1; direction += 2) {
        Strata.Origins origins = Strata.atWell(samples);
        for (int j = start, end = farthest(weights[w], start, direction);
            j != end;
            j += direction) {
          int next = j + direction;
          origins = strata.carry(origins, j, direction);
          add(trend[next], totals[next], weights[w][next], departure, origins);
        }
      }
    }
    for (int j = 0; j < traces; j++) {
      for (int i = 0; i < samples; i++) {
        trend[j][i] = (float) prior.line(i) + trend[j][i] / Math.max(LEAST_TOTAL, totals[j][i]);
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

  private static void add(
      float[] column, float[] total, double weight, float[] departure, Strata.Origins origins) {
    for (int i = 0; i < column.length; i++) {
      float share = (float) weight * origins.reached()[i];
      column[i] += share * Traces.at(departure, origins.samples()[i]);
      total[i] += share;
    }
  }

  private static int farthest(double[] weights, int start, int direction) {
    int end = direction < 0 ? 0 : weights.length - 1;
    while (end != start && Math.abs(weights[end]) < NEGLIGIBLE) {
      end -= direction;
    }
    return end;
  }
}
