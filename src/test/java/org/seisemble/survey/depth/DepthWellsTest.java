package org.seisemble.survey.depth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.InputException;
import org.seisemble.engine.depth.WellLevel;
import org.seisemble.io.Location;
import org.seisemble.io.picks.Horizon;
import org.seisemble.job.Job;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Geometry.Shape;
import org.seisemble.survey.Notes;
import org.seisemble.survey.picks.Sites;

/**
 * The earth has 2000 m/s, so a depth in metres is its time in ms. CMPs 0 to 400 run east, 25 m
 * apart.
 */
class DepthWellsTest {
  private static final Geometry LINE =
      new Geometry(
          Shape.LINE,
          false,
          new double[2],
          new double[] {0, 400},
          new double[] {5000, 15_000},
          new double[] {7000, 7000});
  private static final Sites CMPS =
      new Sites(new int[401], IntStream.rangeClosed(0, 400).toArray());
  private static final List<Horizon> HORIZONS =
      List.of(
          new Horizon("Top Chalk", new int[2], new int[] {0, 400}, new double[] {1.0, 1.4}),
          new Horizon("Base", new int[2], new int[] {0, 300}, new double[] {2.0, 2.0}));
  private static final String TOPS = "input.tops = tops.csv";

  @TempDir Path folder;
  private final Notes notes = new Notes();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "well,cdp,horizon,depth_m/A,100,Top Chalk,1100/A,104,Base,2000",
        "Well Name;CMP;Surface;Depth (ft)/A;104;base;6561,68/;100;TOP_CHALK;3608,92",
        "well,x,y,formation,md,tvdss/A,7500,7010,Top Chalk,1300,-1100/A,7600,7000,Base,2400,-2000",
        "well,cdp,top,z/A,100,Top Chalk,-1100/A,102,Sand,absent/A,104,Base,-2000",
        "well,cdp,horizon,elevation/A,100,Top Chalk,-1100/A,104,Base,-2000"
      })
  void eachTopTakesItsHorizonsTimeAtItsOwnPlace(String table) throws IOException {
    write("tops.csv", table);
    List<WellLevel> levels = read(TOPS).get(0).levels();
    assertThat(levels).extracting(WellLevel::name).containsExactly("Top Chalk", "Base");
    assertLevel(levels.get(0), 100, 1.1, 1100);
    assertLevel(levels.get(1), 104, 2, 2000);
    assertThat(levels.get(0).deviation()).isCloseTo(Math.hypot(1.5, 1), within(1e-4));
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void aRowsOwnDeviationIsInTheDepthsUnitAndReplacesTheKeys() throws IOException {
    write("tops.csv", "well,cdp,horizon,depth_ft,std/A,0,Top Chalk,3280.84,10/A,0,Base,6561.68,");
    List<WellLevel> levels = read(TOPS + ", depth.top-error = 4").get(0).levels();
    assertThat(levels.get(0).deviation()).isCloseTo(Math.hypot(3.048, 1), within(1e-4));
    assertThat(levels.get(1).deviation()).isCloseTo(Math.hypot(4, 1), within(1e-4));
  }

  @Test
  void topsAboveSeaLevelAreMeasuredFromAHighDatum() throws IOException {
    write("tops.csv", "well,cdp,horizon,tvdss/A,0,Top Chalk,1500/A,0,Base,500");
    List<WellLevel> levels =
        DepthWells.read(job(TOPS), LINE, CMPS, HORIZONS, 2500, notes).get(0).levels();
    assertLevel(levels.get(0), 0, 1, 1000);
    assertLevel(levels.get(1), 0, 2, 2000);
  }

  @Test
  void topsThatCannotBeUsedAreNamed() throws IOException {
    write(
        "tops.csv",
        "well,cdp,horizon,depth_m/A,0,Base,2000/A,0,Salt,2500/B,900,Base,2000/C,350,Base,2000");
    assertThat(read(TOPS)).extracting(DepthWell::name).containsExactly("A");
    assertThat(notes.warnings())
        .singleElement()
        .asString()
        .contains("Salt", "in B is at CMP 900, outside CMPs 0 to 400", "in C is beyond");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "well,cdp,horizon,depth/A,0,Base,6562|depth_ft",
        "well,cdp,horizon,depth_ft/A,0,Base,2000|610 m",
        "well,cdp,horizon,depth/A,0,Base,1500/A,0,Top Chalk,1600|do not rise with time",
        "well,cdp,horizon,depth/A,0,Base,2000/a,0,Base,2001|second top",
        "well,cdp,horizon,depth/A,0,Salt,2000|the horizons are Top Chalk, Base",
        "well,x,y,horizon,depth/A,6000,9000,Base,2000|2000 m off the line",
        "well,cdp,horizon,md/A,0,Base,2000|from the rig floor",
        "well,horizon,depth/A,Base,2000|no cdp",
        "well,cdp,horizon,depth/A,0,Base,2000/B,,Base,2000|is no place",
        "well,cdp,horizon,depth,std/A,0,Base,2000,-1|is negative"
      })
  void aBadTableIsRefusedWithItsCause(String table, String cause) throws IOException {
    write("tops.csv", table);
    assertThatThrownBy(() -> read(TOPS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void topsNeedHorizons() throws IOException {
    write("tops.csv", "well,cdp,horizon,depth/A,0,Base,2000");
    assertThatThrownBy(() -> DepthWells.read(job(TOPS), LINE, CMPS, List.of(), notes))
        .hasMessageContaining("Add input.horizons");
  }

  @Test
  void aVolumesTopsAreByInlineAndCrossline() throws IOException {
    write("tops.csv", "well,inline,crossline,horizon,depth/A,12,25,H,1000/B,40,25,H,1000");
    Sites corners = new Sites(new int[] {10, 10, 20, 20}, new int[] {20, 30, 20, 30});
    Horizon flat = new Horizon("H", corners.inlines(), corners.cdps(), new double[] {1, 1, 1, 1});
    Geometry none =
        new Geometry(
            Shape.UNKNOWN, true, new double[0], new double[0], new double[0], new double[0]);
    List<DepthWell> wells =
        DepthWells.read(job(TOPS), none, corners.filled(), List.of(flat), notes);
    assertThat(wells).hasSize(1);
    assertThat(wells.get(0).levels().get(0).inline()).isEqualTo(12);
    assertThat(notes.warnings()).singleElement().asString().contains("inlines 10 to 20");
  }

  @ParameterizedTest
  @CsvSource({"1500, 8", "5000, 15"})
  void aDenseCheckshotIsThinnedAndKeepsItsDeepestLevel(int last, int count) throws IOException {
    write(
        "A.csv",
        "tvdss_m,twt_ms"
            + IntStream.rangeClosed(0, last / 10)
                .mapToObj(k -> "/" + 10 * k + "," + 10 * k)
                .collect(Collectors.joining()));
    List<WellLevel> levels =
        read("input.wells = [{ checkshot = A.csv, position = 7 }]").get(0).levels();
    assertThat(levels).hasSize(count);
    assertLevel(levels.get(count - 1), 7, last / 1000.0, last);
  }

  @Test
  void aDeviatedEntryFollowsItsHoleAndJoinsTheTablesWellOfItsName() throws IOException {
    write("path.txt", "MD Inc Az/0 60 90/5000 60 90");
    write("shots.csv", "md_m,twt_ms/1050,500/3050,1500");
    write("own.csv", "name,md_m/Base,4050");
    write("tops.csv", "well,cdp,horizon,depth/A-1,80,Top Chalk,1080");
    List<DepthWell> wells =
        read(
            TOPS
                + ", input.wells = [{ name = a-1, x = 5250, y = 7000, checkshot = shots.csv, survey = path.txt, tops = own.csv, rig-floor = 25 }]");
    assertThat(wells).hasSize(1);
    List<WellLevel> levels = wells.get(0).levels();
    assertThat(levels).extracting(WellLevel::name).containsExactly("", "Top Chalk", "", "Base");
    assertLevel(levels.get(0), 10 + 1050 * Math.sqrt(0.75) / 25, 0.5, 500);
    assertLevel(levels.get(3), 10 + 4050 * Math.sqrt(0.75) / 25, 2, 2000);
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void depthsFromTheRigFloorNeedItsHeightAndAWellMustLieOnTheSurvey() throws IOException {
    write("A.csv", "md_m,twt_ms/525,500/1525,1500");
    assertThatThrownBy(() -> read("input.wells = [{ checkshot = A.csv, position = 7 }]"))
        .hasMessageContaining("rig-floor");
    assertThatThrownBy(
            () -> read("input.wells = [{ checkshot = A.csv, position = 700, rig-floor = 25 }]"))
        .hasMessageContaining("outside CMPs 0 to 400");
    assertLevel(
        read("input.wells = [{ checkshot = A.csv, position = 7, rig-floor = 125, datum = 100 }]")
            .get(0)
            .levels()
            .get(0),
        7,
        0.5,
        500);
  }

  private static void assertLevel(WellLevel level, double cdp, double time, double depth) {
    assertThat(level.cdp()).isCloseTo(cdp, within(0.01));
    assertThat(level.time()).isCloseTo(time, within(1e-6));
    assertThat(level.depth()).isCloseTo(depth, within(0.01));
  }

  private List<DepthWell> read(String keys) throws IOException {
    return DepthWells.read(job(keys), LINE, CMPS, HORIZONS, notes);
  }

  private Job job(String keys) throws IOException {
    write("job.conf", keys);
    Job job = Job.read(Location.of(folder.resolve("job.conf").toString()), List.of());
    job.allow(DepthWells.KEYS);
    return job;
  }

  private void write(String name, String lines) throws IOException {
    Files.writeString(folder.resolve(name), lines.replace('/', '\n'), UTF_8);
  }
}
