package org.seisemble.engine.velan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seisemble.engine.velan.scan.Hyperbolas;

class VelocityAnalysisTest {
  private static final double[][] EVENTS = {
    {0.27, 1800, 1},
    {0.5, 1900, -1},
    {0.9, 2050, 1},
    {1.3, 2200, 1},
    {1.7, 2350, -1},
    {2.1, 2550, 1}
  };

  private static List<VelocityAnalysis.Pick> pick(Hyperbolas gather) {
    return new VelocityAnalysis(1400, 4000)
        .pick(gather.traces(), gather.offsets(), Hyperbolas.TIME);
  }

  @Test
  void everyReflectorIsPickedWithinOnePercent() {
    for (int seed = 0; seed < 10; seed++) {
      List<VelocityAnalysis.Pick> picks = pick(Hyperbolas.of(36, 0.2, seed, EVENTS));
      assertThat(picks).hasSameSizeAs(EVENTS);
      for (int k = 0; k < EVENTS.length; k++) {
        assertThat(picks.get(k).time()).isCloseTo(EVENTS[k][0], within(0.004));
        assertThat(picks.get(k).velocity()).isCloseTo(EVENTS[k][1], withinPercentage(1));
      }
    }
  }

  @Test
  void noiseAloneIsNotPicked() {
    assertThat(pick(Hyperbolas.of(36, 1, 1))).isEmpty();
  }

  @Test
  void aWeakerEventWeighsLess() {
    List<VelocityAnalysis.Pick> picks =
        pick(Hyperbolas.of(36, 0.15, 1, new double[] {1, 2000, 0.35}, new double[] {1.3, 2100, 1}));
    assertThat(picks.get(0).weight()).isLessThan(picks.get(1).weight());
  }
}
