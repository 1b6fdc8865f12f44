package org.seisemble.numeric;

import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Nelder and Mead's search, which always ends. */
public final class SimplexSearch {
  /** On exact data, such as a plane, rounding can keep a search from ever settling. */
  private static final int MOST_SCORES = 500;

  private SimplexSearch() {}

  /** Returns the best point, once a step changes the scores by less than a tolerance. */
  public static PointValuePair maximum(
      MultivariateFunction score, double[] start, NelderMeadSimplex simplex, double tolerance) {
    var checker = new SimpleValueChecker(-1, tolerance, MOST_SCORES);
    AtomicInteger scores = new AtomicInteger();
    // The optimizer tells its checker that every iteration is the first.
    return new SimplexOptimizer(
            (unused, before, now) -> checker.converged(scores.get(), before, now))
        .optimize(
            new ObjectiveFunction(
                point -> {
                  scores.incrementAndGet();
                  return score.value(point);
                }),
            GoalType.MAXIMIZE,
            new InitialGuess(start),
            simplex,
            MaxEval.unlimited());
  }
}
