package org.seisemble.engine.gibbs.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.numeric.ConjugateGradients;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.DipShift;
import org.seisemble.numeric.Dips;
import org.seisemble.numeric.PlaneWaves;

class GaussianFieldTest {
  private static final int TRACES = 4;
  private static final int SAMPLES = 11;
  private static final int CELLS = TRACES * SAMPLES;
  private static final Texture TEXTURE = new Texture(0.1, 0.7, 0.9);

  private final Dips dips =
      new Dips(Layers.repeated(TRACES, Layers.column(SAMPLES, i -> 0.2 * i - 0.7)));
  private final GaussianField.Recording recording = recording(SAMPLES, 300, 0, 900, 500);
  private final GaussianField.Log log = new GaussianField.Log(2, PlaneWaves.normal(SAMPLES, 9), 6);

  private RealMatrix precision = MatrixUtils.createRealMatrix(CELLS, CELLS);
  private RealVector information = new ArrayRealVector(CELLS);

  /** Mutes the top of a trace, leaves a gap in the log, and sums the density's terms. */
  GaussianFieldTest() {
    Arrays.fill(recording.traces()[3], 0, 3, Double.NaN);
    Arrays.fill(log.values(), 4, 6, Double.NaN);
    RealMatrix column = Dense.covariance(TEXTURE, 1, SAMPLES);
    DipShift shift = new DipShift(dips);
    double a = TEXTURE.lateral();
    observe(pick(0), new double[SAMPLES], column, 0, SAMPLES);
    for (int j = 0; j < TRACES; j++) {
      int trace = j;
      if (j > 0) {
        RealMatrix moved = Dense.of(SAMPLES, x -> shift.apply(x, trace)).multiply(pick(j - 1));
        observe(
            pick(j).subtract(moved.scalarMultiply(a)),
            new double[SAMPLES],
            column.scalarMultiply(1 - a * a),
            0,
            SAMPLES);
      }
      if (recording.weights()[j] > 0) {
        RealMatrix white =
            MatrixUtils.createRealIdentityMatrix(SAMPLES)
                .scalarMultiply(1 / recording.weights()[j]);
        RealMatrix forward = Dense.forward(Layers.SKEWED, SAMPLES).multiply(pick(j));
        observe(forward, recording.traces()[j], white, j == 3 ? 3 : 0, SAMPLES);
      }
    }
    observe(pick(2), log.values(), column.scalarMultiply(1 / log.weight()), 0, 4);
    observe(pick(2), log.values(), column.scalarMultiply(1 / log.weight()), 6, SAMPLES);
  }

  @Test
  void thePrecisionIsThatOfTheStatedDensity() {
    assertThat(Dense.relativeError(Dense.of(CELLS, field()::precision), precision))
        .isLessThan(1e-12);
  }

  @Test
  void aDrawWithoutNoiseIsThePosteriorMean() {
    ConjugateGradients.Solution mean = field().draw(Dense.silence(), 1e-8);

    assertThat(mean.converged()).isTrue();
    assertThat(mean.x())
        .containsExactly(Dense.inverse(precision).operate(information).toArray(), within(1e-7));
  }

  @Test
  void drawsHaveThePosteriorCovariance() {
    GaussianField field = field();

    RealMatrix spread = Dense.spread(noise -> field.draw(noise, 1e-8).x(), TRACES, 3 * SAMPLES);

    assertThat(Dense.relativeError(spread, Dense.inverse(precision))).isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 12, 13})
  void thePreconditionerIsSymmetricAndPositiveDefinite(int samples) {
    var whole = new GaussianField.Log(1, new double[samples], 50);
    var inverse =
        new FlatInverse(
            TEXTURE, Layers.dips(3, samples, 0.8), recording(samples, 300, 0, 900), List.of(whole));

    RealMatrix matrix = Dense.of(3 * samples, inverse::apply);

    assertThat(Dense.relativeError(matrix.transpose(), matrix)).isLessThan(1e-12);
    double[] eigenvalues =
        new EigenDecomposition(matrix.add(matrix.transpose())).getRealEigenvalues();
    assertThat(Arrays.stream(eigenvalues).min().orElseThrow()).isGreaterThan(1e-8);
  }

  @Test
  void thePreconditionerIsExactForFlatLayersWithNoVerticalCorrelationAndNoData() {
    Texture white = new Texture(0.1, 0, 0.9);
    var inverse = new FlatInverse(white, Layers.dips(3, 13, 0), recording(13, 0, 0, 0), List.of());

    assertThat(Dense.relativeError(Dense.of(39, inverse::apply), Dense.covariance(white, 3, 13)))
        .isLessThan(1e-12);
  }

  @Test
  void aFaultLeavesItsSidesAllButIndependentAndDrawsKeepThatCovariance() {
    Fault fault = new Fault(Layers.constant(SAMPLES, 1.5), Layers.constant(SAMPLES, Float.NaN));
    var field =
        new GaussianField(
            new Texture(0.1, 0.7, 0.99),
            new Strata(Layers.dips(TRACES, SAMPLES, 0), List.of(fault)),
            recording,
            List.of(log));
    RealMatrix matrix = Dense.of(CELLS, field::precision);
    RealMatrix spread = Dense.spread(noise -> field.draw(noise, 1e-8).x(), TRACES, 3 * SAMPLES);

    assertThat(matrix.getEntry(SAMPLES + 5, 2 * SAMPLES + 5) / matrix.getEntry(5, SAMPLES + 5))
        .isCloseTo((1 - 0.99 * 0.99) / 2, within(1e-9));
    assertThat(Dense.relativeError(spread, Dense.inverse(matrix))).isLessThan(1e-6);
  }

  private GaussianField field() {
    return new GaussianField(TEXTURE, new Strata(dips, List.of()), recording, List.of(log));
  }

  /** Takes in that some rows of an operator gave values, with errors of a covariance. */
  private void observe(RealMatrix operator, double[] values, RealMatrix errors, int from, int to) {
    RealMatrix rows = operator.getSubMatrix(from, to - 1, 0, CELLS - 1);
    RealMatrix back =
        rows.transpose().multiply(Dense.inverse(errors.getSubMatrix(from, to - 1, from, to - 1)));
    precision = precision.add(back.multiply(rows));
    information = information.add(back.operate(new ArrayRealVector(values, from, to - from)));
  }

  private static RealMatrix pick(int trace) {
    return Dense.pick(trace, TRACES, SAMPLES);
  }

  private static GaussianField.Recording recording(int samples, double... weights) {
    double[][] traces = new double[weights.length][];
    Arrays.setAll(traces, j -> PlaneWaves.normal(samples, j));
    return new GaussianField.Recording(new Convolution(Layers.SKEWED, samples), traces, weights);
  }
}
