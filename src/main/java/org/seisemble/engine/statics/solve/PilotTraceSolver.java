package org.seisemble.engine.statics.solve;

import org.seisemble.numeric.Traces;

/**
 * The conventional solution: pick each trace's best lag against the stack of the others in its CMP,
 * fit statics to the picks by least squares, and repeat. A pick on a wrong cycle stays in the fit.
 */
public final class PilotTraceSolver {
  private static final int PASSES = 5;

  /** The variance of a pick, against that of the statics, which damps what the picks cannot fix. */
  private static final double DAMPING = 1e-3;

  private PilotTraceSolver() {}

  /** Solves from zero statics. */
  public static Chain run(Correlations tables) {
    Spread spread = tables.spread;
    double[] statics = new double[spread.stations()];
    for (int pass = 0; pass < PASSES; pass++) {
      double[] targets = spread.delays(statics);
      float[][] curves = againstPilots(tables, targets);
      double[] weights = new double[targets.length];
      for (int t = 0; t < targets.length; t++) {
        if (Traces.energy(curves[t]) > 0) {
          targets[t] += Traces.peak(curves[t]) - (curves[t].length - 1) / 2.0;
          weights[t] = 1;
        }
      }
      statics = new LagSystem(spread, weights, DAMPING).fit(targets, statics);
    }
    return new ChainRecorder(spread.traces()).close(statics, 0);
  }

  private static float[][] againstPilots(Correlations tables, double[] delays) {
    int reach = 2 * tables.search.mostShift();
    int most = tables.search.half();
    Pairs pairs = tables.pairs;
    float[][] curves = new float[delays.length][2 * reach + 1];
    for (int p = 0; p < pairs.inside(); p++) {
      int lag = (int) Math.round(delays[pairs.second()[p]] - delays[pairs.first()[p]]);
      for (int k = Math.max(-reach, -most - lag); k <= Math.min(reach, most - lag); k++) {
        float value = tables.values[tables.centre(p) + lag + k];
        curves[pairs.second()[p]][reach + k] += value;
        curves[pairs.first()[p]][reach - k] += value;
      }
    }
    return curves;
  }
}
