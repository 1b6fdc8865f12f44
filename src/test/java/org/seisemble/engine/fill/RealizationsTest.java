package org.seisemble.engine.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Operator;
import org.seisemble.numeric.Diagonal;
import org.seisemble.numeric.Operators;
import org.seisemble.numeric.Traces;

class RealizationsTest {
  /** The first difference of a series that starts from zero. */
  private static final Operator DIFFERENCE =
      new Operator() {
        @Override
        public double[] apply(double[] model) {
          return IntStream.range(0, model.length)
              .mapToDouble(i -> model[i] - (i > 0 ? model[i - 1] : 0))
              .toArray();
        }

        @Override
        public double[] adjoint(double[] data) {
          return IntStream.range(0, data.length)
              .mapToDouble(i -> data[i] - (i + 1 < data.length ? data[i + 1] : 0))
              .toArray();
        }
      };

  private static Operator of(SimpleMatrix matrix) {
    return new Operator() {
      @Override
      public double[] apply(double[] model) {
        return matrix.mult(new SimpleMatrix(model)).getDDRM().getData();
      }

      @Override
      public double[] adjoint(double[] data) {
        return matrix.transpose().mult(new SimpleMatrix(data)).getDDRM().getData();
      }
    };
  }

  private static Realizations ofWalk(int count, IntToDoubleFunction step, double noise) {
    double[] walk =
        Traces.times(
            Operators.noise(count, 5), IntStream.range(0, count).mapToDouble(step).toArray());
    Arrays.parallelPrefix(walk, Double::sum);
    return Realizations.of(
        new Diagonal(DoubleStream.generate(() -> 1).limit(count).toArray()),
        DIFFERENCE,
        Traces.plus(walk, noise, Operators.noise(count, 6)),
        noise,
        1);
  }

  @Test
  void drawsHaveThePosteriorCovarianceAndThePublishedOnesTooLittle() {
    var blur = new SimpleMatrix(5, 12, true, Operators.noise(60, 1));
    double[] data = Operators.noise(5, 2);
    Gaussian exact =
        Gaussian.ofGoals(blur, Operators.dense(DIFFERENCE::apply, 12).divide(0.4), data, 2);
    Realizations problem = Realizations.of(of(blur), DIFFERENCE, data, 2, 0.4);
    double[] mean = problem.mean();
    assertThat(exact.meanError(mean)).isLessThan(1e-5);
    assertThat(exact.covarianceError(4000, k -> Traces.minus(problem.draw(1, k), mean)))
        .isLessThan(4);
    assertThat(exact.covarianceError(4000, k -> Traces.minus(problem.drawAsPublished(1, k), mean)))
        .isGreaterThan(10);
    assertThat(problem.withPreconditioner(of(exact.covariance())::apply).draw(1, 7))
        .containsExactly(problem.draw(1, 7), within(1e-5));
  }

  @Test
  void sigmaAndTheNoiseAreFoundFromTheData() {
    assertThat(ofWalk(2000, i -> 0.2, 0.3).fitSigma().sigmas()[0])
        .isCloseTo(0.2, withinPercentage(10));
    Realizations both = ofWalk(2000, i -> 0.2, 0.3).fitSigmaAndNoise();
    assertThat(both.sigmas()[0]).isCloseTo(0.2, withinPercentage(10));
    assertThat(both.noise()).isCloseTo(0.3, withinPercentage(10));
  }

  @Test
  void bootstrappedSigmasFollowTheRoughness() {
    UnaryOperator<double[]> local =
        values ->
            IntStream.range(0, values.length)
                .mapToDouble(
                    i ->
                        Arrays.stream(
                                values, Math.max(0, i - 100), Math.min(values.length, i + 100))
                            .average()
                            .orElseThrow())
                .toArray();
    double[] sigmas =
        ofWalk(2000, i -> i < 1000 ? 0.5 : 2, 0.1)
            .fitSigma()
            .bootstrapSigmas(local)
            .bootstrapSigmas(local)
            .sigmas();
    assertThat(sigmas[500]).isCloseTo(0.5, withinPercentage(15));
    assertThat(sigmas[1500]).isCloseTo(2, withinPercentage(15));
  }

  @Test
  void impossibleSettingsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ofWalk(9, i -> 1, 0))
        .withMessageContaining("positive");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ofWalk(9, i -> Double.NaN, 1))
        .withMessageContaining("finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ofWalk(9, i -> 1, 1).withSigmas(new double[3]))
        .withMessageContaining("9 rows");
  }
}
