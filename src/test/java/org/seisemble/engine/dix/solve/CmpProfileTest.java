package org.seisemble.engine.dix.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Scatter;

class CmpProfileTest {
  private static CmpProfile between(double sharedError) {
    float[][][] rows = {rows(2000), rows(2200)};
    return new CmpProfile(
        new Scatter.Weights(new int[] {0, 1}, new double[] {0.5, 0.5}),
        node -> rows[node],
        new CmpProfile.Settings(new Axis(0, 1, 2), Bounds.USUAL, sharedError));
  }

  private static float[][] rows(double velocity) {
    float log = (float) Math.log(velocity);
    return new float[][] {{log, log}, {0.0009f, 0.0009f}, {0, 900}};
  }

  @Test
  void neighboursThatDisagreeWidenTheBand() {
    double centre = Math.sqrt(2000 * 2200);
    assertThat((double) between(0).velocity(0)[0]).isCloseTo(centre, within(0.1));
    assertThat((double) between(0).deviation()[0])
        .isCloseTo(centre * Math.hypot(0.03, Math.log(1.1) / 2), within(0.1));
  }

  @Test
  void aSharedErrorAddsItsShareOfTheDepth() {
    assertThat((double) between(0.02).depthDeviation()[1])
        .isCloseTo(
            Math.hypot(between(0).depthDeviation()[1], 0.02 * between(0).depth()[1]), within(0.01));
  }
}
