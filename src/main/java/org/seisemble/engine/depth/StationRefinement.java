package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.moveout.TraceLag;
import org.seisemble.engine.statics.solve.LagSystem;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.numeric.Traces;

/**
 * Statics and polarities after one more look at how each trace lies against its CMP's stack.
 *
 * @param reversed which stations' traces are to be turned over
 * @param system the statics' precision, in working samples of a seventh of a period
 */
public record StationRefinement(double[] statics, boolean[] reversed, LagSystem system) {
  private static final int SAMPLES_A_PERIOD = 7;
  private static final int FEWEST_TRACES = 3;

  /** A trace's lag is good to this many samples, times the root of its noise over its signal. */
  private static final double LAG_ERROR = 0.25;

  /**
   * Takes what was applied, and each trace's lag. A station is turned over where its traces'
   * troughs match their stacks better than their peaks do.
   */
  public static StationRefinement of(
      Spread spread,
      double[] statics,
      boolean[] reversed,
      List<TraceLag> lags,
      double period,
      boolean turns) {
    double[] preference =
        spread.sums(
            lags.stream()
                .mapToDouble(lag -> lag.reversedCorrelation() - lag.correlation())
                .toArray());
    double[] live =
        spread.sums(lags.stream().mapToDouble(lag -> lag.correlation() == 0 ? 0 : 1).toArray());
    boolean[] turned = new boolean[statics.length];
    boolean[] now = reversed.clone();
    for (int k = 0; k < turned.length; k++) {
      turned[k] = turns && live[k] >= FEWEST_TRACES && preference[k] > 0.04 * Math.sqrt(live[k]);
      now[k] ^= turned[k];
    }
    double step = period / SAMPLES_A_PERIOD;
    double[] applied = spread.delays(statics);
    double[] targets = new double[applied.length];
    double[] weights = new double[applied.length];
    for (int t = 0; t < targets.length; t++) {
      TraceLag lag = lags.get(t);
      boolean over = turned[spread.shot()[t]] != turned[spread.receiver()[t]];
      double correlation =
          Math.max(0, Math.min(0.9, over ? lag.reversedCorrelation() : lag.correlation()));
      targets[t] = (applied[t] + (over ? lag.reversedLag() : lag.lag())) / step;
      weights[t] =
          correlation * correlation / ((1 - correlation * correlation) * LAG_ERROR * LAG_ERROR);
    }
    double[] start = Arrays.stream(statics).map(seconds -> seconds / step).toArray();
    LagSystem system =
        new LagSystem(spread, weights, 1 / (0.1 + Traces.dot(start, start) / start.length));
    return new StationRefinement(
        Arrays.stream(system.fitRobustly(targets, start)).map(samples -> samples * step).toArray(),
        now,
        system);
  }

  /** Draws the error that the traces' noise leaves in the statics, in seconds. */
  public double[] drawError(double period, RandomStream random) {
    return Arrays.stream(system.drawError(random))
        .map(samples -> samples * period / SAMPLES_A_PERIOD)
        .toArray();
  }
}
