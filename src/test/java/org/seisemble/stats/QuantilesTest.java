package org.seisemble.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantilesTest {
  @ParameterizedTest
  @ValueSource(ints = {9, 12, 20, 50})
  void oneMoreDrawFallsBetweenP10AndP90EightTimesInTen(int members) {
    Random random = new Random(members);
    float[] ensemble = new float[members];
    int trials = 20_000;
    double covered = 0;
    for (int trial = 0; trial < trials; trial++) {
      for (int m = 0; m < members; m++) {
        ensemble[m] = (float) random.nextGaussian();
      }
      Arrays.sort(ensemble);
      double draw = random.nextGaussian();
      covered += draw > Quantiles.of(ensemble, 0.1) && draw < Quantiles.of(ensemble, 0.9) ? 1 : 0;
    }
    // Straight lines between ranks overshoot in a bell's tails, which widens the band a little.
    assertThat(covered / trials).isBetween(0.79, 0.825);
  }

  @Test
  void aQuantileLiesBetweenItsRanksAndNeverOutsideTheValues() {
    float[] sorted = {10, 20, 60};
    assertThat(Quantiles.of(sorted, 0.625)).isEqualTo(40);
    assertThat(Quantiles.of(sorted, 0)).isEqualTo(10);
    assertThat(Quantiles.of(sorted, 1)).isEqualTo(60);
    assertThat(Quantiles.of(new float[] {4}, 0.9)).isEqualTo(4);
  }

  @Test
  void theFieldsAreTheMeanTheDeviationAndThreeQuantiles() {
    float[] sorted = {1, 2, 3, 4, 5, 6, 7, 8, 18};
    assertThat(Statistic.FIELDS.stream().mapToDouble(field -> field.of(sorted)).toArray())
        .containsExactly(new double[] {6, Math.sqrt(25.5), 1, 5, 18}, within(1e-12));
  }
}
