package org.seisemble.method.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Place;
import org.seisemble.Results;
import org.seisemble.TraceFile;
import org.seisemble.engine.well.Resampling;
import org.seisemble.io.Location;
import org.seisemble.io.las.Curve;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.well.Checkshot;
import org.seisemble.survey.Notes;
import org.seisemble.survey.stack.PlacedWell;

class WellInputsTest {
  private static final Place A = Place.cdp(8);
  private static final Place B = Place.cdp(20);
  private static final double DENSITY = 2200;

  @TempDir Path folder;
  private Survey survey;

  @BeforeEach
  void writeALine() {
    survey = Survey.shortLine(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "top-time = 80 ms, impedance",
    "checkshot = shots.csv, impedance",
    "top-time = 80 ms, velocity"
  })
  void aLasWellThatCoversPartOfTheTraceTiesAndHolds(String intoTime, String property) {
    writeLas(20, 90, 1);
    Results results =
        survey.run(
            "out",
            "input.wells=[{file=well.las, position=20, " + intoTime + "}]",
            "gibbs.log-error=0",
            property.equals("velocity") ? "gibbs.property=velocity" : "gibbs.property=null");
    assertThat(results.text("/property")).isEqualTo(property);
    assertThat(results.text("/wells/0/name")).isEqualTo("Alpha");
    assertThat(results.number("/tieCorrelation")).isGreaterThan(0.88);
    double factor = property.equals("velocity") ? 1 : DENSITY;
    float[] mean = results.field("mean").at(B);
    assertThat(
            IntStream.range(22, 88)
                .mapToDouble(i -> Math.abs(mean[i] / factor - survey.truth(B)[i]))
                .average()
                .orElseThrow())
        .isLessThan(40);
  }

  @Test
  void aFastSonicIsCalibratedAndTheTiedTimesAreWritten() throws IOException {
    writeLas(20, 90, 0.95);
    survey.write("tops.csv", "name,md_m\nReservoir,300\n");
    Results results =
        survey.run(
            "out",
            "input.wells=[{file=well.las, position=20, checkshot=shots.csv, tops=tops.csv}]",
            "export.wells=las",
            "gibbs.property=velocity");
    float[] mean = results.field("mean").at(B);
    assertThat(
            IntStream.range(22, 88)
                .mapToDouble(i -> mean[i] / survey.truth(B)[i])
                .average()
                .orElseThrow())
        .isCloseTo(1, within(0.015));
    Map<String, double[]> along =
        LasFile.read(Location.of(results.folder().resolve("well-Alpha.las"))).curves().stream()
            .collect(Collectors.toMap(Curve::mnemonic, Curve::values));
    double[] times = Objects.requireNonNull(along.get("TWT"));
    assertThat(times).hasSizeGreaterThan(200);
    assertThat(along.get("MEAN"))
        .containsExactly(
            Arrays.stream(times).map(time -> mean[(int) Math.rint(time / 4)]).toArray(),
            within(0.01));
    Checkshot given = Checkshot.read(Location.of(folder.resolve("shots.csv")));
    Checkshot tied = Checkshot.read(Location.of(results.folder().resolve("time-depth.csv")));
    assertThat(Resampling.held(tied.depths(), tied.times(), given.depths()[3]))
        .isCloseTo(given.times()[3], within(0.003));
    assertThat(Files.readString(results.folder().resolve("report.html")))
        .contains("Tie at Alpha", "Drift", "Phase spectrum", "Reservoir");
  }

  @Test
  void impedanceFromALogWithoutDensityIsRefusedForThatReason() {
    survey.write(
        "well.las",
        "~V\nVERS. 2.0 :\nWRAP. NO :\n~W\nWELL. Bare :\n~C\nDEPT.M :\nDT.US/M :\n~A\n"
            + IntStream.range(0, 300)
                .mapToObj(z -> (500 + z) + " " + (300 + z) + "\n")
                .collect(Collectors.joining()));
    survey
        .attempt(
            "out",
            "input.wells=[{file=well.las, position=20, top-time=80 ms}]",
            "gibbs.property=impedance")
        .refused("Bare has no density");
  }

  @Test
  void wellsOutsideTheWindowAreLeftOutWithAWarning() {
    survey.wells(
        survey.rows(A, survey.truth(A)),
        survey.rows("Deep", B, survey.truth(B), 2000),
        survey.rows(Place.cdp(33), survey.truth(B)));
    Notes notes = new Notes();
    assertThat(survey.read(notes, "window.last-position=30").section().wells())
        .extracting(PlacedWell::name)
        .containsExactly("W8");
    assertThat(String.join(" ", notes.warnings()))
        .contains("Deep has no log from 0 ms", "W33 is at 33");
  }

  @Test
  void aWellOnADeadTraceStillHoldsAndHasNoTieFigures() {
    survey.section(
        place ->
            place.equals(B) ? new float[Earth.SAMPLES] : survey.recorded(place, Survey.RICKER));
    Results results = survey.run("out");
    assertThat(results.text("/warnings")).contains("W20 could not be tied");
    assertThat(results.summary().at("/wells/1").has("correlation")).isFalse();
    assertThat(survey.error(results.field("mean").where(B::equals)))
        .isLessThan(results.number("/levels/max") / 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"blocky", "smooth"})
  void membersStayWithinTheToleranceOfALog(String prior) {
    Results results =
        survey.run(
            "out",
            "gibbs.well-tolerance=150",
            "gibbs.block.prior=" + prior,
            "keep-members=true",
            "gibbs.levels={min=2000,max=4000,count=41}");
    float[] member = results.member(0).at(B);
    assertThat(
            IntStream.range(0, member.length)
                .mapToDouble(i -> Math.abs(member[i] - survey.truth(B)[i]))
                .max()
                .orElseThrow())
        .isBetween(50.0, 175.0);
  }

  @Test
  void withoutWellsTheVerdictSaysThatOnlyContrastsAreKnown() {
    Results results = survey.run("out", "input.wells=null", "gibbs.levels={min=2000,max=4000}");
    assertThat(results.text("/verdict"))
        .contains("The members fit the data", "only contrasts are known");
    assertThat(results.text("/grade")).isEqualTo("caution");
  }

  /** Writes the earth at B between two samples as a LAS file, with a checkshot. */
  private void writeLas(int from, int to, double sonicFactor) {
    StringBuilder las =
        new StringBuilder(
            "~V\nVERS. 2.0 :\nWRAP. NO :\n~W\nWELL. Alpha :\n~C\nDEPT.M :\nDT.US/M :\nRHOB.K/M3 :\n~A\n");
    StringBuilder shots = new StringBuilder("md_m,twt_ms\n");
    float[] truth = survey.truth(B);
    double depth = 100;
    // Each step is a twentieth of a sample, and a sample is centred on its time.
    for (int step = 20 * from; step < 20 * to; step++) {
      double velocity = truth[(step + 10) / 20];
      las.append(depth)
          .append(' ')
          .append(sonicFactor * 1e6 / velocity)
          .append(' ')
          .append(DENSITY)
          .append('\n');
      if (step % 200 == 0) {
        shots.append(depth).append(',').append(step / 5).append('\n');
      }
      depth += velocity * TraceFile.INTERVAL / 40;
    }
    survey.write("well.las", las.toString());
    survey.write("shots.csv", shots.toString());
  }
}
