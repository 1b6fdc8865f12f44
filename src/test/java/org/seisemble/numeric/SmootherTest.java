package org.seisemble.numeric;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SmootherTest {
  @Test
  void aSpikeBecomesABellCutAtThreeDeviations() {
    float[] spike = new float[12];
    spike[2] = 1;
    float[] bell = new Smoother(2).sum(spike);
    for (int i = 0; i < bell.length; i++) {
      double expected = i > 8 ? 0 : Math.exp(-(i - 2) * (i - 2) / 8.0);
      assertThat((double) bell[i]).isCloseTo(expected, within(1e-7));
    }
  }

  @Test
  void summingAcrossTracesIsSummingAlongTheRows() {
    Smoother smoother = new Smoother(1.5);
    float[][] across = smoother.sumAcross(new float[][] {{1, 7}, {-2, 0}, {5, 3}});
    float[][] rows = {smoother.sum(new float[] {1, -2, 5}), smoother.sum(new float[] {7, 0, 3})};
    for (int j = 0; j < 3; j++) {
      assertThat(across[j]).containsExactly(rows[0][j], rows[1][j]);
    }
  }

  @Test
  void theMeanOfAConstantIsThatConstantAtTheEndsAndInGaps() {
    assertThat(new Smoother(4).mean(new float[] {6, NaN, NaN, 6, 6}))
        .containsExactly(new float[] {6, 6, 6, 6, 6}, within(1e-5f));
  }

  @Test
  void theMeanIsUnknownWhereNoValueIsInReach() {
    float[] mean = new Smoother(0.5).mean(new float[] {2, NaN, NaN, NaN});
    assertThat(mean[2]).isEqualTo(2);
    assertThat(mean[3]).isNaN();
  }

  @Test
  void aDeviationOfZeroChangesNothing() {
    assertThat(new Smoother(0).mean(new float[] {1, -4, 9})).containsExactly(1, -4, 9);
  }
}
