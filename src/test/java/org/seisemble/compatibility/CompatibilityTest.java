package org.seisemble.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Tree;
import org.seisemble.cli.Exit;
import org.seisemble.cli.Registry;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Sweep;
import org.seisemble.job.Value;
import org.seisemble.run.Altered;
import org.seisemble.run.Method;
import org.seisemble.run.Outcome;
import org.seisemble.run.SweptJob;
import org.seisemble.spark.Application;
import picocli.CommandLine.Model.CommandSpec;

/** Holds the product to all that its releases have offered, and shows that each guard can fail. */
class CompatibilityTest {
  private static final Map<String, Class<?>> SUMMARIES = new HashMap<>();

  @TempDir static Path jobs;
  @TempDir Path scratch;

  @BeforeAll
  static void runEveryMethodWithAllItsResults() {
    Tree.copy(Location.of("data-samples"), Location.of(jobs));
    Tree.copy(Location.of(Baseline.FOLDER.resolve("jobs")), Location.of(jobs));
    List<Method<?, ?>> methods =
        Registry.METHODS.stream().<Method<?, ?>>map(CompatibilityTest::watched).toList();
    var records = methods.stream().flatMap(method -> method.records().stream()).toList();
    Sweep sweep =
        Sweep.of(Job.read(Location.of(jobs.resolve("methods.conf")), List.of())).orElseThrow();
    try (Application spark =
        new Application(Optional.of("local[2]"), records, Registry.silence())) {
      Location out = Location.of(jobs.resolve("methods"));
      assertThat(new SweptJob(sweep, methods).run(out, spark, false).faults()).isEmpty();
    }
    Exit.ofMain(
            "run", jobs.resolve("sweep.conf"), "--out", jobs.resolve("sweep"), "--master=local[1]")
        .succeeded();
    assertThat(SUMMARIES).as("methods.conf must run every method").hasSameSizeAs(methods);
  }

  private static Method<?, ?> watched(Method<?, ?> method) {
    return Altered.of(
        method,
        "publish",
        outcome -> {
          SUMMARIES.put(method.name(), ((Outcome) outcome).figures().getClass());
          return outcome;
        });
  }

  private static List<String> summaryKeys(Map<String, Class<?>> summaries) throws IOException {
    List<String> keys = new ArrayList<>(new Outputs(jobs).jsonKeys());
    for (var summary : summaries.entrySet()) {
      keys.addAll(JsonKeys.declared(summary.getKey() + ": ", summary.getValue()));
    }
    return keys;
  }

  private static void assertLoses(String baseline, List<String> offered, String... lines) {
    assertThatThrownBy(() -> new Baseline(Baseline.FOLDER.resolve(baseline), false).check(offered))
        .hasMessageContaining("These are gone")
        .hasMessageContainingAll(lines);
  }

  @Test
  void thePublicPackagesKeepEverySignature() throws IOException {
    Baseline.of("java-api.txt").check(JavaApi.lines(JavaApi.publicTypes()));
  }

  @Test
  void everyJobKeyStays() throws IOException, IllegalAccessException {
    Baseline.of("job-keys.txt").check(new AcceptedKeys(scratch).lines(Registry.METHODS));
  }

  @Test
  void everyCommandAndFlagStays() throws IOException {
    Baseline.of("commands.txt").check(Commands.lines(Registry.commands()));
  }

  @Test
  void everySummaryKeyStays() throws IOException {
    Baseline.of("summary-keys.txt").check(summaryKeys(SUMMARIES));
  }

  @Test
  void everyResultAndColumnStays() throws IOException {
    Baseline.of("results.txt").check(new Outputs(jobs).resultNames());
  }

  /** An axis whose step has become a float, and whose methods have gone. */
  public record OtherAxis(double first, float step, int count) {}

  @Test
  void aChangedSignatureIsCaught() {
    List<String> offered = new ArrayList<>(JavaApi.lines(JavaApi.publicTypes()));
    offered.removeIf(line -> line.startsWith("core.Axis: "));
    JavaApi.offers(OtherAxis.class).forEach(offer -> offered.add("core.Axis: " + offer));
    assertThat(offered).contains("core.Axis: public double first()");
    assertLoses(
        "java-api.txt",
        offered,
        "core.Axis: public double step()",
        "public new(double, double, int)");
  }

  @Test
  void aLostKeyOrChoiceOrKeyOfAWellIsCaught() throws IOException, IllegalAccessException {
    Key<String> name = Key.of("name", Value::text);
    List<Key<?>> fewer =
        List.of(
            Key.of("input.wells", value -> value.blocks(List.of(name))),
            Key.of("gibbs.sampler", Value::text));
    Method<?, ?> gibbs = Altered.of(Registry.method("gibbs"), "keys", all -> fewer);
    List<String> offered = new AcceptedKeys(scratch).lines(List.of(gibbs));
    assertThat(offered).contains("gibbs: input.wells[].name");
    assertLoses(
        "job-keys.txt",
        offered,
        "gibbs: gibbs.snr",
        "gibbs.sampler = block",
        "input.wells[].checkshot");
  }

  @Test
  void aLostCommandOrFlagIsCaught() {
    CommandSpec commands = Registry.commands();
    commands.removeSubcommand("check");
    CommandSpec run = commands.subcommands().get("run").getCommandSpec();
    run.remove(run.findOption("--overwrite"));
    assertLoses("commands.txt", Commands.lines(commands), "seisemble check", "run --overwrite");
  }

  @Test
  void aLostSummaryKeyIsCaughtThoughNoRunWritesIt() throws IOException {
    record Bare(int cmps) {}
    Map<String, Class<?>> summaries = new HashMap<>(SUMMARIES);
    summaries.put("enkf", Bare.class);
    assertLoses("summary-keys.txt", summaryKeys(summaries), "enkf: wellCoverage");
    assertThat(JsonKeys.declared("", SUMMARIES.get("gibbs"))).contains("wells[].blind.coverage");
  }

  @Test
  void aLostResultOrColumnIsCaught() throws IOException {
    Tree.copy(Location.of(jobs), Location.of(scratch));
    Files.delete(scratch.resolve("methods/runs/enkf/cycles.csv"));
    Files.writeString(scratch.resolve("methods/runs/enkf/profile.csv"), "cdp,top_m\n");
    assertLoses(
        "results.txt",
        new Outputs(scratch).resultNames(),
        "enkf: cycles.csv",
        "profile.csv column p90");
  }

  @Test
  void anAdditionFailsUntilItIsRecordedAndRecordingRemovesNothing() throws IOException {
    Path file = Files.writeString(scratch.resolve("lines.txt"), "a\nc\n");
    assertThatThrownBy(() -> new Baseline(file, false).check(List.of("c", "b", "a")))
        .hasMessageContainingAll("These are new", "-Dseisemble.record=true", "[\"b\"]");
    assertThatThrownBy(() -> new Baseline(file, true).check(List.of("a", "b")))
        .hasMessageContaining("These are gone");
    assertThat(file).hasContent("a\nc\n");
    new Baseline(file, true).check(List.of("c", "b", "a"));
    assertThat(file).hasContent("a\nb\nc\n");
  }
}
