package org.seisemble.engine.fill.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.fill.Gaussian;
import org.seisemble.numeric.Operators;
import org.seisemble.numeric.TiledConvolution;
import org.seisemble.numeric.Traces;

class PosteriorTest {
  private static final int COLUMNS = 8;
  private static final int ROWS = 6;
  private static final int CELLS = COLUMNS * ROWS;
  private static final Lags LAGS = Lags.of(1, 1, false);
  private static final double[] TAPS = {1, -0.4, 0.1, -0.45, 0.05};
  private static final double NOISE = 0.5;
  private static final double SIGMA = 0.7;
  private static final KnownCells KNOWN =
      KnownCells.of(
              COLUMNS,
              IntStream.range(0, CELLS)
                  .mapToDouble(n -> n % 5 == 1 ? Math.sin(n) : Double.NaN)
                  .toArray(),
              1,
              false)
          .withNoise(NOISE, true);
  private static final SimpleMatrix PICK =
      Operators.matrix(KNOWN.count(), CELLS, (k, n) -> KNOWN.cells()[k] == n ? 1 : 0);

  private static SimpleMatrix dense(Covariance covariance) {
    return Operators.matrix(
        CELLS, CELLS, (a, b) -> covariance.at(a / ROWS - b / ROWS, a % ROWS - b % ROWS));
  }

  private static void assertExact(Posterior posterior, Gaussian exact) {
    assertThat(exact.meanError(posterior.centre())).isLessThan(0.02);
    assertThat(
            exact.covarianceError(
                3000, k -> posterior.departure(new RandomStream(1, k, "test"), true)))
        .isLessThan(4.5);
    assertThat(
            exact.covarianceError(
                3000, k -> posterior.departure(new RandomStream(1, k, "test"), false)))
        .isGreaterThan(8);
  }

  @ParameterizedTest
  @EnumSource(names = {"GRADIENT", "LAPLACIAN", "PEF"})
  void aStationaryFilterGivesTheExactPosterior(Model model) {
    Fit fit = new Fit(model, SIGMA, 0, model == Model.PEF ? TAPS : new double[0]);
    Covariance covariance = fit.covariance(KNOWN, LAGS);
    SimpleMatrix prior = dense(covariance).plus(covariance.at(0, 0)).scale(SIGMA * SIGMA);
    SimpleMatrix gain =
        prior
            .mult(PICK.transpose())
            .mult(
                PICK.mult(prior)
                    .mult(PICK.transpose())
                    .plus(NOISE * NOISE, SimpleMatrix.identity(KNOWN.count()))
                    .invert());
    assertExact(
        fit.given(KNOWN, LAGS),
        new Gaussian(
            gain.mult(new SimpleMatrix(KNOWN.values())), prior.minus(gain.mult(PICK).mult(prior))));
  }

  /** Away from the edges, the filter's autocorrelation takes the covariance to a spike. */
  @ParameterizedTest
  @EnumSource(names = {"GRADIENT", "LAPLACIAN", "PEF"})
  void aSpectrumIsTheInverseOfItsFilter(Model model) {
    Covariance covariance = new Fit(model, 1, 0, TAPS).covariance(KNOWN, LAGS);
    UnaryOperator<Covariance> laplacian =
        c ->
            (i, j) ->
                (4 + Spectrum.damping(KNOWN)) * c.at(i, j)
                    - c.at(i - 1, j)
                    - c.at(i + 1, j)
                    - c.at(i, j - 1)
                    - c.at(i, j + 1);
    Covariance spike =
        switch (model) {
          case GRADIENT -> laplacian.apply(covariance);
          case LAPLACIAN -> laplacian.apply(laplacian.apply(covariance));
          default ->
              (i, j) ->
                  IntStream.range(0, 25)
                      .mapToDouble(
                          k ->
                              TAPS[k / 5]
                                  * TAPS[k % 5]
                                  * covariance.at(
                                      i + LAGS.across()[k / 5] - LAGS.across()[k % 5],
                                      j + LAGS.down()[k / 5] - LAGS.down()[k % 5]))
                      .sum();
        };
    for (int n = 0; n < 25; n++) {
      assertThat(spike.at(n / 5 - 2, n % 5 - 2)).isCloseTo(n == 12 ? 1 : 0, within(1e-5));
    }
  }

  @Test
  void aTiledFilterGivesTheExactPosterior() {
    double[] taps =
        Traces.plus(
            IntStream.range(0, 20).mapToDouble(n -> TAPS[n % 5]).toArray(),
            0.05,
            Operators.noise(20, 1));
    var filter =
        new TiledConvolution(
            COLUMNS, ROWS, new TiledConvolution.Tiles(4, 3), LAGS.across(), LAGS.down(), taps);
    double[] ties = TiledPosterior.mapTies(KNOWN);
    Arrays.stream(KNOWN.cells()).forEach(n -> ties[n] = 0);
    assertExact(
        new TiledPosterior(
            KNOWN,
            filter,
            SIGMA,
            Optional.of(new Fit(Model.PEF, 1, 0, TAPS).covariance(KNOWN, LAGS))),
        Gaussian.ofGoals(
            PICK,
            Operators.dense(filter::apply, CELLS).divide(SIGMA).concatRows(SimpleMatrix.diag(ties)),
            KNOWN.values(),
            NOISE));
  }

  @Test
  void aWhitenerWithAllNeighboursIsTheInverseRootOfTheCovariance() {
    Covariance covariance = (i, j) -> Math.exp(-Math.hypot(i, j) / 3);
    var whitener = new Whitener(KNOWN, covariance, 0.1, Metric.of(1, 0, 0));
    Operators.assertAdjoint(whitener, KNOWN.count());
    SimpleMatrix twin =
        PICK.mult(dense(covariance))
            .mult(PICK.transpose())
            .plus(0.1, SimpleMatrix.identity(KNOWN.count()));
    assertThat(
            Operators.dense(v -> whitener.adjoint(whitener.apply(v)), KNOWN.count())
                .minus(twin.invert())
                .elementMaxAbs())
        .isLessThan(1e-5);
    assertThat(
            Operators.dense(
                    v -> {
                      whitener.colour(v);
                      return v;
                    },
                    KNOWN.count())
                .minus(twin)
                .elementMaxAbs())
        .isLessThan(1e-5);
  }

  @Test
  void krigingSolvesTheOrdinaryKrigingEquations() {
    KnownCells exact = KNOWN.withNoise(0, false);
    Fit fit = Fit.of(Model.KRIGING, exact, LAGS);
    SimpleMatrix prior =
        dense(fit.covariance(exact, LAGS)).plus(fit.white(), SimpleMatrix.identity(CELLS));
    int count = exact.count();
    SimpleMatrix system =
        SimpleMatrix.ones(count + 1, count + 1)
            .combine(0, 0, PICK.mult(prior).mult(PICK.transpose()));
    system.set(count, count, 0);
    SimpleMatrix right = PICK.mult(prior).concatRows(SimpleMatrix.ones(1, CELLS));
    SimpleMatrix weights = system.solve(right);
    Posterior posterior = fit.given(exact, LAGS);
    for (int n : exact.unknown()) {
      assertThat(posterior.centre()[n])
          .isCloseTo(
              weights.extractMatrix(0, count, n, n + 1).dot(new SimpleMatrix(exact.values())),
              within(1e-3));
      assertThat(posterior.deviations().orElseThrow()[n])
          .isCloseTo(
              fit.sigma()
                  * Math.sqrt(prior.get(n, n) - weights.getColumn(n).dot(right.getColumn(n))),
              within(1e-3));
    }
  }

  @Test
  void aStiffPriorLeavesNoStepBetweenTheDataAndTheGaps() {
    double[] wave =
        IntStream.range(0, 90_000)
            .mapToDouble(n -> Math.sin(Math.floorDiv(n, 300) / 20.0) * Math.cos(n % 300 / 30.0))
            .toArray();
    KnownCells half =
        KnownCells.of(
            300,
            IntStream.range(0, wave.length)
                .mapToDouble(n -> n / 300 % 2 == 0 ? wave[n] : Double.NaN)
                .toArray(),
            1,
            false);
    double[] mean = new Fit(Model.LAPLACIAN, 0.05, 0, new double[0]).given(half, LAGS).centre();
    assertThat(Traces.rms(Traces.minus(mean, wave))).isLessThan(0.003);
  }
}
