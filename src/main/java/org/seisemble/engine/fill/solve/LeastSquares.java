package org.seisemble.engine.fill.solve;

import java.util.function.UnaryOperator;
import org.seisemble.core.Operator;
import org.seisemble.numeric.ConjugateGradients;
import org.seisemble.numeric.Traces;

/**
 * The goals d = L m and s = A m, both already divided by their deviations. Conjugate gradients
 * solve the normal equations.
 *
 * @param preconditioner symmetric, positive, and near the inverse of L'L + A'A
 */
public record LeastSquares(
    Operator modelling, Operator styling, UnaryOperator<double[]> preconditioner) {
  private static final int MOST_ITERATIONS = 20_000;

  /** Returns the model. The preconditioned residual falls to a share of what it is at a start. */
  public double[] solve(double[] data, double[] style, double[] start, double share) {
    double[] gradient =
        Traces.plus(
            modelling.adjoint(Traces.minus(data, modelling.apply(start))),
            1,
            styling.adjoint(Traces.minus(style, styling.apply(start))));
    var solution =
        ConjugateGradients.solve(
            model ->
                Traces.plus(
                    modelling.adjoint(modelling.apply(model)),
                    1,
                    styling.adjoint(styling.apply(model))),
            preconditioner,
            gradient,
            share * share * Traces.dot(gradient, preconditioner.apply(gradient)),
            MOST_ITERATIONS);
    if (!solution.converged()) {
      throw new IllegalStateException(
          "conjugate gradients did not converge in " + MOST_ITERATIONS + " iterations");
    }
    return Traces.plus(start, 1, solution.x());
  }
}
