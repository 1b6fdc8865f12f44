package org.seisemble.io.las;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFixture;

class SonicLogTest extends TextFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DEPT.M DT.US/M RHOB.K/M3|304.8 500 2100/609.6 250 2400",
        "DEPT.FT DTC.US/F DEN.G/CC|2000 76.2 2.4/1000 152.4 2.1",
        "DEPTH.F dtco.µs/ft RHOZ.g/cm3|1000 152.4 2.1/2000 -999.25 2.4/2000 76.2 2.4",
        "MD.m AC.usec/m RHOB.KG/M3|304.8 500 2.1/609.6 250 2.4",
        "DEPT.M VP.KM/S RHOB.|304.8 2 2100/609.6 4 2400",
        "DEPT.M DT. RHOB.G/C3|304.8 500 2.1/609.6 250 2.4"
      })
  void namesUnitsAndDirectionDoNotChangeTheLog(String curves, String rows) {
    SonicLog log = usual(file(las(curves, rows)));
    assertClose(log.depth(), 304.8, 609.6);
    assertClose(log.slowness(), 1 / 2000.0, 1 / 4000.0);
    assertClose(log.density(), 2100, 2400);
  }

  @Test
  void impossibleValuesAreDroppedAndCountedWithTheUnits() {
    SonicLog log = usual(file(las("DEPT.M DT.US/M", "1 400/2 -40/3 -9999/4 1/5 400")));
    assertClose(log.slowness(), 4e-4, NaN, NaN, NaN, 4e-4);
    assertClose(log.density(), NaN, NaN, NaN, NaN, NaN);
    assertThat(log.notes())
        .contains(
            "Depth is DEPT in M",
            "Sonic is DT in US/M: 2 values kept, 1 null and 2 impossible dropped");
  }

  @Test
  void anEmptyCurveGivesWayToTheNextUsualOne() {
    assertClose(usual(file(las("DEPT.M DT.US/M AC.US/M", "1 -999.25 400"))).slowness(), 4e-4);
  }

  @Test
  void theJobChoosesOtherCurves() {
    LasFile las = LasFile.read(file(las("DEPT.M DT.US/M DT_ED.US/M RB.G/CC", "1 400 500 2")));
    SonicLog log = SonicLog.of(las, Optional.of("dt_ed"), Optional.of("RB"));
    assertClose(log.slowness(), 5e-4);
    assertClose(log.density(), 2000);
    assertThatThrownBy(() -> SonicLog.of(las, Optional.empty(), Optional.of("RHOB")))
        .hasMessageContainingAll("`density`", "RB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DEPT.M DTS.US/F|1 200|`sonic`",
        "DEPT.M DT.|1 180|no unit",
        "DEPT.M DT.US/M|1 60|no rock",
        "ETIM.S DT.US/F|1 100|depth",
        "DEPT. DT.US/F|1 100|no unit",
        "DEPT.M DT.US/F|''|no data"
      })
  void aLogThatCannotBeTrustedIsRefused(String curves, String rows, String reason) {
    assertRefused(SonicLogTest::usual, las(curves, rows), reason);
  }

  private static SonicLog usual(Location file) {
    return SonicLog.of(LasFile.read(file), Optional.empty(), Optional.empty());
  }

  private static String las(String curves, String rows) {
    return "~W\nNULL. -999.25 :\n~C\n"
        + curves.replace(" ", " :\n")
        + " :\n~A\n"
        + rows.replace('/', '\n');
  }
}
