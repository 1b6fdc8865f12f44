package org.seisemble.method.statics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.seisemble.engine.statics.solve.Gauge;
import org.seisemble.engine.statics.solve.LagSystem;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.numeric.Traces;

/**
 * The statics that fit every panel's delays. A delay counts only against the others of its CMP, so
 * the panels' gauges never meet.
 *
 * @param statics in working samples, without what is unseen
 * @param system the posterior's precision about them
 */
record Join(double[] statics, LagSystem system, Gauge gauge) {
  /** Statics are expected to scatter by at least this many working samples. */
  private static final double LEAST_DEVIATION = 0.25;

  static Join of(Plan plan, List<PanelAnswer> answers) {
    Spread spread = plan.spread();
    double[] targets = byTrace(plan, p -> answers.get(p).delays());
    double[] weights = byTrace(plan, p -> answers.get(p).weights());
    int most = plan.search().mostShift();
    double[] first =
        new LagSystem(spread, weights, 3.0 / most / most)
            .fit(targets, new double[spread.stations()]);
    double deviation =
        Math.max(LEAST_DEVIATION, Math.sqrt(Traces.dot(first, first) / first.length));
    LagSystem system = new LagSystem(spread, weights, 1 / (deviation * deviation));
    Gauge gauge = new Gauge(spread, weights);
    return new Join(gauge.remove(system.fitRobustly(targets, first)), system, gauge);
  }

  /** Gathers a value for each trace from the panels' cores. */
  static double[] byTrace(Plan plan, IntFunction<float[]> ofPanel) {
    Spread spread = plan.spread();
    double[] values = new double[spread.traces()];
    for (int p = 0; p < plan.patches().size(); p++) {
      float[] own = ofPanel.apply(p);
      int n = 0;
      for (int c : plan.patches().get(p).core()) {
        for (int t = spread.starts()[c]; t < spread.starts()[c + 1]; t++) {
          values[t] = own[n++];
        }
      }
    }
    return values;
  }

  double[] seconds(Plan plan) {
    return Arrays.stream(statics).map(samples -> samples * plan.processing().step()).toArray();
  }
}
