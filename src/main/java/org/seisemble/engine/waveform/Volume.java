package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.Optional;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.numeric.Traces;

/**
 * What the rocks' uncertainty adds to the misfit.
 *
 * <p>The most probable unknowns make the data too sensitive to the rocks, by too much gain, too
 * little loss or too soft a seabed: the contrasts that fit are then small, and so probable. What
 * counts is the probability of all the earths near them. That adds the energy of the gather of a
 * draw from the posterior, as in expectation-maximisation. This holds it as a square in the
 * unknowns.
 *
 * @param from the unknowns at which the square was made
 * @param shares each trace's share of the energy
 */
record Volume(double[] from, Evidence square, double[] shares) {
  /** Second derivatives are differences over this share of the draw. */
  private static final float STEP = 0.1f;

  /** Returns one that adds nothing. */
  static Volume none(Unknowns unknowns) {
    int count = unknowns.count;
    return new Volume(
        new double[count],
        new Evidence(new double[count][count], new double[count]),
        new double[unknowns.recording.data().length]);
  }

  /** Takes a draw from the posterior, less its mean. */
  static Volume of(Sensitivity here, Misfit misfit, double[] drawn) {
    Forecast forecast = here.forecast;
    double[] step = Arrays.stream(drawn).map(value -> STEP * value).toArray();
    Sensitivity moved =
        new Sensitivity(new Forecast(forecast.window, Traces.plus(forecast.values, 1, step)));
    double[] energies = new double[forecast.gather.length];
    Gram gram = new Gram(here.used + 2, here.width);
    for (int x = 0; x < energies.length; x++) {
      float[] weights = misfit.weights()[x];
      Optional<int[]> firsts = here.firsts(x, weights);
      if (firsts.isEmpty()) {
        continue;
      }
      float strength = (float) misfit.strength(forecast.gather, x);
      here.trace(x, firsts.get(), weights, strength / STEP);
      double[] change = here.times(step, weights.length);
      // The channel's strength takes up what it can of the draw.
      double[] own = Traces.times(Traces.widen(weights), Traces.widen(forecast.gather[x]));
      double taken = Traces.dot(change, own) / misfit.precision(forecast.gather, x);
      change = Traces.plus(change, -taken, own);
      energies[x] = Traces.dot(change, change);
      moved.trace(x, firsts.get(), weights, (float) (strength / STEP - taken));
      subtract(moved.rows, here.rows);
      for (int i = 0; i < weights.length; i++) {
        moved.rows[i * here.width + here.used] = (float) -change[i];
      }
      gram.add(moved.rows, firsts.get(), weights.length, 1);
    }
    double energy = Math.max(Double.MIN_NORMAL, Arrays.stream(energies).sum());
    Evidence square = Evidence.of(here, gram);
    part(square.information(), Derivatives.column(1), forecast.window.unknowns.firstTap);
    return new Volume(
        forecast.values, square, Arrays.stream(energies).map(e -> e / energy).toArray());
  }

  private static void subtract(float[] values, float[] others) {
    for (int k = 0; k < values.length; k++) {
      values[k] -= others[k];
    }
  }

  /** Parts the cells from the nuisances: they are so many that they could cancel one draw. */
  private static void part(double[][] information, int first, int end) {
    for (int a = 0; a < information.length; a++) {
      if (a < first || a >= end) {
        Arrays.fill(information[a], first, end, 0);
      } else {
        Arrays.fill(information[a], 0, first, 0);
        Arrays.fill(information[a], end, information.length, 0);
      }
    }
  }

  /** Returns its pull on some unknowns. */
  double[] pull(double[] values) {
    double[] moved = Traces.minus(values, from);
    return Traces.minus(square.pull(), Traces.dots(square.information(), moved));
  }

  /** Returns its energy on each trace, which is its pull on a gain that all of them share. */
  double[] energies(Forecast forecast) {
    double energy =
        Math.max(0, -pull(forecast.values)[forecast.window.unknowns.firstGain + Gain.CONSTANT]);
    return Arrays.stream(shares).map(share -> share * energy).toArray();
  }

  /** Returns how much the energy grows from one set of unknowns to another. */
  double growth(double[] before, double[] after) {
    return Traces.dot(Traces.plus(pull(before), 1, pull(after)), Traces.minus(before, after));
  }

  /** Returns it as evidence near some unknowns. */
  Evidence at(double[] values) {
    return new Evidence(square.information(), pull(values));
  }

  /** Returns a mean with a later one, which has some share. */
  Volume mixed(Volume later, double share) {
    return new Volume(
        later.from,
        at(later.from).plus(1 - share, later.square, share),
        Traces.plus(shares, share, Traces.minus(later.shares, shares)));
  }
}
