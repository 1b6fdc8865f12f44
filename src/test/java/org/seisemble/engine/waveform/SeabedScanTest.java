package org.seisemble.engine.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;

class SeabedScanTest {
  private static final BeddedEarth EARTH = BeddedEarth.of(3, 330, 0.1);
  private static final double TIME = 0.44;

  private static SeabedScan scan(BeddedEarth earth) {
    return new SeabedScan(
        earth.data(),
        earth.survey().offsets(),
        BeddedEarth.BAND.time(),
        1500,
        BeddedEarth.BAND.period());
  }

  @Test
  void theMultiplePartsTheWatersTimeFromAnUnknownDelay() {
    for (OptionalDouble given : List.of(OptionalDouble.empty(), OptionalDouble.of(0.58))) {
      SeabedScan.Pick pick = scan(EARTH).find(given).orElseThrow();
      assertThat(pick.time()).isCloseTo(TIME, within(0.012));
      assertThat(pick.delay()).isCloseTo(0.16, within(0.015));
    }
  }

  @Test
  void aGivenDepthStandsOnlyWhereTheDataAllowIt() {
    assertThat(scan(EARTH).find(OptionalDouble.of(TIME)).orElseThrow().time())
        .isCloseTo(TIME, within(1e-9));
    assertThat(scan(EARTH).find(0.16, OptionalDouble.of(TIME + 0.01)).orElseThrow().time())
        .isEqualTo(TIME + 0.01);
    assertThat(scan(EARTH).find(0.16, OptionalDouble.of(0.6)).orElseThrow().time())
        .isCloseTo(TIME, within(0.012));
  }

  @Test
  void aMutedSeabedIsNotFound() {
    assertThat(
            scan(EARTH.changed((x, i, value) -> i < 85 ? 0 : value)).find(OptionalDouble.empty()))
        .isEmpty();
  }

  @Test
  void aMuteThatLeftNoZerosIsFound() {
    RandomStream random = new RandomStream(1, 0, "traces");
    float[][] data =
        EARTH.changed((x, i, value) -> random.nextGaussian() * (i < 12 * x ? 0.01 : 1)).gather();
    float[][] muted = SoftMute.applied(data, 6);
    assertThat(Recording.firstLive(muted[0])).isZero();
    assertThat(Recording.firstLive(muted[7])).isBetween(78, 85);
    assertThat(Recording.firstLive(muted[19])).isEqualTo(data[19].length);
  }
}
