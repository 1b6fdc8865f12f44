package org.seisemble.engine.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.seisemble.engine.gibbs.SingleSiteSettings.LAYERED;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleTest {
  @ParameterizedTest
  @ValueSource(strings = {"10 40 90", "90 10", "1", "100", "30", "1 100", "70 71 72"})
  void betaSpreadsFromTheWellsAsEquations12To14Say(String positions) {
    Well[] wells =
        Arrays.stream(positions.split(" "))
            .map(position -> new Well(Integer.parseInt(position) - 1, new float[2], 0))
            .toArray(Well[]::new);
    GibbsProblem problem = Problems.layered(100, 2, Problems.TEN, Problems.RICKER, wells);
    PlainEquations paper = new PlainEquations(problem, LAYERED);
    double[] remoteness = SingleSiteSampler.remoteness(problem);
    for (int sweep : new int[] {1, 2, 700, 1499, 1500, 3000}) {
      for (int j = 0; j < remoteness.length; j++) {
        assertThat(LAYERED.beta(sweep, remoteness[j]))
            .isCloseTo(paper.beta(sweep, j + 1), within(1e-12));
      }
    }
  }

  @Test
  void withNoWellsEveryTraceTakesTheMidwayWeight() {
    assertThat(SingleSiteSampler.remoteness(Problems.layered(5, 2, Problems.TEN, Problems.RICKER)))
        .containsOnly(1);
    assertThat(LAYERED.beta(1, 1)).isCloseTo(0.05, within(1e-12));
    assertThat(LAYERED.beta(1500, 1)).isCloseTo(0.15, within(1e-12));
  }

  @Test
  void betaHasItsLimitWhereThePapersFormulaDividesByZero() {
    SingleSiteSettings noneToAll = new SingleSiteSettings(1, 0.2, 2, 0.5, 0.1, 0.4, 0, 1, 2, 9);
    assertThat(noneToAll.beta(1, 0)).isEqualTo(0.4);
    assertThat(noneToAll.beta(1, 0.5)).isZero();
    assertThat(noneToAll.beta(2, 2)).isEqualTo(0.4);
    assertThat(new SingleSiteSettings(1, 0.2, 2, 0.5, 0.1, 0.4, 0, 0.5, 1, 9).beta(1, 1))
        .isEqualTo(0.2);
  }

  @Test
  void theTemperatureFallsWithTheLogarithmOfTheSweep() {
    assertThat(LAYERED.temperature(1)).isCloseTo(0.1442695, within(1e-7));
    assertThat(LAYERED.temperature(1023)).isCloseTo(0.01442695, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.2, 2, 1",
    "4, 0.2, 2, 1",
    "1, 1.1, 2, 1",
    "1, NaN, 2, 1",
    "1, 0, 0, 1",
    "1, 0, 2, 0"
  })
  void settingsOutOfRangeAreRefused(int order, double rho, double p, double epsilon) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problems.settings(order, rho, p, epsilon));
  }
}
