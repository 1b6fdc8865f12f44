package org.seisemble.engine.dix.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Axis;

/**
 * Inverts one CMP's picks. Impossible picks are left out. A pick that lies over 3.5 deviations from
 * what the others predict is down-weighted until it lies at 1, the worst first.
 *
 * @param axis the samples, from zero to past the last pick
 */
public record CmpInverter(Axis axis, Bounds bounds, Prior prior) {
  private static final double OUTLYING = 3.5;

  /** Returns the smooth posterior, or the blocky one where the picks have interfaces. */
  public Posterior invert(RmsPicks all) {
    List<Posterior.Flag> flags = new ArrayList<>();
    RmsPicks possible = screened(all, Bounds.NOISY, flags);
    RmsPicks picks = possible;
    GaussNewton solver = new GaussNewton(axis, bounds, prior);
    double[] first = {};
    double[] misses = new double[possible.size()];
    for (int round = 0; ; round++) {
      GaussNewton.Linear linear = solver.minimise(picks, prior);
      double[] doubt = picks.doubt(prior.error());
      var filter = new KalmanSmoother(linear.rows(), doubt, prior.decay(axis), linear.shocks());
      KalmanSmoother.Spread spread = filter.spread(axis.step());
      double[] surprises = filter.solve(linear.data());
      int worst = 0;
      for (int j = 0; j < surprises.length; j++) {
        misses[j] = round == 0 ? surprises[j] / spread.precision()[j] : misses[j];
        surprises[j] /= Math.sqrt(spread.precision()[j]);
        worst = Math.abs(surprises[j]) > Math.abs(surprises[worst]) ? j : worst;
      }
      first = round == 0 ? surprises : first;
      if (2 * round >= picks.size() || Math.abs(surprises[worst]) < OUTLYING) {
        for (int j = 0; round > 0 && j < picks.size(); j++) {
          double kept = picks.weights()[j] / possible.weights()[j];
          if (picks.weights()[j] < possible.weights()[j]) {
            flags.add(new Posterior.Flag(picks.times()[j], picks.velocities()[j], kept));
          }
        }
        double[] model = solver.model();
        return new Posterior(
            model, spread.model(), spread.depth(), picks, flags, first, misses, solver.bounded());
      }
      double[] weights = picks.weights().clone();
      weights[worst] /=
          1 + (surprises[worst] * surprises[worst] - 1) / spread.precision()[worst] / doubt[worst];
      picks = picks.withWeights(weights);
    }
  }

  /** Returns the errors of predicting each pick of some CMPs from the others at its CMP. */
  public PickErrors errors(List<RmsPicks> cmps) {
    var all = cmps.stream().map(this::invert);
    return PickErrors.total(
        all.map(own -> PickErrors.of(own.used(), own.misses(), j -> true)).toList());
  }

  /** Returns the possible picks, and flags the others. */
  RmsPicks screened(RmsPicks all, double error, List<Posterior.Flag> flags) {
    int[] kept = bounds.possible(all, error);
    if (kept.length == all.size()) {
      return all;
    }
    for (int j = 0; j < all.size(); j++) {
      if (Arrays.binarySearch(kept, j) < 0) {
        flags.add(new Posterior.Flag(all.times()[j], all.velocities()[j], 0));
      }
    }
    return all.only(kept);
  }
}
