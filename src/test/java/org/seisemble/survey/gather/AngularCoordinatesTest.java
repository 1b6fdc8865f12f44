package org.seisemble.survey.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.TraceFile;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.numeric.UtmZone;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.SurveyFixture;

class AngularCoordinatesTest extends SurveyFixture {
  /** A second of latitude at 45 degrees north, on a zone's meridian. */
  private static final double SECOND = 30.870 * 0.9996;

  /** Shots and receivers lie along the meridian of 9 degrees east, 3.6 seconds apart. */
  private String line(int code, boolean offsets, DoubleUnaryOperator ofSeconds) {
    TraceFile file = new TraceFile();
    for (int shot = 0; shot < 3; shot++) {
      for (int k = 1; k <= 4; k++) {
        file.add(
            TraceHeader.blank()
                .with(HeaderField.COUNIT, code)
                .with(HeaderField.OFFSET, offsets ? (int) (3.6 * k * SECOND) : 0)
                .withCoordinate(HeaderField.SX, ofSeconds.applyAsDouble(9 * 3600))
                .withCoordinate(HeaderField.GX, ofSeconds.applyAsDouble(9 * 3600))
                .withCoordinate(HeaderField.SY, ofSeconds.applyAsDouble(45 * 3600 + 3.6 * shot))
                .withCoordinate(
                    HeaderField.GY, ofSeconds.applyAsDouble(45 * 3600 + 3.6 * (shot + k))));
      }
    }
    return write(file);
  }

  @ParameterizedTest
  @CsvSource({"2, false", "3, false", "4, false", "2, true", "0, true"})
  void anglesAreProjectedBeforeTheyAreBinned(int code, boolean offsets) {
    Gathers gathers =
        gathers(
            line(
                code,
                offsets,
                s ->
                    code == 2
                        ? s
                        : code == 4 ? Math.floor(s / 3600) * 10_000 + s % 3600 : s / 3600),
            "");
    assertThat(facts()).contains("UTM zone 32N", "55.54 m long");
    assertThat(gathers.cmps()).isEqualTo(8);
    assertThat(gathers.farthest()).isCloseTo(14.4 * SECOND, within(1.0));
    assertThat(gathers.midpoints().x()[0]).isEqualTo(500_000);
    assertThat(Geometry.of(gathers, notes).metresAPosition()).isCloseTo(1.8 * SECOND, within(0.1));
  }

  @Test
  void lengthsUnderAnAngularCodeStayLengths() {
    Gathers gathers = gathers(line(2, true, s -> (s % 3600) * SECOND), "");
    assertThat(facts()).contains("they are lengths").doesNotContain("UTM");
    assertThat(gathers.midpoints().y()[0]).isCloseTo(1.8 * SECOND, within(0.1));
    gathers(line(3, false, s -> s * SECOND), "");
    assertThat(facts()).contains("they are lengths");
  }

  @Test
  void theJobHasTheLastWord() {
    gathers(line(1, false, s -> s), "segy.coordinate-unit = arc-seconds");
    assertThat(facts()).contains("UTM zone 32N");
    gathers(line(2, false, s -> s), "segy.coordinate-unit = length");
    assertThat(facts()).doesNotContain("UTM");
    refusal(() -> gathers(line(1, false, s -> s), "segy.coordinate-unit = degrees"))
        .hasMessageContaining("too large");
  }

  /** The values are PROJ's. */
  @ParameterizedTest
  @CsvSource({
    "2.1, 58.43, 447441.923, 6476936.725",
    "122.3, -13.7, 424307.740, 8485342.284",
    "-95.99, 31.5, 215997.728, 3488890.738"
  })
  void theProjectionAgreesWithAnother(
      double longitude, double latitude, double east, double north) {
    assertThat(UtmZone.of(longitude, latitude).project(longitude, latitude))
        .containsExactly(new double[] {east, north}, within(0.005));
  }
}
