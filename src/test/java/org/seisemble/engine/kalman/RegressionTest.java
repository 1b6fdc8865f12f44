package org.seisemble.engine.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Traces;

class RegressionTest {
  private static final int SAMPLES = 30;

  private final RandomStream random = new RandomStream(1, 0, "");
  private final double[][] members = Algebra.normal(40, 3, random).toArray2();
  private final SimpleMatrix slopes = Algebra.normal(SAMPLES, 3, random);

  private Regression fit(DoubleUnaryOperator bend) {
    Axis time = new Axis(0, 1, SAMPLES);
    double[] none = new double[4];
    Problem problem =
        new Problem(
            new Layers(none, none, none, none, none, none, 0),
            new double[3],
            false,
            new org.seisemble.engine.reflectivity.Survey(new double[1], 1, 1, time, none),
            new LowPass(1, time),
            time,
            new float[1][SAMPLES],
            2,
            true);
    float[][] forecasts =
        Arrays.stream(members)
            .map(
                m ->
                    Traces.narrow(
                        Arrays.stream(Algebra.values(slopes.mult(Algebra.column(m))))
                            .map(bend)
                            .toArray()))
            .toArray(float[][]::new);
    return new Regression(
        problem,
        new Problem.Window(4, SAMPLES),
        2,
        members,
        forecasts,
        IntStream.range(0, SAMPLES).toArray(),
        200);
  }

  @Test
  void aLinearModelGivesItsOwnInformationAtFullWeight() {
    Regression fit = fit(y -> y);
    SimpleMatrix inBasis =
        slopes.mult(Algebra.anomalies(members).transpose().mult(fit.basis)).divide(2);
    assertThat(Algebra.values(fit.information(fit.linear)))
        .containsExactly(Algebra.values(inBasis.transpose().mult(inBasis)), within(0.01));
  }

  @Test
  void forecastsThatAreNotLinearAreMuted() {
    assertThat(Arrays.stream(fit(y -> Math.cos(5 * y)).linear).max().orElseThrow()).isLessThan(0.1);
  }

  @Test
  void scoresTellNoiseFromABiasedForecast() {
    double[] noise = Algebra.values(Algebra.normal(800, 1, random));
    double[] biased = Arrays.stream(noise).map(n -> 4 * n).toArray();
    Scores right = Scores.of(noise, noise, new float[40][800], random);
    Scores wrong = Scores.of(biased, biased, new float[40][800], random);
    assertThat(right.energy()).isCloseTo(1, within(0.08));
    assertThat(right.coverage()).isCloseTo(0.95, within(0.03));
    assertThat(wrong.energy()).isGreaterThan(4);
    assertThat(wrong.variogram()).isGreaterThan(5 * right.variogram());
    assertThat(wrong.coverage()).isLessThan(0.45);
  }
}
