package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DipsTest {
  @ParameterizedTest
  @ValueSource(doubles = {-1.3, 0, 0.07, 0.6})
  void theScanFindsThePlaneWavesSlope(double slope) {
    Dips dips = DipScan.of(PlaneWaves.section(30, 120, slope, 1), PlaneWaves.PERIOD);
    for (int i = 20; i < 100; i++) {
      assertThat((double) dips.slopes()[15][i]).isCloseTo(slope, within(0.03));
    }
  }

  @Test
  void aShiftAlongTheDipsPredictsTheNextTrace() {
    float[][] section = PlaneWaves.section(30, 120, 0.6, 2);
    double[] moved =
        new DipShift(DipScan.of(section, PlaneWaves.PERIOD)).apply(Traces.widen(section[14]), 15);
    double rms = Math.sqrt(Traces.energy(section[15]) / 120);
    for (int i = 10; i < 110; i++) {
      assertThat(moved[i]).isCloseTo(section[15][i], within(0.15 * rms));
    }
  }

  @Test
  void theShiftPassesTheDotTestEvenWhereDipsLeaveTheTrace() {
    DipShift shift =
        new DipShift(
            new Dips(
                new float[][] {
                  Traces.narrow(PlaneWaves.normal(25, 1)), Traces.narrow(PlaneWaves.normal(25, 2))
                }));
    double[] x = PlaneWaves.normal(25, 3);
    double[] y = PlaneWaves.normal(25, 4);
    assertThat(Traces.dot(shift.apply(x, 1), y))
        .isCloseTo(Traces.dot(x, shift.adjoint(y, 1)), within(1e-12));
  }
}
