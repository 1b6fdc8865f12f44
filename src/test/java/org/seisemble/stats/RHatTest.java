package org.seisemble.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class RHatTest {
  @Test
  void twoChainsGiveTheClosedForm() {
    assertThat(RHat.of(List.of(new RHat.Draws(0, 1), new RHat.Draws(2, 3)), 10))
        .isCloseTo(Math.sqrt((0.9 * 2 + 2) / 2), within(1e-12));
  }

  @Test
  void frozenChainsAgreeOnlyAtTheSameValue() {
    assertThat(RHat.of(List.of(new RHat.Draws(5, 0), new RHat.Draws(5, 0)), 10)).isOne();
    assertThat(RHat.of(List.of(new RHat.Draws(5, 0), new RHat.Draws(6, 0)), 10)).isInfinite();
  }
}
