package org.seisemble.engine.dix.solve;

import java.util.SortedMap;
import java.util.TreeMap;
import org.seisemble.core.Axis;

/**
 * The most probable ln v at one CMP: it minimises the picks' weighted misfit plus the prior's
 * Tikhonov terms. Each step solves the linearised problem exactly, and it stops when no sample
 * moves by 1%, after which about a tenth of that is left. A sample beyond a bound is tied to the
 * bound from then on.
 */
final class GaussNewton {
  private static final int MOST_STEPS = 30;
  private static final double CONVERGED = 0.01;
  private static final double BEYOND = 2e-3;
  private static final double LONGEST_STEP = 0.4;
  private static final double TIE_VARIANCE = 1e-6;

  private final Axis axis;
  private final double low;
  private final double high;
  private final double[] trend;
  private final SortedMap<Integer, Double> ties = new TreeMap<>();
  private final double[] departure;

  /** Starts from a prior's trend. */
  GaussNewton(Axis axis, Bounds bounds, Prior prior) {
    this.axis = axis;
    low = StrictMath.log(bounds.min());
    high = StrictMath.log(bounds.max());
    trend = prior.trend().on(axis);
    departure = new double[trend.length];
  }

  boolean bounded() {
    return !ties.isEmpty();
  }

  /** Returns ln v. */
  double[] model() {
    double[] model = new double[trend.length];
    for (int i = 0; i < model.length; i++) {
      double value = trend[i] + departure[i];
      model[i] = value < low ? low : value > high ? high : value;
    }
    return model;
  }

  /** Goes on to the minimum, and returns the Jacobian of the last step, with the data there. */
  Linear minimise(RmsPicks picks, Prior prior) {
    double[] noise = picks.noise(prior.error());
    double[] shocks = prior.shocks(axis, picks.interfaces());
    // Fresh memory for each step would cost more than its arithmetic.
    double[] model = new double[trend.length];
    double[] gains = new double[trend.length];
    for (int steps = 1; ; steps++) {
      for (int i = 0; i < model.length; i++) {
        model[i] = trend[i] + departure[i];
      }
      Jacobian rows = Jacobian.of(picks, model, axis, gains);
      Linear linear = new Linear(rows, rows.data(departure), noise, shocks);
      Linear all = ties.isEmpty() ? linear : tied(linear);
      KalmanSmoother filter = new KalmanSmoother(all.rows, all.noise, prior.decay(axis), shocks);
      double moved = move(filter.departure(filter.solve(all.data), model));
      if (steps == MOST_STEPS || (moved < 2 * CONVERGED && !tieViolations() && moved < CONVERGED)) {
        return linear;
      }
    }
  }

  /** A linear problem. */
  record Linear(Jacobian rows, double[] data, double[] noise, double[] shocks) {}

  private double move(double[] target) {
    double longest = 0;
    for (int i = 0; i < target.length; i++) {
      double change = Math.abs(target[i] - departure[i]);
      longest = change > longest ? change : longest;
    }
    double share = longest > LONGEST_STEP ? LONGEST_STEP / longest : 1;
    for (int i = 0; i < target.length; i++) {
      departure[i] += share * (target[i] - departure[i]);
    }
    return longest;
  }

  private boolean tieViolations() {
    int before = ties.size();
    for (int i = 0; i < trend.length; i++) {
      double value = trend[i] + departure[i];
      if (value < low - BEYOND || value > high + BEYOND) {
        ties.put(i, (value < low ? low : high) - trend[i]);
      }
    }
    return ties.size() > before;
  }

  private Linear tied(Linear free) {
    int count = free.data.length + ties.size();
    var rows =
        new Jacobian(
            free.rows.gains(),
            new int[count],
            new double[count],
            new double[count],
            new double[count]);
    Linear all = new Linear(rows, new double[count], new double[count], free.shocks);
    for (int i = 0, j = 0, n = 0; n < count; i++) {
      for (; j < free.data.length && free.rows.samples()[j] == i; j++, n++) {
        rows.samples()[n] = i;
        rows.ofOwn()[n] = free.rows.ofOwn()[j];
        rows.ofSum()[n] = free.rows.ofSum()[j];
        all.data[n] = free.data[j];
        all.noise[n] = free.noise[j];
      }
      Double tie = ties.get(i);
      if (tie != null) {
        rows.samples()[n] = i;
        rows.ofOwn()[n] = 1;
        all.data[n] = tie;
        all.noise[n++] = TIE_VARIANCE;
      }
    }
    return all;
  }
}
