package org.seisemble.numeric;

import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;

/**
 * Preconditioned conjugate gradients for A x = b, with A symmetric and positive definite. It stops
 * when r'Mr, for the residual r and the preconditioner M, falls to a bound. Where A is a precision
 * and M is near its inverse, that is the squared error in posterior deviations, summed.
 */
public final class ConjugateGradients {
  private ConjugateGradients() {}

  /**
   * A solution.
   *
   * @param iterations how many were made
   * @param converged whether the bound was reached
   */
  public record Solution(double[] x, int iterations, boolean converged) {}

  /** Solves from a start of zero. */
  public static Solution solve(
      UnaryOperator<double[]> matrix,
      UnaryOperator<double[]> preconditioner,
      double[] b,
      double bound,
      int mostIterations) {
    return solve(matrix, preconditioner, b, bound, Double.POSITIVE_INFINITY, mostIterations);
  }

  /** Solves until r'r has fallen to a bound of its own too. */
  public static Solution solve(
      UnaryOperator<double[]> matrix,
      UnaryOperator<double[]> preconditioner,
      double[] b,
      double bound,
      double plainBound,
      int mostIterations) {

    double[] x = new double[b.length];
    double[] residual = b.clone();
    double[] direction = preconditioner.apply(residual).clone();
    double size = Traces.dot(residual, direction);
    int iterations = 0;
    BiPredicate<Double, double[]> small =
        (eased, plain) ->
            eased <= bound
                && (Double.isInfinite(plainBound) || Traces.dot(plain, plain) <= plainBound);
    while (size > 0 && !small.test(size, residual) && iterations < mostIterations) {
      iterations++;
      double[] image = matrix.apply(direction);
      double step = size / Traces.dot(direction, image);
      for (int i = 0; i < x.length; i++) {
        x[i] += step * direction[i];
        residual[i] -= step * image[i];
      }
      double[] eased = preconditioner.apply(residual);
      double before = size;
      size = Traces.dot(residual, eased);
      double memory = size / before;
      for (int i = 0; i < x.length; i++) {
        direction[i] = eased[i] + memory * direction[i];
      }
    }
    return new Solution(x, iterations, small.test(size, residual));
  }
}
