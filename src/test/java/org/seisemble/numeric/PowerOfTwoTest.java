package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PowerOfTwoTest {
  @Test
  void theRelativeErrorIsUnderFourInAMillionUpToTheLimit() {
    double worst = 0;
    for (int n = 0; n <= 1_000_000; n++) {
      float x = n / 10_000f;
      worst = Math.max(worst, Math.abs(PowerOfTwo.ofMinus(x) * Math.pow(2, x) - 1));
    }
    assertThat(worst).isLessThan(4e-6);
  }

  @Test
  void wholePowersAreExact() {
    for (int n = 0; n <= 100; n++) {
      assertThat(PowerOfTwo.ofMinus(n)).isEqualTo(Math.scalb(1f, -n));
    }
  }

  @Test
  void argumentsBeyondTheLimitGiveItsValue() {
    assertThat(PowerOfTwo.ofMinus(130)).isEqualTo(0x1p-100f);
    assertThat(PowerOfTwo.ofMinus(Float.POSITIVE_INFINITY)).isEqualTo(0x1p-100f);
  }
}
