package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShapingTest {
  private static Steering steering(int traces, int samples, float slope, double correlation) {
    float[][] slopes = new float[traces][samples];
    Arrays.stream(slopes).forEach(trace -> Arrays.fill(trace, slope));
    return new Steering(
        samples,
        new int[][] {IntStream.range(0, traces).toArray()},
        List.of(new DipShift(new Dips(slopes))),
        correlation);
  }

  @Test
  void aLeakIsATriangleOfPowersInEachTrace() {
    double[] gains = Operators.noise(10, 3);
    Operators.assertTwin(
        new LeakyIntegration(5, 0.8, gains),
        Operators.matrix(
            10, 10, (i, k) -> i / 5 == k / 5 && i >= k ? Math.pow(0.8, i - k) * gains[k] : 0));
  }

  @Test
  void covaryingIsTheAdjointAndThenTheLeakForAnyCountOfTraces() {
    for (int cells = 7; cells <= 63; cells += 7) {
      LeakyIntegration leak = new LeakyIntegration(7, 0.8, Operators.noise(cells, 3));
      double[] values = Operators.noise(cells, 5);
      double[] expected = leak.apply(leak.adjoint(values));
      leak.covaryInPlace(values);
      assertThat(values).containsExactly(expected, within(1e-12));
    }
  }

  @Test
  void steeringCarriesEachSampleAlongItsDip() {
    Operators.assertTwin(
        steering(4, 6, 1, 0.6),
        Operators.matrix(
            24,
            24,
            (to, from) -> {
              int steps = to / 6 - from / 6;
              return steps >= 0 && Math.max(0, to % 6 - steps) == from % 6
                  ? Math.pow(0.6, steps) * (from < 6 ? 1 : 0.8)
                  : 0;
            }));
  }

  @Test
  void aChainAlongFractionalDipsPassesTheDotTest() {
    Operators.assertAdjoint(
        new LeakyIntegration(9, 0.9, Operators.noise(45, 4)).then(steering(5, 9, -0.37f, 0.95)),
        45);
  }
}
