package org.seisemble.engine.gibbs.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.numeric.Traces;

class SmoothPosteriorTest {
  private static final int TRACES = 3;
  private static final int SAMPLES = 9;
  private static final int CELLS = TRACES * SAMPLES;
  private static final float TREND = 7.75f;
  private static final Texture TEXTURE = new Texture(0.1, 0.6, 0.9);
  private static final Levels LEVELS = new Levels(2000, 2800, 16);

  private final float[][] truth = Layers.model(TRACES, SAMPLES, LEVELS);
  private final float[][] data = Layers.data(truth, Layers.SKEWED, 0.2);

  /** The twin has no second field: the data are G (u + n) + e, where n has the texture of u. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.5})
  void drawsHaveTheMeanAndCovarianceThatKrigingGivesUnderCoherentNoise(double coherent) {
    Noise noise = new Noise(0.2, coherent);
    double correlation = Math.pow(TEXTURE.lateral(), 2);
    RealMatrix forward = MatrixUtils.createRealMatrix(CELLS + SAMPLES, CELLS);
    double[] observed = new double[CELLS + SAMPLES];
    for (int j = 0; j < TRACES; j++) {
      forward.setSubMatrix(
          Dense.forward(Layers.SKEWED, SAMPLES).getData(), j * SAMPLES, j * SAMPLES);
      System.arraycopy(Traces.widen(data[j]), 0, observed, j * SAMPLES, SAMPLES);
    }
    RealMatrix prior = Dense.covariance(TEXTURE, TRACES, SAMPLES);
    RealMatrix errors =
        forward
            .multiply(prior)
            .multiply(forward.transpose())
            .scalarMultiply(coherent / (1 - noise.total()));
    for (int cell = 0; cell < CELLS; cell++) {
      errors.addToEntry(cell, cell, noise.white() * Traces.energy(data[cell / SAMPLES]) / SAMPLES);
    }
    for (int i = 0; i < SAMPLES; i++) {
      forward.setEntry(CELLS + i, SAMPLES + i, correlation);
      observed[CELLS + i] = Math.log(truth[1][i]) - TREND;
    }
    errors.setSubMatrix(
        Dense.covariance(TEXTURE, 1, SAMPLES)
            .scalarMultiply(1 - correlation * correlation)
            .getData(),
        CELLS,
        CELLS);
    RealMatrix cross = prior.multiply(forward.transpose());
    RealMatrix gain = cross.multiply(Dense.inverse(forward.multiply(cross).add(errors)));

    SmoothPosterior posterior = posterior(List.of(), List.of(new Guide(1, truth[1], 0, 2)));
    double[] mean = draw(posterior, noise, Dense.silence(), Dense.silence());
    RealMatrix spread =
        Dense.spread(seen -> draw(posterior, noise, seen, Dense.silence()), TRACES, 3 * SAMPLES)
            .add(
                Dense.spread(
                    unseen -> draw(posterior, noise, Dense.silence(), unseen),
                    TRACES,
                    3 * SAMPLES));

    assertThat(posterior.converged()).isTrue();
    assertThat(mean).containsExactly(gain.operate(observed), within(1e-5));
    assertThat(Dense.relativeError(spread, prior.subtract(gain.multiply(cross.transpose()))))
        .isLessThan(1e-4);
  }

  @Test
  void aDrawPassesThroughAnExactWellEvenUnderCoherentNoise() {
    SmoothPosterior posterior = posterior(List.of(new Well(0, truth[0], 0)), List.of());
    RandomStream random = Layers.stream(5);

    double[] u =
        draw(posterior, new Noise(0.2, 0.4), j -> random::nextGaussian, j -> random::nextGaussian);

    assertThat(Layers.column(SAMPLES, i -> Math.exp(TREND + u[i])))
        .containsExactly(truth[0], within(25f));
  }

  private SmoothPosterior posterior(List<Well> wells, List<Guide> guides) {
    return new SmoothPosterior(
        new GibbsProblem(data, Layers.SKEWED, LEVELS, wells),
        TEXTURE,
        Layers.unfaulted(TRACES, SAMPLES, 0),
        Layers.repeated(TRACES, Layers.constant(SAMPLES, TREND)),
        guides);
  }

  private static double[] draw(
      SmoothPosterior posterior,
      Noise noise,
      IntFunction<DoubleSupplier> seen,
      IntFunction<DoubleSupplier> unseen) {
    return Arrays.stream(posterior.draw(noise, List.of(seen, unseen), 1e-7))
        .flatMapToDouble(column -> Arrays.stream(Traces.widen(column)))
        .map(value -> Math.log(value) - TREND)
        .toArray();
  }
}
