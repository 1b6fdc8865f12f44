package org.seisemble.method.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.Place;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Progress;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.Store;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;
import org.seisemble.survey.stack.Panel;

class FrameStagesTest {
  private static final String HORIZONS = "input.horizons=horizons.csv";
  private static Cluster cluster;

  @TempDir Path folder;
  private final Notes notes = new Notes();

  @BeforeAll
  static void start() {
    List<Class<?>> records = new ArrayList<>(FrameStages.RECORDS);
    records.add(Panel.class);
    cluster = new Cluster(Optional.of("local[1]"), records, Progress.SILENT);
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  private FrameInputs inputs(Survey survey, Geometry geometry, String... settings) {
    Job job = Job.read(Location.of(folder.resolve("job.conf")), List.of(settings));
    return FrameInputs.read(job, survey.read(new Notes()).stack(), geometry, notes);
  }

  private FrameInputs inputs(Survey survey, String... settings) {
    return inputs(survey, Geometry.of(survey.read(new Notes()).stack(), notes), settings);
  }

  private FrameStages.Frame frame(Survey survey, FrameInputs inputs) {
    Store store = new Store(Location.of(folder.resolve("store")));
    return FrameStages.run(
        inputs,
        survey.read(new Notes()).section(),
        new RunResources(cluster, new MemberRunner(cluster, store), store, Location.of(folder)));
  }

  /** Returns the ages of a whole line as an executor sees them. */
  private static float[][] ages(FrameStages.Frame frame, int line) {
    Panel panel = new Panel(line, 0, frame.lines().get(line).size());
    float[][] ages = cluster.run("Ages", frame, List.of(panel), FrameStages.Frame::ages).get(0);
    for (float[] trace : ages) {
      assertThat(trace).isSorted();
      assertThat((double) trace[0]).isGreaterThanOrEqualTo(frame.first());
      assertThat((double) trace[trace.length - 1]).isLessThanOrEqualTo(frame.last());
    }
    return ages;
  }

  private static void horizons(Survey survey, String header, Function<Place, String> rows) {
    survey.write(
        "horizons.csv",
        survey.places().stream().map(rows).collect(Collectors.joining("", header + "\n", "")));
  }

  @Test
  void aFaultInOneHorizonStaysSharpAndCarriesToASparseOne() {
    Survey survey = Survey.shortLine(folder);
    horizons(
        survey,
        "horizon,cdp,time_ms",
        at ->
            (at.position() == 5 ? "Base,5,300\n" : "")
                + "Top,"
                + at.position()
                + (at.position() > 20 ? ",124\n" : ",100\n"));
    FrameInputs inputs = inputs(survey, HORIZONS);
    float[][] ages = ages(frame(survey, inputs), 0);
    assertThat(inputs.names()).containsExactly("Top", "Base");
    assertThat(ages[20][76]).isCloseTo(ages[19][70], within(1e-3f));
    assertThat(notes.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"'x,y,time_ms'", "''"})
  void aGridGivenByXAndYIsPlacedOnAVolume(String header) {
    Survey survey = Survey.of(folder, Earth.BLOCKY, Place.grid(6, 10), new Place(2, 6));
    horizons(
        survey,
        header,
        at ->
            (500_003 + 25 * at.inline())
                + ","
                + (6_000_000 + 25 * at.position())
                + ","
                + (100 + 8 * at.inline() + 4 * at.position())
                + "\n");
    Geometry turned =
        new Geometry(
            Geometry.Shape.GRID,
            true,
            new double[] {0, 0, 1},
            new double[] {0, 1, 0},
            new double[] {5e5, 5e5, 5e5 + 25},
            new double[] {6e6, 6e6 + 25, 6e6});
    FrameStages.Frame frame = frame(survey, inputs(survey, turned, HORIZONS));
    assertThat(ages(frame, 4)[7][50 + 8 + 7]).isCloseTo(ages(frame, 0)[0][50], within(1e-3f));
  }

  @Test
  void aLineTakesTheNearestStripOfASurface() {
    Survey survey = Survey.shortLine(folder);
    horizons(
        survey,
        "x,y,time_ms",
        at ->
            25 * at.position()
                + ",5,"
                + (100 + 4 * at.position())
                + "\n"
                + 25 * at.position()
                + ",-20,300\n");
    Geometry line =
        new Geometry(
            Geometry.Shape.LINE,
            false,
            new double[2],
            new double[] {1, 40},
            new double[] {25, 1000},
            new double[2]);
    float[][] ages = ages(frame(survey, inputs(survey, line, HORIZONS)), 0);
    assertThat(ages[30][60]).isCloseTo(ages[0][30], within(1e-3f));
    survey.write("horizons.csv", "x,y,time_ms\n100,5000,200\n");
    assertThatThrownBy(() -> inputs(survey, line, HORIZONS))
        .hasMessageContaining("lies off the section");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "horizon,cdp,time_ms;Top,3,100;Base,3,200 | gibbs.frame.onlap=[Bsae] | The horizons are Top, Base",
        "horizon,cdp,time_ms;Top,3,100;Base,3,200 | gibbs.frame={onlap=Base,truncation=Top} | neither gives their shape",
        "cdp,time_ms;500,100;600,120 | seed=1 | lies off the section",
        "inline,crossline,time_ms;1,5,100;2,5,120 | seed=1 | the section is a line",
        "x,y,time_ms;100,200,100 | seed=1 | headers give no map"
      })
  void horizonsThatCannotServeAreRefused(String table, String setting, String message) {
    Survey survey = Survey.shortLine(folder);
    survey.write("horizons.csv", table.replace(';', '\n') + "\n");
    assertThatThrownBy(() -> inputs(survey, HORIZONS, setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void horizonsThatCrossOrMissTheWindowAreWarnedOf() {
    Survey survey = Survey.shortLine(folder);
    horizons(
        survey,
        "horizon,cdp,time_ms",
        at ->
            "A,"
                + at.position()
                + ",900\nB,"
                + at.position()
                + ","
                + (860 + 4 * at.position())
                + "\n");
    inputs(survey, HORIZONS);
    assertThat(String.join(" ", notes.warnings()))
        .contains("B lies above A", "No horizon enters the window");
  }

  @ParameterizedTest
  @CsvSource({"1, 2100", "110, 100"})
  void patchesOfALargeSurveyJoinOnOneScaleAndAreStored(int inlines, int crosslines) {
    Earth earth = new Earth(9, 20.0 / crosslines, 0.1);
    List<Place> places = inlines == 1 ? Place.line(crosslines) : Place.grid(inlines, crosslines);
    Survey survey = Survey.of(folder, earth, places, places.get(7));
    FrameInputs inputs = inputs(survey);
    FrameStages.Frame frame = frame(survey, inputs);
    float[][] last = ages(frame, inlines - 1);
    int dip = 20 + (inlines - 1) / 10;
    assertThat(inputs.fromHorizons()).isFalse();
    assertThat(last[crosslines - 1][40 + dip]).isCloseTo(ages(frame, 0)[0][40], within(1.5f));
    assertThat(frame.last() - frame.first())
        .isBetween(Earth.SAMPLES + dip / 2.0, Earth.SAMPLES + dip + 5.0);
    assertThat(frame(survey, inputs).ages(new Panel(inlines - 1, 50, 60))[3]).isEqualTo(last[53]);
  }
}
