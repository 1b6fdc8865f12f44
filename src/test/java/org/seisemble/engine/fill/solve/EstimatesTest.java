package org.seisemble.engine.fill.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.numeric.Operators;
import org.seisemble.numeric.TiledConvolution;
import org.seisemble.numeric.Traces;

class EstimatesTest {
  private static final Lags LAGS = Lags.of(1, 1, false);

  /**
   * Returns a field whose prediction-error filter is 1, -0.5, 0, -0.4, 0, with a share of its
   * cells.
   */
  private static KnownCells recursive(double share) {
    double[] field = Operators.noise(120 * 120, 1);
    for (int n = 121; n < field.length; n++) {
      field[n] += 0.5 * field[n - 1] + 0.4 * field[n - 120];
    }
    Random random = new Random(2);
    return KnownCells.of(
        120,
        Arrays.stream(field).map(v -> random.nextDouble() < share ? v : Double.NaN).toArray(),
        1,
        false);
  }

  @Test
  void aFilterIsFoundFromDataWithHoles() {
    Fit fit = ErrorFilters.fit(Model.PEF, recursive(0.8), LAGS);
    assertThat(fit.shape()).containsExactly(new double[] {1, -0.5, 0, -0.4, 0}, within(0.04));
    assertThat(fit.sigma()).isCloseTo(1, within(0.04));
  }

  @Test
  void whereNoWholeFilterFitsOneIsStillFoundThatPredicts() {
    KnownCells sparse = recursive(0.12);
    double[] truth = recursive(1).scatter(recursive(1).values(), 0);
    double[] mean = Fit.of(Model.PEF, sparse, LAGS).given(sparse, LAGS).centre();
    double[] best =
        new Fit(Model.PEF, 1, 0, new double[] {1, -0.5, 0, -0.4, 0}).given(sparse, LAGS).centre();
    assertThat(Traces.rms(Traces.minus(mean, truth)))
        .isLessThan(1.06 * Traces.rms(Traces.minus(best, truth)));
  }

  @Test
  void steeringFiltersHaveAnAdjointAndSpareWhatFollowsTheStrike() {
    double[] field =
        IntStream.range(0, 1600).mapToDouble(n -> Math.sin(0.5 * (n / 40 + n % 40))).toArray();
    double[] crossing =
        IntStream.range(0, 1600).mapToDouble(n -> Math.sin(0.5 * (n / 40 - n % 40))).toArray();
    Random random = new Random(1);
    KnownCells known =
        KnownCells.of(
            40,
            Arrays.stream(field).map(v -> random.nextBoolean() ? v : Double.NaN).toArray(),
            1,
            false);
    TiledConvolution filter =
        SteeringFilters.filter(known, SteeringFilters.fit(known, LAGS).shape());
    Operators.assertAdjoint(filter, 1600);
    assertThat(Traces.rms(filter.apply(field)))
        .isLessThan(0.3 * Traces.rms(filter.apply(crossing)));
  }

  @Test
  void normalScoresAreDeclusteredAndComeBack() {
    Random random = new Random(3);
    double[] field =
        IntStream.range(0, 10_000)
            .mapToDouble(
                n ->
                    random.nextDouble() < (n < 2000 ? 0.9 : 0.1)
                        ? Math.exp(n / 2500.0)
                        : Double.NaN)
            .toArray();
    KnownCells known = KnownCells.of(100, field, 1, false);
    Scores scores = Scores.normal(known);
    assertThat(Math.log(scores.value(0))).isCloseTo(2, within(0.3));
    assertThat(scores.value(-9)).isNotNegative();
    assertThat(Arrays.stream(scores.of(known).values()).map(scores::value).toArray())
        .containsExactly(known.values(), within(1e-6));
  }

  @Test
  void bandsThroughAnExponentialAreLognormal() {
    double[] knots = IntStream.rangeClosed(-500, 500).mapToDouble(k -> k / 100.0).toArray();
    double mean = Math.exp(0.2 + 0.125);
    assertThat(
            Bands.of(
                new Scores(knots, Arrays.stream(knots).map(Math::exp).toArray()),
                0.2,
                0.5,
                1,
                Math.exp(0.7)))
        .containsExactly(
            new double[] {
              mean,
              mean * Math.sqrt(Math.expm1(0.25)),
              Math.exp(0.2 - 0.6408),
              Math.exp(0.2),
              Math.exp(0.2 + 0.6408),
              0.1587
            },
            within(3e-3));
  }
}
