package org.seisemble.survey.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.engine.well.Resampling;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Geometry.Place;
import org.seisemble.survey.Geometry.Shape;
import org.seisemble.survey.Notes;

/**
 * The earth has 2000 m/s from sea level down, and the rig floor is at 25 m. The hole heads east at
 * 60 degrees, so the log from 1000 m to 2000 m runs from 475 ms to 975 ms.
 */
class WellEntryTest {
  private static final Geometry LINE =
      new Geometry(
          Shape.LINE,
          false,
          new double[2],
          new double[] {0, 400},
          new double[] {5000, 15_000},
          new double[] {7000, 7000});
  private static final String LAS = "~V\nVERS. 2.0 :\n~W\nNULL. -999.25 :\nWELL. A-1 :\n";
  private static final String DEVIATED =
      "position = 10, survey = survey.txt, checkshot = shots.txt";

  @TempDir Path folder;
  private final Notes notes = new Notes();

  @BeforeEach
  void writeTheWell() throws IOException {
    write("logs.txt", "DEPTH,DT,RHOB,ZONE\nM,us/ft,g/cm3,\n" + rows(md -> md + ",152.4,2.3,sand"));
    write("survey.txt", "# MD Inc Az MD Inc Az\n# 0 60 90 400 60 90\n# 1200 60 90\n");
    write("shots.txt", "md_m,twt_ms\n1200,575\n1800,875\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MD,TVD,TWT/1200,575,575/1800,875,875|",
        "tvd_m,owt_s/600,0.2875/900,0.4375|",
        "TVD  TVDSS  Two Way Time/25 0 0/600 -575 575/900 -875 875|",
        "TVD (mSS),twt/575,575/875,875|rig-floor = 25",
        "Z,TWT/-875,-875/-575,-575|rig-floor = 25",
        "TVDSS,TWT/-575,575/-875,875|rig-floor = \"82.021 ft\"",
        "TVD,TVDSS,TWT/603,575,575/903,875,875|rig-floor = 25",
        "~V/~C/MD.M : FROM RKB/TVD.M : FROM MSL/TIME.MS : TWO-WAY/~A/1200 575 575/1800 875 875|",
        "~V/~C/DEPT.M : TRUE VERTICAL DEPTH FROM MSL/TIME.S : ONE WAY TIME/~A/575 0.2875/875 0.4375|rig-floor = 25"
      })
  void everyKindOfDepthPutsADeviatedLogAtTheSameTimes(String shots, @Nullable String keys)
      throws IOException {
    write("shots.txt", shots.replace('/', '\n'));
    Well well = read(DEVIATED + (keys == null ? "" : ", " + keys), LINE);
    assertTimes(well);
    assertThat(well.log().sampled(new Axis(0.6, 0.004, 1), true)).containsExactly(4.6e6f);
    assertThat(notes.facts()).anyMatch(fact -> fact.contains("continued straight"));
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void aSonicIsKnownByItsDescriptionAndTheRigFloorByTheHeader() throws IOException {
    write(
        "logs.txt",
        LAS
            + "~P\nEKB.FT 82.021 :\n~C\nDEPT.M :\nDTX.US/F : Shear, from compressional\nQSON.USEC/F : Compressional Sonic\n~A\n"
            + rows(md -> md + " 300 152.4"));
    write("shots.txt", "tvdss,twt\n575,575\n875,875\n");
    Well well = read(DEVIATED + ", datum = -100", LINE);
    assertTimes(well);
    assertThat(well.name()).isEqualTo("A-1");
    assertThat(well.log().verticalDepths()[0]).isCloseTo(375, within(1e-3));
    assertThat(notes.facts()).anyMatch(fact -> fact.contains("QSON is taken as the sonic"));
  }

  @Test
  void logsAndTopsInVerticalDepthAreConverted() throws IOException {
    write("logs.txt", "TVD (m),Vp (km/s)\n" + rows(md -> md / 2.0 + ",2"));
    write("tops.txt", "name,tvdss\nChalk,-725\n");
    Well well = read(DEVIATED + ", tops = tops.txt, rig-floor = 25", LINE);
    assertTimes(well);
    assertThat(well.tops().get(0).name()).isEqualTo("Chalk");
    assertThat(well.tops().get(0).depth()).isCloseTo(1500, within(1e-3));
  }

  @Test
  void withNoSurveyACheckshotsTwoDepthsGiveTheSlope() throws IOException {
    write("shots.txt", "md,tvdss,twt\n1200,575,575\n1800,875,875\n");
    assertTimes(read("position = 10, checkshot = shots.txt", LINE));
    assertThat(notes.warnings()).singleElement().asString().contains("deviated", "`survey`");
  }

  @Test
  void verticalDepthsWithNoSurveyAskForOne() throws IOException {
    write("shots.txt", "tvd,twt\n1025,1000\n1825,1800\n");
    assertThat(read("position = 10, checkshot = shots.txt", LINE).log().times()[0])
        .isCloseTo(0.975, within(1e-6));
    assertThat(notes.facts()).anyMatch(fact -> fact.contains("taken as vertical"));
    assertThat(notes.warnings()).singleElement().asString().contains("shots.txt", "`survey`");
  }

  @Test
  void aDeviatedWellCrossesTracesAndIsHeldBeyondItsLog() throws IOException {
    Well well = read("x = 5250, y = 6700, survey = survey.txt, checkshot = shots.txt", LINE);
    double tracesAMetre = Math.sqrt(0.75) / 25;
    assertThat(well.at(0).position()).isCloseTo(10 + 1000 * tracesAMetre, within(1e-3));
    assertThat(well.at(0.725).position()).isCloseTo(10 + 1500 * tracesAMetre, within(1e-3));
    assertThat(well.at(3).position()).isCloseTo(10 + 2000 * tracesAMetre, within(1e-3));
    assertThat(notes.warnings()).singleElement().asString().contains("300 m off the line");
  }

  @Test
  void onAGridAWellCrossesInlinesAndNeedsItsOwn() throws IOException {
    Geometry grid =
        new Geometry(
            Shape.GRID,
            true,
            new double[] {1, 1, 2},
            new double[] {1, 2, 1},
            new double[] {0, 0, 50},
            new double[] {0, 25, 0});
    Place place = read(DEVIATED + ", inline = 7", grid).at(0.725);
    assertThat(place.inline()).isCloseTo(7 + 30 * Math.sqrt(0.75), within(1e-3));
    assertThat(place.position()).isCloseTo(10, within(1e-3));
    assertThatThrownBy(() -> read(DEVIATED, grid)).hasMessageContaining("has no inline");
  }

  @ParameterizedTest
  @CsvSource({"TRACE, 0", "UNKNOWN, 1"})
  void withNoCoordinatesADeviatedWellStaysAtItsPosition(Shape shape, int warnings)
      throws IOException {
    Geometry blank =
        new Geometry(shape, false, new double[1], new double[] {10}, new double[1], new double[1]);
    assertThat(read(DEVIATED, blank).at(0.9)).isEqualTo(new Place(0, 10, 0));
    assertThat(notes.warnings()).hasSize(warnings);
  }

  @Test
  void aHorizontalLegHasNoTimes() throws IOException {
    write("survey.txt", "0 0 0\n1000 0 0\n1500 90 0\n");
    Well well = read("position = 10, survey = survey.txt, top-time = 1 s", LINE);
    assertThat(timeAt(well, 1490)).isCloseTo(1 + 1 / Math.PI, within(1e-3));
    assertThat(timeAt(well, 1510)).isNaN();
    assertThat(notes.facts()).anyMatch(fact -> fact.contains("levels out at 1"));
  }

  @Test
  void oneWayTimesThatPassForTwoWayAreWarnedOf() throws IOException {
    write("shots.txt", "1200 0.2875\n1800 0.4375\n");
    read(DEVIATED, LINE);
    assertThat(notes.warnings()).singleElement().asString().contains("two-way");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tvdss,twt/575,575/875,875|position = 1, checkshot = shots.txt|`rig-floor`",
        "tvd,twt/600,575/900,875|position = 1, checkshot = shots.txt|`survey`",
        "1 1|position = 1|exactly one way into time",
        "1 1|top-time = 1 s|position, or its x and y",
        "1 1|top-time = 1 s, x = 5000|either x and y",
        "1 1|top-time = 1 s, x = 5000, y = 7000, position = 1|either x and y",
        "1 1|top-time = 1 s, position = 1, sonic = DTC|`sonic`"
      })
  void whatIsMissingIsAskedForByItsKey(String shots, String keys, String cure) throws IOException {
    write("shots.txt", shots.replace('/', '\n'));
    assertThatThrownBy(() -> read(keys, LINE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cure);
  }

  private static void assertTimes(Well well) {
    assertThat(timeAt(well, 1001)).isCloseTo(0.4755, within(1e-5));
    assertThat(timeAt(well, 1999)).isCloseTo(0.9745, within(1e-5));
  }

  private static double timeAt(Well well, double depth) {
    return Resampling.held(well.log().log().depth(), well.log().times(), depth);
  }

  private static String rows(IntFunction<String> row) {
    return IntStream.rangeClosed(500, 1000)
        .map(k -> 2 * k)
        .mapToObj(row)
        .collect(Collectors.joining("\n"));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Well read(String keys, Geometry geometry) throws IOException {
    Job job =
        Job.read(
            Location.of(write("job.conf", "wells = [{ file = logs.txt, " + keys + " }]")),
            List.of());
    return WellEntry.read(
        job.get(Key.of("wells", value -> value.blocks(WellEntry.KEYS))).get(0), geometry, notes);
  }
}
