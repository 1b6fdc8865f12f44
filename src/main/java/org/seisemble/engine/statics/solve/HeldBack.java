package org.seisemble.engine.statics.solve;

import java.util.BitSet;
import java.util.function.Function;
import org.seisemble.core.RandomStream;
import org.seisemble.stats.Moments;

/**
 * How statics that were found without a tenth of the traces serve those traces.
 *
 * @param heldGain the mean rise in correlation of a pair with one held-back trace
 * @param traces how many were held back
 * @param fittedGain that of a pair with none
 * @param coverage the share of held-back traces whose own best time lies in the predicted P10-P90
 */
public record HeldBack(double heldGain, double fittedGain, double coverage, int traces) {
  private static final double SHARE = 0.1;
  private static final double P90 = 1.2816;

  /** Holds traces back, solves the rest from the beginning, and scores the result. */
  public static HeldBack check(
      Spread spread,
      Search search,
      float[][] traces,
      Function<Tables, Chain> solver,
      RandomStream random) {
    float[][] kept = traces.clone();
    BitSet held = new BitSet();
    for (int t = 0; t < traces.length; t++) {
      if (random.nextDouble() < SHARE) {
        held.set(t);
        kept[t] = new float[traces[t].length];
      }
    }
    Tables fitted = Tables.tabulate(spread, search, kept);
    double[] statics = solver.apply(fitted).statics();
    double temperature = Slopes.of(fitted, statics).temperature(spread);
    Tables all = Tables.tabulate(spread, search, traces);
    double[] delays = spread.delays(statics);
    Moments[] gains = {new Moments(), new Moments()};
    double[] at = new double[3];
    for (int p = 0; p < all.pairs.inside(); p++) {
      int first = all.pairs.first()[p];
      int second = all.pairs.second()[p];
      if (all.live(p)) {
        Slopes.interpolate(all, p, delays[second] - delays[first], at);
        gains[held.get(first) || held.get(second) ? 0 : 1].add(
            (at[0] - all.values[all.centre(p)]) / 2);
      }
    }
    Slopes slopes = Slopes.of(all, statics);
    // A held-back trace also bears the error of its two statics, which the fitted ones absorb.
    double variance =
        temperature
            * (1
                + (double) spread.stations()
                    / Math.max(spread.stations(), spread.traces() - spread.cmps()));
    double coverage =
        held.stream()
            .filter(t -> slopes.weights()[t] > 0)
            .mapToDouble(
                t ->
                    Math.abs(slopes.pulls()[t]) < P90 * Math.sqrt(variance * slopes.weights()[t])
                        ? 1
                        : 0)
            .average()
            .orElse(Double.NaN);
    return new HeldBack(
        gains[0].count() > 0 ? gains[0].mean() : Double.NaN,
        gains[1].mean(),
        coverage,
        held.cardinality());
  }
}
