package org.seisemble.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.Results;
import org.seisemble.Tree;
import org.seisemble.cli.Exit;
import org.seisemble.cli.Registry;
import org.seisemble.io.Checksum;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.Sweep;
import org.seisemble.spark.Application;
import org.seisemble.spark.Progress;

class SweptJobTest {
  private static final String PICKS =
      "cdp,time_ms,velocity\n1,400,1800\n1,800,2000\n1,1200,%d\n1,1600,2500\n";

  @TempDir Path folder;

  @BeforeEach
  void writeTwoLines() throws IOException {
    Files.createDirectory(folder.resolve("lines"));
    Files.writeString(folder.resolve("lines/north.csv"), PICKS.formatted(2200));
    Files.writeString(folder.resolve("lines/=south <b>.CSV"), PICKS.formatted(2300));
  }

  private Exit run(String job, String... settings) throws IOException {
    Files.writeString(folder.resolve("job.conf"), "method = dix, dix.interval = 20 ms\n" + job);
    return Exit.ofJob(folder, "out", settings);
  }

  private List<String> runs() {
    return Location.of(folder.resolve("out/runs")).list().stream().map(Location::fileName).toList();
  }

  @Test
  void everyCombinationIsARunWithTheBytesOfThatJobAlone() throws IOException {
    run("sweep { input.picks = \"lines/*.csv\", dix.interval = [10 ms, 40 ms] }").succeeded();
    assertThat(runs())
        .containsExactly(
            "interval-10ms_-south-b",
            "interval-10ms_north",
            "interval-40ms_-south-b",
            "interval-40ms_north");
    assertThat(Files.readAllLines(folder.resolve("out/comparison.csv")))
        .hasSize(5)
        .first()
        .asString()
        .startsWith("run,dix.interval,input.picks,status,grade,");
    assertThat(folder.resolve("out/report.html"))
        .content(UTF_8)
        .contains("href=\"runs/interval-40ms_north/report.html\"", "=south &lt;b&gt;.CSV");
    assertThat(
            Exit.ofMain("run", folder.resolve("out/job.conf"), "--out", folder.resolve("out"))
                .succeeded()
                .out())
        .contains("already stored");
    assertThat(runs()).hasSize(4);
    run("input.picks = lines/north.csv").refused("another job's results");
    Exit.ofJob(folder, "alone", "dix.interval=40ms").succeeded();
    Tree.assertSameResults(folder.resolve("out/runs/interval-40ms_north"), folder.resolve("alone"));
    assertThat(new Results(folder.resolve("alone")).text("/inputs/0/checksum"))
        .isEqualTo(Checksum.of(Location.of(folder.resolve("lines/north.csv"))));
  }

  @Test
  void oneBadInputLosesNoOtherAndTheSchedulerIsTold() throws IOException {
    Files.writeString(folder.resolve("lines/east.csv"), "nothing here\n");
    String job =
        "cases = [{ name = east, input.picks = lines/east.csv }, { input.picks = lines/gone.csv }, { input.picks = lines/north.csv }]";
    Exit exit = run(job);
    assertThat(exit.code()).isEqualTo(2);
    assertThat(exit.err()).hasLineCount(2).contains("east.csv", "there is no file");
    Results study = new Results(folder.resolve("out"));
    assertThat(
            Stream.of("/status", "/done", "/refused", "/runs/0/status", "/runs/2/status")
                .map(study::text))
        .containsExactly("partial", "1", "2", "refused", "done");
    assertThat(folder.resolve("out/_SUCCESS")).doesNotExist();
    assertThat(folder.resolve("out/_FAILURE.json")).content(UTF_8).contains("east.csv", "gone.csv");
    assertThat(Exit.ofMain("check", folder.resolve("job.conf")).out())
        .contains("Valid runs: 1 of 3");

    Map<String, String> north = Tree.pieces(Location.of(folder.resolve("out/runs/north")), ".*");
    Files.writeString(folder.resolve("lines/east.csv"), PICKS.formatted(2250));
    Files.writeString(folder.resolve("lines/gone.csv"), PICKS.formatted(2260));
    run(job).succeeded();
    assertThat(Tree.pieces(Location.of(folder.resolve("out/runs/north")), ".*"))
        .isNotEmpty()
        .isEqualTo(north);
    assertThat(folder.resolve("out/_SUCCESS")).exists();
    assertThat(folder.resolve("out/_FAILURE.json")).doesNotExist();
  }

  /** Runs two seeds, and passes each one's result through a function. */
  private Comparison twoSeeds(UnaryOperator<Object> change) throws IOException {
    Path job =
        Files.writeString(
            folder.resolve("job.conf"),
            "method = dix, input.picks = lines/north.csv, sweep.seed = [1, 2]");
    Sweep sweep = Sweep.of(Job.read(Location.of(job), List.of())).orElseThrow();
    Method<?, ?> dix = Registry.method("dix");
    try (var spark = new Application(Optional.of("local[2]"), dix.records(), Progress.SILENT)) {
      return new SweptJob(sweep, List.of(Altered.of(dix, "run", change)))
          .run(Location.of(folder.resolve("out")), spark, false);
    }
  }

  @Test
  void runsAreAtWorkTogetherAndOneThatRunsOutOfMemoryIsTriedAlone() throws IOException {
    Phaser both = new Phaser(2);
    AtomicInteger calls = new AtomicInteger();
    Comparison comparison =
        twoSeeds(
            result -> {
              int call = calls.incrementAndGet();
              if (call <= 2) {
                assertThatCode(
                        () -> both.awaitAdvanceInterruptibly(both.arrive(), 3, TimeUnit.MINUTES))
                    .doesNotThrowAnyException();
              }
              if (call == 1) {
                throw new OutOfMemoryError();
              }
              return result;
            });
    assertThat(comparison.faults()).isEmpty();
    assertThat(calls).hasValue(3);
    assertThat(comparison.entries())
        .extracting(entry -> entry.run().name())
        .containsExactly("seed-1", "seed-2");
  }

  @Test
  void aRunThatFailsLeavesItsReasonInItsOwnFolder() throws IOException {
    Comparison comparison =
        twoSeeds(
            result -> {
              throw new IllegalStateException("no luck");
            });
    assertThat(comparison.exitCode()).isEqualTo(1);
    assertThat(folder.resolve("out/runs/seed-2/_FAILURE.json"))
        .content(UTF_8)
        .contains("\"exitCode\" : 1", "no luck", "at org.seisemble");
  }

  @Test
  void aCaseMayReadWhatAnEarlierOneWrites() throws IOException {
    Exit.ofMain("synth", "velan-line", "--out", folder).succeeded();
    Files.writeString(
        folder.resolve("job.conf"),
        """
        cases = [
          { name = picks, method = velan, input.gathers = gathers.sgy, velan.every = 16 }
          { name = layers, method = dix, input.picks = out/runs/picks/picks.csv, dix.interval = 40 ms }
        ]
        """);
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(Exit.ofJob(folder, "out").succeeded().out())
          .containsSubsequence("[picks] ", "Run 2 of 2: layers", "2 of 2 runs finished");
    }
  }

  @Test
  void filesOfOneNameGetTwoFoldersAndTheCommandLineOverrulesASweep() throws IOException {
    Files.writeString(folder.resolve("north.csv"), PICKS.formatted(2100));
    run("sweep { input.picks = [north.csv, lines/north.csv, north.csv], seed = [1, 2] }", "seed=7")
        .succeeded();
    assertThat(runs()).hasSize(2).allMatch(name -> name.matches("north_[0-9a-f]{8}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep.sed = [1, 2] | The nearest is seed",
        "sweep.seed = [] | this list is empty",
        "sweep = [1] | sweep { seed",
        "cases = [1] | cases = [{",
        "sweep.input.picks = \"*.sgy\" | no file matches"
      })
  void aFaultOfTheWholeJobIsRefusedAtOnce(String job, String cause) throws IOException {
    run(job).refused(cause, "line 2");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
