package org.seisemble.method.depth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.seisemble.core.InputException;
import org.seisemble.engine.depth.DepthColumn;
import org.seisemble.engine.depth.WellLevel;
import org.seisemble.io.Location;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.grid.Points;
import org.seisemble.io.grid.SurfaceFile;
import org.seisemble.io.picks.Horizon;
import org.seisemble.job.Job;
import org.seisemble.report.Report;
import org.seisemble.report.Verdict;
import org.seisemble.run.Json;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Progress;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.Store;
import org.seisemble.stats.MemberSpread;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Geometry.Shape;
import org.seisemble.survey.Notes;
import org.seisemble.survey.depth.DepthColumns;
import org.seisemble.survey.depth.DepthWell;
import org.seisemble.survey.picks.Sites;

/**
 * Nine members have 1960 to 2040 m/s down to 1 s, and 2000 m/s from there to 3 s. So a horizon at t
 * ms lies t m deep, give or take 20 m in steps of 5 m, and thicknesses below 1 s are exact.
 */
class HorizonStagesTest {
  private static final Geometry LINE =
      new Geometry(
          Shape.LINE,
          false,
          new double[2],
          new double[] {0, 400},
          new double[] {0, 6000},
          new double[] {0, 8000});
  private static final Geometry NO_MAP =
      new Geometry(Shape.UNKNOWN, true, new double[0], new double[0], new double[0], new double[0]);

  /** Bins of 25 m by 50 m, turned by 37 degrees. */
  private static final Geometry TURNED =
      new Geometry(
          Shape.GRID,
          true,
          new double[] {1, 1, 2},
          new double[] {1, 2, 1},
          new double[] {500_000, 500_020, 499_970},
          new double[] {6_000_000, 6_000_015, 6_000_040});

  private static final Sites CMPS =
      new Sites(new int[401], IntStream.rangeClosed(0, 400).toArray());
  private static final Sites AREA = new Sites(new int[] {1, 41}, new int[] {1, 81}).filled();

  /** A ridge at CMP 200, whose flanks fall by 2 m a CMP of 25 m. */
  private static final List<Horizon> RIDGE =
      List.of(
          new Horizon("Base", new int[3], new int[] {0, 200, 400}, new double[] {2.45, 2.05, 2.45}),
          new Horizon("Top", new int[3], new int[] {0, 200, 400}, new double[] {2.4, 2, 2.4}),
          new Horizon("Deep", new int[2], new int[] {100, 300}, new double[] {2.9, 3.1}));

  private static Cluster cluster;

  @TempDir Path folder;

  record Layers() implements DepthColumns {
    @Override
    public int members() {
      return 9;
    }

    @Override
    public IntFunction<DepthColumn> at(Sites sites) {
      float[][] velocities = new float[members()][];
      Arrays.setAll(velocities, m -> new float[] {1960 + 10 * m, 2000});
      return site -> new DepthColumn(new double[] {1, 3}, velocities);
    }
  }

  @BeforeAll
  static void start() {
    cluster =
        new Cluster(
            Optional.of("local[2]"),
            Stream.concat(HorizonStages.RECORDS.stream(), Stream.of(Layers.class)).toList(),
            Progress.SILENT);
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  @Test
  void everyCmpThatAHorizonReachesHasARowWithTheMembersStatistics() throws IOException {
    HorizonSummary summary = publish("", LINE, CMPS, RIDGE);
    assertThat(lines("horizons.csv"))
        .hasSize(1 + 401 + 401 + 201)
        .startsWith("horizon,cdp,time_ms,depth_m,std,p10,p50,p90")
        .contains("Top,150,2100,2100,13.693,2080,2100,2120", "Deep,300,3100,,,,,");
    assertThat(summary.warnings())
        .singleElement()
        .asString()
        .contains("Deep has no depth at 100 of its 201 CMPs");
  }

  @Test
  void aPrognosisHasThicknessesFreeOfTheErrorsAbove() throws IOException {
    publish(
        "depth.prognoses = [{ name = \"=P\", x = 757.5, y = 1010 }, { position = 350 }]",
        LINE,
        CMPS,
        RIDGE);
    assertThat(lines("prognosis.csv"))
        .hasSize(5)
        .contains(
            "'=P,Base,50.5,2349,2349,13.693,2329,2349,2369,Top,50,0,50,50,50",
            "Well 2,Top,350,2300,2300,13.693,2280,2300,2320,,2300,13.693,2280,2300,2320");
  }

  @Test
  void aRidgeOnALineHasATrianglesAreaLessThatUnderItsBase() throws IOException {
    HorizonSummary summary =
        publish(
            "depth.volumes = [{ top = top, contact = 2100 m }, { name = Bed, top = Top, base = Base, contact = 2100 }]",
            LINE,
            CMPS,
            RIDGE);
    MemberSpread whole = summary.volumes().get(0).size();
    assertThat(whole.values())
        .endsWith(new double[] {12.5 * 80 * 80, 12.5 * 100 * 100, 12.5 * 120 * 120}, within(1.0));
    assertThat(summary.volumes().get(1).size().p50())
        .isCloseTo(12.5 * (100 * 100 - 50 * 50), within(1.0));
    assertThat(lines("volumes.csv"))
        .hasSize(19)
        .startsWith("name,member,contact_m,section_area_m2,crest_m,reaches_edge");
    assertThat(summary.warnings()).hasSize(1);
  }

  @Test
  void aLineWithNoCoordinatesTakesAStatedSpacing() throws IOException {
    Sites sparse = CMPS.only(IntStream.rangeClosed(0, 200).map(k -> 400 - 2 * k).toArray());
    HorizonSummary summary =
        publish(
            "depth.volumes = [{ top = Top, contact = 2100, cmp-spacing = 25 }]",
            NO_MAP,
            sparse,
            RIDGE);
    assertThat(summary.volumes().get(0).size().p50()).isCloseTo(125_000, within(1.0));
  }

  @Test
  void openEmptyAndUnknownRockAreWarnedOf() throws IOException {
    HorizonSummary summary =
        publish(
            "depth.volumes = [{ top = Top, contact = 2392 }, { top = Top, contact = 1000 }, { top = Top, base = Deep, contact = 2300 }, { top = Top, base = Deep, contact = 2100 }]",
            LINE,
            CMPS,
            RIDGE);
    assertThat(summary.warnings())
        .hasSize(4)
        .anyMatch(
            text ->
                text.contains(
                    "In 33% of the members, the rock of Top above 2392 m reaches the edge"))
        .anyMatch(text -> text.contains("the crest is at 2000 m"))
        .anyMatch(text -> text.contains("Top above 2300 m has no depth at"));
  }

  @Test
  void aConeHasAThirdOfItsCylindersVolumeInEachMember() throws IOException {
    HorizonSummary summary =
        publish("depth.volumes = [{ top = Cone, contact = 2150 }]", TURNED, AREA, List.of(cone()));
    for (int m = 0; m < 9; m++) {
      double height = 170 - 5 * m;
      assertThat(Double.parseDouble(lines("volumes.csv").get(1 + m).split(",", -1)[3]))
          .isCloseTo(Math.PI * 25 * height * height * height / 3, withinPercentage(0.1));
    }
    assertThat(summary.warnings()).isEmpty();
    assertThat(Json.of(summary)).contains("cubicMetres").doesNotContain("NaN");
  }

  @ParameterizedTest
  @EnumSource(names = {"ESRI", "ZMAP", "IRAP_BINARY"})
  void aTurnedSurveysGridHasAPlanesDepthAtItsCoordinatesAndHolesOutside(GridFormat format)
      throws IOException {
    publish(
        GridFormat.USUAL.contains(format) ? "" : "depth.grid-format = irap-binary",
        TURNED,
        AREA,
        List.of(
            surface("../Å b", point -> 2 + 1e-4 * (point.x() - 500_000)),
            surface("a:B", point -> 1)));
    Grid grid = grid("out/horizon-A_b-p90" + format.extension());
    assertThat(grid.x().step()).isEqualTo(25);
    assertThat(grid.values()[0]).isNaN();
    assertThat(625.0 * Arrays.stream(grid.values()).filter(Double::isFinite).count())
        .isCloseTo(1250.0 * AREA.count(), withinPercentage(1));
    for (int i = 30; i < 80; i++) {
      assertThat(grid.nearest().applyAsDouble(grid.x().at(i), 6_001_400))
          .isCloseTo(2020 + 0.1 * (grid.x().at(i) - 500_000), within(0.01));
    }
    assertThat(folder.resolve("out/horizon-a_B-2-mean" + format.extension())).exists();
  }

  @Test
  void horizonsOffTheSurveyOrBelowTheVelocitiesGiveWarningsAndNoNumbers() throws IOException {
    Horizon away = new Horizon("Away", new int[] {90}, new int[] {90}, new double[] {1});
    HorizonSummary summary =
        publish(
            "depth.volumes = [{ top = Deep, contact = 3500 }], depth.prognoses = [{ inline = 5, position = 5 }]",
            TURNED,
            AREA,
            List.of(away, surface("Deep", point -> 3.2)));
    assertThat(summary.warnings())
        .hasSize(3)
        .anyMatch(text -> text.contains("Away reaches none"))
        .anyMatch(text -> text.contains("3500 m has no depth at 3321 CMPs"));
    assertThat(Json.of(summary)).doesNotContain("NaN", "Infinity");
  }

  @Test
  void aGridWithNoCoordinatesIsInHeaderNumbers() throws IOException {
    publish("depth.grid-format = esri", NO_MAP, AREA, List.of(cone()));
    Grid grid = grid("out/horizon-Cone-mean.asc");
    assertThat(grid.values()).hasSize(AREA.count());
    assertThat(grid.nearest().applyAsDouble(45, 21)).isCloseTo(2020, within(0.01));
  }

  private Grid grid(String name) {
    return SurfaceFile.readGrid(Location.of(folder.resolve(name))).grid().orElseThrow();
  }

  @Test
  void aListedHorizonHasEachCmpsOwnNumbersAndPlace() throws IOException {
    publish(
        "depth.grid-format = charisma",
        TURNED,
        AREA,
        List.of(surface("Top", point -> 2 + 1e-4 * (point.x() - 500_000))));
    Location file = Location.of(folder.resolve("out/horizon-Top-p90.charisma"));
    Points points = Points.of(SurfaceFile.read(file, "points"), Points.Choice.NONE);
    assertThat(points.values()).hasSize(AREA.count());
    for (int k = 0; k < AREA.count(); k += 97) {
      double east = TURNED.point(points.y()[k], points.x()[k]).x();
      assertThat(points.map().x(points.x()[k], points.y()[k])).isCloseTo(east, within(0.01));
      assertThat(points.values()[k]).isCloseTo(2020 + 0.1 * (east - 500_000), within(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "depth.prognoses = [{ position = 500 }]|outside CMPs 0 to 400",
        "depth.prognoses = [{ name = A }]|A has no place",
        "depth.prognoses = [{ name = A, position = 1 }, { name = A, position = 2 }]|two entries",
        "depth.volumes = [{ top = Salt, contact = 2000 }]|Base, Top, Deep",
        "depth.volumes = [{ top = Base, base = Top, contact = 2000 }]|nowhere below its top",
        "depth.volumes = [{ top = Top }]|contact"
      })
  void aBadEntryIsRefusedWithItsCause(String keys, String cause) {
    assertThatThrownBy(() -> publish(keys, LINE, CMPS, RIDGE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aVolumeNeedsCoordinatesAndHorizons() throws IOException {
    String keys = "depth.volumes = [{ top = Cone, contact = 2000 }]";
    assertThatThrownBy(() -> publish(keys, NO_MAP, AREA, List.of(cone())))
        .hasMessageContaining("no usable coordinates");
    assertThatThrownBy(() -> publish(keys, LINE, CMPS, List.of()))
        .hasMessageContaining("Add input.horizons");
    assertThat(publish("", TURNED, AREA, List.of()).facts()).isEmpty();
  }

  @Test
  void aFinishedRunMayTakeNewPrognosesAndVolumes() throws IOException {
    Job job =
        job(
            "depth.prognoses = [{ position = 5 }], depth.volumes = [{ top = Top, contact = 2100 }]");
    HorizonInputs.read(job, LINE, CMPS, RIDGE, new Notes());
    assertThat(job.identity()).isEmpty();
  }

  /** Its crest is at 2 s under the survey's centre, and it falls by 1 ms in 5 m. */
  private static Horizon cone() {
    Geometry.Point crest = TURNED.point(21, 41);
    return surface(
        "Cone", point -> 2 + Math.hypot(point.x() - crest.x(), point.y() - crest.y()) / 5000);
  }

  private static Horizon surface(String name, ToDoubleFunction<Geometry.Point> time) {
    return new Horizon(
        name,
        AREA.inlines(),
        AREA.cdps(),
        IntStream.range(0, AREA.count())
            .mapToObj(k -> TURNED.point(AREA.inlines()[k], AREA.cdps()[k]))
            .mapToDouble(time)
            .toArray());
  }

  /** Also checks that exactly the promised files are written, and that the figures can be drawn. */
  private HorizonSummary publish(String keys, Geometry geometry, Sites cmps, List<Horizon> horizons)
      throws IOException {
    HorizonInputs inputs = HorizonInputs.read(job(keys), geometry, cmps, horizons, new Notes());
    Location out = Location.of(Files.createDirectories(folder.resolve("out")));
    Store store = new Store(Location.of(folder.resolve("store")));
    HorizonResult result =
        HorizonStages.run(
            inputs,
            new Layers(),
            new RunResources(cluster, new MemberRunner(cluster, store), store, out));
    HorizonTables.write(inputs, result, out);
    assertThat(out.list())
        .extracting(Location::fileName)
        .containsExactlyInAnyOrderElementsOf(HorizonTables.names(inputs));
    HorizonSummary summary = HorizonSummary.of(inputs, result);
    DepthWell well =
        new DepthWell(
            "W-1",
            List.of(
                new WellLevel("", cmps.volume() ? 21 : 0, 30, 1.9, 1900, 2),
                new WellLevel(
                    cmps.volume() ? "Cone" : "Top",
                    cmps.volume() ? 21 : 0,
                    60,
                    2.28,
                    cmps.volume() ? 2095 : 2280,
                    2)));
    String page =
        new Report(
                "Depths",
                new Verdict(Verdict.Grade.GOOD, ""),
                summary.warnings(),
                summary.facts(),
                HorizonFigures.chapters(inputs, result, List.of(well)),
                "")
            .html();
    assertThat(page.contains("Wells: W-1 at 60")).isEqualTo(!horizons.isEmpty());

    return summary;
  }

  private Job job(String keys) throws IOException {
    Job job =
        Job.read(
            Location.of(Files.writeString(folder.resolve("job.conf"), "# A job\n" + keys, UTF_8)),
            List.of());
    job.allow(HorizonKeys.ALL);
    return job;
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve("out").resolve(name));
  }
}
