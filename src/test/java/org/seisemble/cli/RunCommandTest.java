package org.seisemble.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  /** Spark cannot start on this master, so a run that reaches Spark exits with 1. */
  private static final String DOOMED = "--master=local-cluster[1,1,1]";

  @TempDir Path folder;
  private Path job;
  private Path out;

  @BeforeEach
  void makeAProblem() {
    Exit.ofMain("synth", "gibbs-layered", "--out", folder).succeeded();
    job = folder.resolve("job.conf");
    out = folder.resolve("out");
  }

  @Test
  void aRunWritesItsSummaryAndItsResolvedJobResumesIt() throws IOException {
    assertThat(run("seed=9").succeeded().out()).contains("Report: " + out.resolve("report.html"));
    JsonNode summary = SampleJob.summary(out);
    assertThat(
            Stream.of("format", "method", "seed", "members", "kernel")
                .map(key -> summary.get(key).asText()))
        .containsExactly("1", "gibbs", "9", "3", "vector");
    assertThat(summary.get("warnings").isArray()).isTrue();
    assertThat(Exit.ofMain("run", out.resolve("job.conf"), "--out", out).succeeded().out())
        .contains("3 of 3 already stored");
    assertThat(SampleJob.summary(out)).isEqualTo(summary);
    assertThat(out.resolve("_SUCCESS")).isEmptyFile();
  }

  @Test
  void membersMayBeRaisedAndLoweredWithTheResultsOfAFreshRun() {
    Path two = folder.resolve("two");
    Path four = folder.resolve("four");
    Exit.ofMain("run", job, "--out", two, SampleJob.QUICK, "members=2").succeeded();
    Exit.ofMain("run", job, "--out", four, SampleJob.QUICK, "members=4").succeeded();
    run("members=2").succeeded();
    assertThat(run("members=4", "keep-members=true").succeeded().out())
        .contains("2 of 4 already stored");
    SampleJob.assertSameFields(out, four);
    assertThat(out.resolve("members/0003.sgy")).exists();
    run("members=2", "keep-members=true").succeeded();
    SampleJob.assertSameFields(out, two);
    assertThat(out.resolve("members/0003.sgy")).doesNotExist();
  }

  @Test
  void aChangedInputNeedsOverwrite() {
    run().succeeded();
    Exit.ofMain("synth", "gibbs-layered", "--out", folder, "--seed=2", "--overwrite").succeeded();
    run(DOOMED).refused("input.section changed", "--overwrite");
    assertThat(out.resolve("_SUCCESS")).exists();
    assertThat(run("--overwrite").succeeded().out()).doesNotContain("already stored");
  }

  @ParameterizedTest
  @CsvSource({
    "input.section=none.sgy, there is no file",
    "input.section=wells.csv, wells.csv",
    "input.wells=section.sgy, binary data",
    "input.wavelet=wells.csv, wells.csv",
    "input.section=nothing:/line.sgy, no connector for nothing:",
    "gibbs.snrr=3, The nearest is gibbs.snr",
    "method=gibs, one of: gibbs",
    "members=0, from 1 to",
    "window.start=40, its unit",
    "window.start=9s, 0 ms to 196 ms"
  })
  void aBadSettingExitsWithTwoBeforeSparkStarts(String setting, String cause) {
    run(DOOMED, setting).refused(cause);
    assertThat(out).doesNotExist();
  }

  @Test
  void aCutSectionExitsWithTwoBeforeSparkStarts() throws IOException {
    Path section = folder.resolve("section.sgy");
    Files.write(section, Arrays.copyOf(Files.readAllBytes(section), 20_000));
    run(DOOMED).refused("section.sgy", "segy.whole-traces");
    assertThat(out).doesNotExist();
  }

  @Test
  void wellsOfAnotherLineExitWithTwoBeforeSparkStarts() throws IOException {
    Files.writeString(
        folder.resolve("wells.csv"), "cdp,time_ms,velocity\n900,0,2000\n900,4,2100\n");
    run(DOOMED).refused("input.wells", "900");
    assertThat(out).doesNotExist();
  }

  @Test
  void aMissingJobFileIsNamed() {
    Exit.ofMain("run", folder.resolve("none.conf"), "--out", out)
        .refused("none.conf: there is no such file");
  }

  @ParameterizedTest
  @CsvSource({"local[0], not a Spark master", "4, not a Spark master", "yarn, spark-submit"})
  void aMasterThatCannotServeIsRefused(String master, String cause) {
    run("--master", master).refused(cause);
    assertThat(out).doesNotExist();
  }

  @Test
  void aSparkThatDoesNotStartExitsWithOneAndNoStackTrace() {
    Exit exit = run(DOOMED);
    assertThat(exit.code()).isEqualTo(1);
    assertThat(exit.err()).startsWith("seisemble: Spark did not start").hasLineCount(1);
    assertThat(out.resolve("_SUCCESS")).doesNotExist();
  }

  @Test
  void checkDescribesTheInputsAndTheCost() {
    assertThat(Exit.ofMain("check", job, SampleJob.QUICK, "--memory=1g").succeeded().out())
        .contains("100 traces", "Estimate: 3 tasks", "The job is valid.");
  }

  private Exit run(String... words) {
    return Exit.ofMain("run", job, "--out", out, SampleJob.QUICK, List.of(words));
  }
}
