package org.seisemble.engine.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.seisemble.engine.gibbs.Problems.TEN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.core.Wavelet;

class GibbsProblemTest {
  @ParameterizedTest
  @CsvSource({
    "2400, 0, 3, 3",
    "2400, 299, 3, 3",
    "2400, 300, 2, 4",
    "2500, 10, 3, 3",
    "2500, 200, 3, 4",
    "100, 50, 0, 0",
    "9000, 50, 9, 9",
    "2400, Infinity, 0, 9",
    "NaN, 0, 0, 9"
  })
  void aWellAllowsTheLevelsWithinItsToleranceAndAlwaysTheNearest(
      float value, double tolerance, int lowest, int highest) {
    Well well = new Well(0, new float[] {value}, tolerance);
    assertThat(well.lowest(TEN, 0)).isEqualTo(lowest);
    assertThat(well.highest(TEN, 0)).isEqualTo(highest);
  }

  @Test
  void aStepGivesTheWaveletTimesItsReflectionCoefficientAndAGapGivesNothing() {
    float[] column = {2000, 2000, 3000, 3000, Float.NaN, 1000};
    assertThat(ZeroOffset.trace(column, new Wavelet(new double[] {1, 5, -2}, 1)))
        .containsExactly(new float[] {0, 0.2f, 1, -0.4f, 0, 0}, within(1e-7f));
  }

  @Test
  void theMisfitIsTheRootOfTheMeanShareOverTheLiveTraces() {
    float[][] data = {{0, 0.5f}, {0, 0}, {0, 1}};
    float[][] model = {{1, 3}, {1, 3}, {1, 3}};
    assertThat(ZeroOffset.misfit(data, model, new Wavelet(new double[] {1}, 0)))
        .isCloseTo(Math.sqrt(0.25 / 2), within(1e-12));
  }

  @Test
  void dataAndWellsThatFitNoOneGridAreRefused() {
    Well first = new Well(0, new float[2], 0);
    assertRefused("two samples", new float[3][1]);
    assertRefused("differ in length", new float[][] {{1, 2}, {1}});
    assertRefused("not finite", new float[][] {{1, Float.NaN}});
    assertRefused("off the grid", new float[1][3], first);
    assertRefused("off the grid", new float[1][2], new Well(1, new float[2], 0));
    assertRefused("share a trace", new float[1][2], first, first);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 5", "2, 2, 5", "1, Infinity, 5", "1, 2, 1", "1, 2, 65"})
  void levelsOutOfRangeAreRefused(double min, double max, int count) {
    assertThatIllegalArgumentException().isThrownBy(() -> new Levels(min, max, count));
  }

  private static void assertRefused(String reason, float[][] data, Well... wells) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new GibbsProblem(data, Problems.RICKER, TEN, List.of(wells)))
        .withMessageContaining(reason);
  }
}
