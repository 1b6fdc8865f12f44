package org.seisemble.engine.fill;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.numeric.Operators;

/** A Gaussian that is written out, against which draws are tested. */
public record Gaussian(SimpleMatrix mean, SimpleMatrix covariance) {
  /** Returns the posterior of the goals d = L m and 0 = A m, each over its deviation. */
  public static Gaussian ofGoals(
      SimpleMatrix modelling, SimpleMatrix styling, double[] data, double noise) {
    SimpleMatrix weighted = modelling.transpose().divide(noise * noise);
    SimpleMatrix covariance =
        weighted.mult(modelling).plus(styling.transpose().mult(styling)).invert();
    return new Gaussian(covariance.mult(weighted).mult(new SimpleMatrix(data)), covariance);
  }

  /** Returns the greatest error of a mean, in deviations. */
  public double meanError(double[] other) {
    return IntStream.range(0, other.length)
        .mapToDouble(n -> Math.abs(other[n] - mean.get(n)) / Math.sqrt(covariance.get(n, n)))
        .max()
        .orElseThrow();
  }

  /**
   * Returns the greatest error in the covariance of departures from the mean, in its standard
   * errors.
   */
  public double covarianceError(int count, IntFunction<double[]> departure) {
    var draws =
        new SimpleMatrix(IntStream.range(0, count).mapToObj(departure).toArray(double[][]::new));
    SimpleMatrix misses = draws.transpose().mult(draws).divide(count).minus(covariance);
    return Operators.matrix(
            misses.getNumRows(),
            misses.getNumRows(),
            (a, b) ->
                misses.get(a, b)
                    / Math.sqrt(
                        (covariance.get(a, a) * covariance.get(b, b)
                                + Math.pow(covariance.get(a, b), 2))
                            / count))
        .elementMaxAbs();
  }
}
