package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PowerKernelTest {
  @Test
  void bothKernelsExponentiateAlikeFromNoCostToAHopelessOne() {
    float[] costs = new float[48];
    float[] expected = new float[costs.length];
    for (int l = 0; l < costs.length; l++) {
      costs[l] = l == 47 ? Float.MAX_VALUE : (float) Math.pow(1.2, l) - 2;
      expected[l] = (float) Math.exp(-Math.abs(costs[l] - 0.5));
    }
    float[] vector = costs.clone();
    PowerKernel.CHOSEN.exponentiate(vector, 0.5f, PowerOfTwo.LOG2_E);
    new ScalarPowerKernel().exponentiate(costs, 0.5f, PowerOfTwo.LOG2_E);
    assertThat(PowerKernel.CHOSEN).isNotInstanceOf(ScalarPowerKernel.class);
    assertThat(vector).containsExactly(costs).containsExactly(expected, within(1e-5f));
  }
}
