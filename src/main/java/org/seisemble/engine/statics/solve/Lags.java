package org.seisemble.engine.statics.solve;

import java.util.Arrays;

/**
 * The delays that the traces of some CMPs ask for.
 *
 * @param spread the traces' stations, numbered as in the whole survey
 * @param weights each trace's weight
 * @param targets each trace's delay; they may be absent where only errors are drawn
 */
public record Lags(Spread spread, double[] weights, double[] targets) {
  /** Takes each CMP's weighted mean from its traces' values. */
  void centre(double[] values) {
    int[] starts = spread.starts();
    for (int c = 0; c + 1 < starts.length; c++) {
      double sum = 0;
      double weight = 0;
      for (int t = starts[c]; t < starts[c + 1]; t++) {
        sum += weights[t] * values[t];
        weight += weights[t];
      }
      double mean = weight > 0 ? sum / weight : 0;
      for (int t = starts[c]; t < starts[c + 1]; t++) {
        values[t] -= mean;
      }
    }
  }

  /** Adds to the stations' sums the weighted and centred values, which it overwrites. */
  void gather(double[] values, double[] sums) {
    centre(values);
    for (int t = 0; t < weights.length; t++) {
      values[t] *= weights[t];
    }
    spread.addSums(values, sums);
  }

  /** Returns what some statics leave of each target. */
  double[] residuals(double[] statics) {
    double[] residuals = spread.delays(statics);
    Arrays.setAll(residuals, t -> targets[t] - residuals[t]);
    return residuals;
  }

  Lags withoutTargets() {
    return new Lags(spread, weights, new double[0]);
  }
}
