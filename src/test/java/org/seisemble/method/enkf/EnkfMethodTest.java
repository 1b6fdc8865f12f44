package org.seisemble.method.enkf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.Results;
import org.seisemble.TraceFile;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.table.Table;
import org.seisemble.numeric.Traces;
import org.seisemble.synthetic.SyntheticGather;

class EnkfMethodTest {
  private static final SyntheticGather TINY = new SyntheticGather("tiny", 6, 20, 160);

  @TempDir Path folder;

  @BeforeEach
  void writeAGather() {
    TINY.files(1).forEach(file -> Location.of(folder.resolve(file.name())).write(file.content()));
  }

  private Exit attempt(String out, String... settings) {
    return Exit.ofJob(folder, out, settings);
  }

  private Results run(String out, String... settings) {
    attempt(out, settings).succeeded();
    return new Results(folder.resolve(out));
  }

  private double[] column(String file, String name) {
    Table table = Table.read(Location.of(folder.resolve(file)));
    return table.column(table.columnNames().indexOf(name)).numbers();
  }

  /** Returns the rms relative error of the first layers. */
  private double error(String out, int layers) {
    double[] mean = column(out + "/profile.csv", "mean");
    double[] truth = column("truth.csv", "vp");
    return Math.sqrt(
        IntStream.range(0, layers)
            .mapToDouble(i -> Math.pow(mean[i] / truth[i + 1] - 1, 2))
            .average()
            .orElseThrow());
  }

  @Test
  void theDefaultFindsTheLayersAndResumesToTheSameBytes() throws IOException {
    Results results = run("out");
    assertThat(error("out", 5)).isLessThan(0.01);
    assertThat(results.number("/misfit")).isBetween(0.85, 1.1);
    assertThat(results.number("/refinedCmps")).isZero();
    double seconds = results.number("/engineSeconds");
    assertThat(run("out").number("/engineSeconds")).isCloseTo(seconds, within(1e-9));
    String profile = Files.readString(folder.resolve("out/profile.csv"));
    Files.writeString(folder.resolve("out/checkpoints/state-0002-0000.bin"), "cut");
    for (Location piece : Location.of(folder.resolve("out/checkpoints")).list()) {
      if (piece.fileName().matches("(state-000[4-9]|profile).*")) {
        piece.delete();
      }
    }
    assertThat(attempt("out").succeeded().out()).contains("Cycle 3, update: 1 of 1 already stored");
    assertThat(folder.resolve("out/profile.csv")).hasContent(profile);
    attempt("out", "members=60").refused("members");
  }

  @Test
  void onlyAWellThatIsNotThePriorTestsTheResult() {
    Results tested = run("out", "input.well=truth.csv");
    assertThat(tested.text("/verdict")).contains("did not see", "The result beats the prior");
    assertThat(tested.number("/wellError")).isLessThan(tested.number("/wellPriorError"));
    for (String well : List.of("null", "prior.csv")) {
      Results untested = run("out", "input.well=" + well);
      assertThat(untested.text("/grade")).isEqualTo("caution");
      assertThat(untested.text("/verdict")).contains("No well tested the velocities");
    }
  }

  @Test
  void thePublishedSchemeRecordsEachBlocksFate() {
    run(
        "out",
        "enkf.scheme=blocks",
        "members=100",
        "enkf.blocks={duration=200 ms,offset-groups=3,localisation=200}");
    assertThat(error("out", 3)).isLessThan(0.015);
    assertThat(folder.resolve("out/cycles.csv"))
        .content()
        .contains("energy_score", ",used,", ",repeated,");
  }

  @Test
  void aWaveletAndItsScaleComeFromTheData() {
    Results results = run("out", "wavelet=null", "enkf.max-frequency=24", "enkf.refine=never");
    assertThat(results.number("/explained")).isGreaterThan(0.8);
    assertThat(error("out", 3)).isLessThan(0.02);
  }

  @Test
  void aWrongWaveletIsReportedWithADepthNotToTrust() {
    Results results =
        run(
            "out",
            "wavelet.delay=110 ms",
            "wavelet.scale=1",
            "enkf.refine=never",
            "enkf.noise-std=" + run("right").text("/noiseStd"));
    assertThat(results.text("/grade")).isEqualTo("poor");
    assertThat(results.text("/verdict")).contains("Do not trust the result below");
  }

  @Test
  void dataThatAreMostlyUnexplainedTrustNoLayer() {
    assertThat(
            run("out", "wavelet.delay=110 ms", "wavelet.scale=1", "enkf.refine=never")
                .text("/verdict"))
        .contains("Do not use this result");
    assertThat(column("out/profile.csv", "trusted")).containsOnly(0);
  }

  @Test
  void eachOfSeveralCmpsGetsItsOwnProfile() {
    SegyFile one = SegyFile.open(Location.of(folder.resolve("gather.sgy")), ReadOptions.DEFAULT);
    TraceFile two = new TraceFile();
    try (TraceReader reader = one.reader()) {
      for (int t = 0; t < 2 * one.traces(); t++) {
        two.add(
            reader.header(t / 2).with(HeaderField.CDP, 7 + t % 2),
            0,
            Traces.times(reader.samples(t / 2), -300));
      }
    }
    two.write(folder.resolve("gather.sgy"));
    run("out", "segy.interval=8 ms");
    assertThat(Arrays.stream(column("out/profile.csv", "cdp")).distinct())
        .containsExactly(7.0, 8.0);
    assertThat(error("out", 6)).isLessThan(0.015);
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("Neighbours inform each other");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "members=1 | from 2",
        "members=10 | 26 or more",
        "survey.source-depth=400 | not in the water",
        "window.end=300 ms | before anything returns",
        "enkf.prior.std.top=5000 | over half",
        "wavelet.high=30 | no use for it"
      })
  void whatCannotWorkIsRefused(String setting, String cause) {
    attempt("out", setting).refused(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,1500,0,1000/300,1800,1700,2000 | line 3",
        "0,1500,0,1000/300,1800,400,2000/200,2000,500,2000 | not below",
        "0,1500,300,1000/300,1800,400,2000 | the water",
        "0,1500,0,1/300,1800,400,2 | unit"
      })
  void impossibleLayersAreRefused(String rows, String cause) throws IOException {
    Files.writeString(folder.resolve("prior.csv"), "top_m,vp,vs,rho\n" + rows.replace('/', '\n'));
    attempt("out").refused("prior.csv", cause);
  }
}
