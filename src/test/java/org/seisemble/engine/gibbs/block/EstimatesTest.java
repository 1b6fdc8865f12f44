package org.seisemble.engine.gibbs.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.numeric.PlaneWaves;

/** What the sampler estimates from the data and the logs before it draws. */
class EstimatesTest {
  private static final Wavelet RICKER = Wavelet.ricker(30, 0.004);
  private static final Levels LEVELS = new Levels(1500, 6000, 64);

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3})
  void neighbouringTracesGiveTheNoise(double share) {
    float[][] section = PlaneWaves.noisy(PlaneWaves.section(80, 300, 0.3, 1), share);
    Continuity continuity = Continuity.of(List.<float[][]>of(section), RICKER);
    assertThat(continuity.noiseShare()).isCloseTo(share, within(0.25 * share));
    assertThat(continuity.lateral()).isGreaterThan(0.98);
  }

  @Test
  void aLogIsCarriedAlongTheDipsPastOneStretch() {
    float[][] section = PlaneWaves.section(300, 150, 0.1, 2);
    LogCarrier.Path path = new WholePath(section);
    float[][] logs =
        LogCarrier.carry(Structure.labels(150), path, 20, new int[] {0, 20, 290}, RICKER);
    assertThat(logs[0][80]).isEqualTo(82);
    assertThat(logs[1][80]).isEqualTo(80);
    assertThat(logs[2][80]).isCloseTo(53, within(2f));
    assertThat(logs[2][10]).isNaN();
  }

  @Test
  void theTrendFadesStraightFromOneWellToTheNext() {
    Prior prior = fit(autoregressive(200));
    List<Guide> logs =
        List.of(new Guide(2, constant(2000), 0, 0), new Guide(6, constant(4000), 0, 0));
    float[][] trend = Trend.of(prior, logs, Layers.unfaulted(9, 200, 0), 8);
    assertThat(Math.exp(trend[0][100])).isCloseTo(2000, within(1.0));
    assertThat(Math.exp(trend[4][100])).isCloseTo(Math.sqrt(8e6), within(1.0));
    assertThat(Math.exp(trend[8][100])).isCloseTo(4000, within(1.0));
  }

  @Test
  void aRoughLogGivesItsOwnTextureAndTheSmoothPrior() {
    Prior prior = fit(autoregressive(20_000));
    assertThat(prior.kind()).isEqualTo(Prior.Kind.SMOOTH);
    assertThat(prior.texture().deviation()).isCloseTo(0.1, within(0.005));
    assertThat(prior.texture().vertical()).isCloseTo(0.8, within(0.02));
    assertThat(Math.exp(prior.top())).isCloseTo(3000, within(40.0));
  }

  @Test
  void aLayeredLogGivesTheBlockyPrior() {
    float[] log = autoregressive(600);
    for (int i = 0; i < log.length; i++) {
      log[i] = log[i / 6 * 6];
    }
    assertThat(fit(log).kind()).isEqualTo(Prior.Kind.BLOCKY);
  }

  private static Prior fit(float[] log) {
    return PriorFit.of(List.of(log), Optional.empty(), LEVELS, 0.99, 0.04);
  }

  private static float[] autoregressive(int samples) {
    double[] noise = PlaneWaves.normal(samples, 3);
    float[] log = new float[samples];
    double u = 0;
    for (int i = 0; i < samples; i++) {
      u = 0.8 * u + 0.06 * noise[i];
      log[i] = (float) (3000 * Math.exp(u));
    }
    return log;
  }

  private static float[] constant(float value) {
    float[] log = new float[200];
    Arrays.fill(log, value);
    return log;
  }
}
