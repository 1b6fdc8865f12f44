package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.seisemble.engine.depth.VelocityPrior.Term;
import org.seisemble.numeric.Cholesky;
import org.seisemble.numeric.Traces;

/**
 * Fits the deviations of a {@link VelocityPrior}'s terms to the picks, by their marginal
 * likelihood. A variance s becomes (s^2 a' G a + n u^2) / (s trace(G / C) + n), for the term's
 * covariance G at unit variance, the weights a and the picks' covariance C. That is MacKay's
 * update, with the usual deviation u counted as n observations, so that a term which the picks
 * cannot see keeps it.
 */
public final class VarianceFit {
  private static final double USUAL_WORTH = 1;
  private static final int ITERATIONS = 5;

  private VarianceFit() {}

  /** Returns the deviations that fit some systems, which have the same prior. */
  public static double[] of(List<TileSystem> systems) {
    List<Term> terms = systems.get(0).prior.terms();
    double[] variances =
        terms.stream().mapToDouble(term -> term.deviation() * term.deviation()).toArray();
    List<List<double[][]>> covariances =
        systems.stream()
            .map(system -> terms.stream().map(term -> covariance(system, term)).toList())
            .toList();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] fitted = new double[variances.length];
      double[] seen = new double[variances.length];
      for (int s = 0; s < systems.size(); s++) {
        measure(covariances.get(s), variances, systems.get(s).values(), fitted, seen);
      }
      Arrays.setAll(
          variances,
          k ->
              terms.get(k).pattern() == VelocityPrior.Pattern.INTERFERENCE
                  ? variances[k]
                  : (variances[k] * variances[k] * fitted[k]
                          + USUAL_WORTH * terms.get(k).usual() * terms.get(k).usual())
                      / (variances[k] * seen[k] + USUAL_WORTH));
    }
    return Arrays.stream(variances).map(Math::sqrt).toArray();
  }

  private static double[][] covariance(TileSystem system, Term term) {
    PickOperator operator = Objects.requireNonNull(system.operators.get(term.pattern()));
    double[][] matrix = triangle(system.data.size());
    operator.addCovariance(
        operator.lateral(List.of(new Term(term.pattern(), term.range(), 1, 1))), matrix);
    return matrix;
  }

  private static double[][] triangle(int size) {
    return IntStream.range(0, size).mapToObj(row -> new double[row + 1]).toArray(double[][]::new);
  }

  /** Adds each term's a' G a and trace(G / C). */
  private static void measure(
      List<double[][]> terms, double[] variances, double[] values, double[] fitted, double[] seen) {
    double[][] matrix = triangle(values.length);
    for (int k = 0; k < variances.length; k++) {
      for (int row = 0; row < matrix.length; row++) {
        PickOperator.add(variances[k], terms.get(k)[row], matrix[row]);
      }
    }
    Cholesky factor = new Cholesky(matrix);
    double[] weights = factor.solve(values);
    double[][] inverse = factor.inverse();
    for (int k = 0; k < variances.length; k++) {
      for (int row = 0; row < matrix.length; row++) {
        double[] own = terms.get(k)[row];
        fitted[k] += weights[row] * (2 * Traces.dot(own, weights) - own[row] * weights[row]);
        seen[k] += 2 * Traces.dot(own, inverse[row]) - own[row] * inverse[row][row];
      }
    }
  }
}
