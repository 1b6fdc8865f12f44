package org.seisemble.engine.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MatchTest {
  @Test
  void onlySamplesWithASyntheticCount() {
    Match match = Match.of(new float[] {2, Float.NaN, 0}, new float[] {3, 99, 4});
    assertThat(match).isEqualTo(new Match(2, 6, 4, 25));
    assertThat(match.correlation()).isEqualTo(0.6);
    assertThat(match.scale()).isEqualTo(1.5);
    assertThat(match.unexplained()).isCloseTo(0.64, within(1e-12));
    assertThat(match.evidence()).isCloseTo(-Math.log(0.64), within(1e-12));
  }

  @Test
  void twoMatchesAddUpToThatOfTheJoinedTraces() {
    Match upper = Match.of(new float[] {1, -2}, new float[] {4, 5});
    Match lower = Match.of(new float[] {3}, new float[] {6});
    assertThat(Match.NONE.plus(upper).plus(lower))
        .isEqualTo(Match.of(new float[] {1, -2, 3}, new float[] {4, 5, 6}));
  }

  @Test
  void theWrongPolarityExplainsNothingAndAPerfectMatchHasFiniteEvidence() {
    float[] synthetic = {3, -4};
    Match reversed = Match.of(synthetic, new float[] {-6, 8});
    assertThat(reversed.correlation()).isEqualTo(-1);
    assertThat(reversed.unexplained()).isEqualTo(1);
    assertThat(Match.of(synthetic, synthetic).evidence()).isFinite().isPositive();
  }

  @Test
  void silenceMatchesNothing() {
    assertThat(Match.NONE.scale()).isZero();
    assertThat(Match.of(new float[] {1}, new float[] {0}).correlation()).isZero();
  }
}
