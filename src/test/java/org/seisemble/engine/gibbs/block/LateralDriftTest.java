package org.seisemble.engine.gibbs.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.BlindPrediction;

class LateralDriftTest {
  private static final int SAMPLES = 100;
  private static final float[] LOG = Layers.column(SAMPLES, i -> 2500 + 300 * (i / 7 % 3));
  private static final Guide LEFT = new Guide(10, LOG, 0, 0);
  private static final Guide FASTER = new Guide(50, Traces.times(LOG, Math.exp(0.04)), 0, 0);

  @Test
  void theDriftIsABrownianBridgeBetweenWellsAndGrowsBeyondThem() {
    LateralDrift drift = drift(List.of(LEFT, FASTER));

    assertThat(deviation(drift, 10)).isCloseTo(0, within(1e-6));
    assertThat(deviation(drift, 30)).isCloseTo(0.02, withinPercentage(6));
    assertThat(deviation(drift, 90)).isCloseTo(0.04, withinPercentage(6));
  }

  @Test
  void thereIsNoneOnTracesThatAnotherPanelHasFixed() {
    assertThat(deviation(drift(List.of(LEFT, FASTER), 90), 90)).isCloseTo(0, within(1e-6));
  }

  @Test
  void aLayerThatOnlyOneWellHasIsNoDriftAndLikeLogsLeaveALittle() {
    float[] channel = Layers.column(SAMPLES, i -> LOG[i] + (i / 8 == 5 ? 600 : 0));

    double alike = deviation(drift(List.of(LEFT, new Guide(50, LOG, 0, 0))), 30);

    assertThat(deviation(drift(List.of(LEFT, new Guide(50, channel, 0, 0))), 30))
        .isCloseTo(alike, withinPercentage(5));
    assertThat(alike).isBetween(0.002, 0.012);
  }

  @Test
  void oneWellLeavesItToTheTextureAndNoWellToTheStart() {
    LateralDrift drift = drift(List.of(LEFT));

    assertThat(deviation(drift, 20)).isBetween(0.005, 0.05);
    assertThat(deviation(drift, 50)).isCloseTo(2 * deviation(drift, 20), withinPercentage(10));
    assertThat(deviation(drift(List.of()), 50)).isZero();
  }

  @Test
  void theBandsHoldAnEarthThatDriftsBetweenWells() {
    BlindPrediction.Score score = new FaultedEarth(0, 0, 120).score(15, 45, 3, 56);

    assertThat(score.rankCoverage()).isBetween(0.72, 0.95);
    assertThat(score.error() / score.predicted()).isBetween(0.6, 1.4);
  }

  private static LateralDrift drift(List<Guide> logs, int... fixed) {
    Strata flat = Layers.unfaulted(100, SAMPLES, 0);
    return new LateralDrift(new Texture(0.1, 0.8, 0.995), logs, fixed, flat, 8, 0.02);
  }

  private static double deviation(LateralDrift drift, int trace) {
    return Traces.rms(
        IntStream.range(0, 2000)
            .mapToDouble(member -> drift.draw(Layers.stream(member), 0).at(trace, 50))
            .toArray());
  }
}
