package org.seisemble.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.TraceFile;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.stats.Statistic;

class FieldStagesTest {
  private static final Axis TIME = new Axis(0.02, TraceFile.INTERVAL, 6);
  private static final int[][] PANELS = {{8, 7, 6, 5, 4}, {0, 1, 3}};
  private static final int[] TRACES = Arrays.stream(PANELS).flatMapToInt(Arrays::stream).toArray();

  /** Fourteen members, so that P10, P50 and P90 all fall midway between two of them. */
  private static final List<Integer> MEMBERS =
      IntStream.range(0, 15).filter(m -> m != 4).boxed().toList();

  @TempDir static Path folder;
  private static Cluster cluster;
  private static Store store;
  private static SegyFile source;

  @BeforeAll
  static void storeMembers() {
    cluster = new Cluster(Optional.of("local[2]"), List.of(), Progress.SILENT);
    store = new Store(Location.of(folder.resolve("store")));
    TraceFile input = new TraceFile();
    for (int j = 0; j < 9; j++) {
      input.add(TraceFile.cdp(100 + j).with(HeaderField.CDPX, 7 * j).with(HeaderField.SMM, -j));
    }
    source = input.write(folder.resolve("input.sgy"));
    for (int member : MEMBERS) {
      for (int panel = 0; panel < PANELS.length; panel++) {
        float[][] rows =
            Arrays.stream(PANELS[panel]).mapToObj(j -> trace(member, j)).toArray(float[][]::new);
        store
            .file(new PieceId(FieldStages.MEMBER, member, panel))
            .write(new PieceArrays(rows, new float[0][]), 0, true);
      }
    }
  }

  @AfterAll
  static void stopSpark() {
    cluster.close();
  }

  @Test
  void everyFieldEqualsAPlainComputation() {
    Path out = export("plain", 2, false);
    List<float[][]> fields =
        Stream.of("mean", "std", "p10", "p50", "p90")
            .map(name -> samples(out.resolve(name + ".sgy")))
            .toList();
    for (int j = 0; j < TRACES.length; j++) {
      for (int i = 0; i < TIME.count(); i++) {
        double[] expected = plainStatistics(TRACES[j], i);
        for (int s = 0; s < expected.length; s++) {
          assertThat((double) fields.get(s)[j][i])
              .isCloseTo(expected[s], within(1e-7 * expected[s]));
        }
      }
    }
    assertThat(out.resolve("members")).doesNotExist();
  }

  @Test
  void theSizeOfASlabChangesNoByte() {
    Path thin = export("thin", 1, false);
    Path whole = export("whole", 100, false);
    for (Statistic statistic : Statistic.FIELDS) {
      String name = statistic.name() + ".sgy";
      assertThat(thin.resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
    }
  }

  @Test
  void resultsKeepTheInputsHeadersOnTheirOwnTimeAxis() {
    SegyFile mean = open(export("headers", 2, false).resolve("mean.sgy"));
    assertThat(mean.traces()).isEqualTo(TRACES.length);
    try (TraceReader result = mean.reader();
        TraceReader input = source.reader()) {
      for (int j = 0; j < TRACES.length; j++) {
        assertThat(result.header(j))
            .isEqualTo(input.header(TRACES[j]).with(HeaderField.NS, 6).with(HeaderField.DELRT, 20));
      }
    }
  }

  @Test
  void keptMembersAreWrittenUnderTheirOwnNumbers() {
    Path out = export("kept", 2, true);
    assertThat(out.resolve("members/0004.sgy")).doesNotExist();
    assertThat(samples(out.resolve("members/0005.sgy")))
        .isDeepEqualTo(Arrays.stream(TRACES).mapToObj(j -> trace(5, j)).toArray(float[][]::new));
  }

  @Test
  void aPanelCanBeReadForAFigureAndDiscardLeavesOnlyMembers() {
    float[][] written = samples(export("figure", 2, false).resolve("p90.sgy"));
    FieldStages stages = stages(2);
    assertThat(stages.read(Statistic.P90, 1)).isDeepEqualTo(Arrays.copyOfRange(written, 5, 8));
    stages.discard();
    assertThat(store.folder().list()).hasSize(2 * MEMBERS.size());
  }

  private static double[] plainStatistics(int trace, int sample) {
    double[] values = MEMBERS.stream().mapToDouble(m -> trace(m, trace)[sample]).sorted().toArray();
    double mean = Arrays.stream(values).sum() / 14;
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return new double[] {
      mean,
      Math.sqrt(squares / 13),
      (values[0] + values[1]) / 2,
      (values[6] + values[7]) / 2,
      (values[12] + values[13]) / 2
    };
  }

  private static float[] trace(int member, int trace) {
    RandomStream random = new RandomStream(3, member, "trace " + trace);
    float[] samples = new float[TIME.count()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (6e6 + 100 * random.nextGaussian());
    }
    return samples;
  }

  private static FieldStages stages(long rowsInASlab) {
    FieldStages.Grid grid = new FieldStages.Grid(source, TIME, PANELS, List.of());
    long values = rowsInASlab * MEMBERS.size() * TIME.count();
    return new FieldStages(
        cluster, new FieldStages.Plan(store, grid, MEMBERS, Statistic.FIELDS, values));
  }

  private static Path export(String name, int rowsInASlab, boolean keepMembers) {
    FieldStages stages = stages(rowsInASlab);
    stages.export(Location.of(folder.resolve(name)), keepMembers);
    stages.discard();
    return folder.resolve(name);
  }

  private static SegyFile open(Path file) {
    return SegyFile.open(Location.of(file), ReadOptions.DEFAULT);
  }

  private static float[][] samples(Path path) {
    SegyFile file = open(path);
    try (TraceReader reader = file.reader()) {
      return IntStream.range(0, file.traces()).mapToObj(reader::samples).toArray(float[][]::new);
    }
  }
}
