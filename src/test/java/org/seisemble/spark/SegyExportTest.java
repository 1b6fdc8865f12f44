package org.seisemble.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.SparkEnv;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.TraceFile;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceReader;

class SegyExportTest {
  private static final Axis TIME = new Axis(0, 0.004, 15);
  private static final int TRACES = 47;
  private static final Set<Integer> BEGUN = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean FAILING = new AtomicBoolean();
  private static Cluster cluster;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    cluster = new Cluster(Optional.of("local[1]"), List.of(), Progress.SILENT);
    SparkEnv.get().conf().set("spark.seisemble.part-size", "3000");
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  private static void traces(Integer scale, String name, int from, int to, OutputStream out)
      throws IOException {
    BEGUN.add(from);
    for (int t = from; t < to; t++) {
      if (FAILING.get() && t == 45) {
        out.flush();
        throw new IOException("the disk is full");
      }
      float[] samples = TraceFile.ramp(TIME.count());
      samples[0] = scale * t;
      SegyWriter.writeTrace(out, TraceFile.cdp(t), TIME, samples);
    }
  }

  private Location result() {
    return Location.of(folder.resolve("out.sgy"));
  }

  private void export(int scale, boolean folders, boolean failing) {
    SparkEnv.get().conf().set("spark.seisemble.folders", Boolean.toString(folders));
    BEGUN.clear();
    FAILING.set(failing);
    SegyExport.write(
        cluster,
        new Store(Location.of(folder.resolve("store"))),
        scale,
        List.of("only"),
        name -> new SegyExport.Output(result(), List.of(), TIME, false, TRACES),
        SegyExportTest::traces);
  }

  private static byte[] inOneGo(int scale) throws IOException {
    var out = new ByteArrayOutputStream();
    out.write(SegyWriter.fileHeader(List.of(), TIME, false));
    traces(scale, "", 0, TRACES, out);
    return out.toByteArray();
  }

  @Test
  void aFailedWriteLeavesNoResultAndOnlyItsLastPartIsRedone() throws IOException {
    assertThatThrownBy(() -> export(1, false, true)).hasMessageContaining("the disk is full");
    assertThat(result().exists()).isFalse();
    export(1, false, false);
    assertThat(BEGUN).containsExactly(40);
    assertThat(result().bytes()).isEqualTo(inOneGo(1));
  }

  @Test
  void thePartsOfOtherContentAreNotTakenUp() throws IOException {
    assertThatThrownBy(() -> export(1, false, true)).hasMessageContaining("the disk is full");
    export(2, false, false);
    assertThat(result().bytes()).isEqualTo(inOneGo(2));
  }

  @Test
  void partsThatOtherContentReplacedAreWrittenAgain() {
    for (int scale : new int[] {1, 2}) {
      assertThatThrownBy(() -> export(scale, true, true)).hasMessageContaining("the disk is full");
    }
    export(1, true, false);
    assertThat(BEGUN).containsExactlyInAnyOrder(0, 10, 20, 30, 40);
  }

  @Test
  void aFolderOfPartsIsRefusedUntilItIsWholeAndThenReadsAsOneSurvey() throws IOException {
    assertThatThrownBy(() -> export(1, true, true)).hasMessageContaining("the disk is full");
    assertThatThrownBy(() -> FileSet.of(List.of(result()))).isInstanceOf(InputException.class);
    export(1, true, false);
    assertThat(BEGUN).containsExactly(40);
    SegyFile survey = SegyFile.open(FileSet.of(List.of(result())), ReadOptions.DEFAULT);
    assertThat(survey.files()).hasSize(5);
    assertThat(FileSet.of(List.of(result().parent().resolve("*.sgy"))).files())
        .isEqualTo(survey.files());
    assertThat(survey.traces()).isEqualTo(TRACES);
    try (TraceReader reader = survey.reader()) {
      for (int t = 0; t < TRACES; t++) {
        assertThat(reader.samples(t)[0]).isEqualTo(t);
      }
    }
    export(3, false, false);
    assertThat(result().bytes()).isEqualTo(inOneGo(3));
  }
}
