package org.seisemble.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Results;
import org.seisemble.Tree;
import org.seisemble.cli.Exit;
import org.seisemble.cli.Registry;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.Sweep;
import org.seisemble.spark.Application;
import org.seisemble.spark.Progress;

/** Opens the folders that the first release finished, with methods of a later revision. */
class RevisionTest implements Progress {
  private static final int LATER = 1000;
  private static final List<Method<?, ?>> METHODS =
      Registry.METHODS.stream().<Method<?, ?>>map(RevisionTest::revised).toList();

  private final List<String> said = new ArrayList<>();
  private final Application spark =
      new Application(Optional.of("local[1]"), Registry.method("fill").records(), this);

  @TempDir Path folder;
  private Location fill;

  private static Method<?, ?> revised(Method<?, ?> method) {
    return Altered.of(method, "revision", own -> LATER);
  }

  @Override
  public void note(String text) {
    said.add(text);
  }

  @Override
  public void advance(String stage, int done, int total) {}

  @BeforeEach
  void copyTheFinishedSweep() {
    Tree.copy(Location.of("data-samples"), Location.of(folder));
    Tree.copy(Location.of("src/test/resources/stored/format-1-finished"), Location.of(folder));
    fill = Location.of(folder.resolve("results/runs/fill"));
  }

  @AfterEach
  void stopSpark() {
    spark.close();
  }

  private PreparedJob.Finished runFill(boolean overwrite, String... settings) {
    Job job = Job.read(Location.of(folder.resolve("fill.conf")), List.of(settings));
    return new PreparedJob(job, METHODS).run(fill, spark, overwrite);
  }

  @Test
  void finishedResultsStayUntilTheyAreOverwritten() {
    Map<String, String> before = Tree.of(fill);
    Map<String, String> pieces = Tree.pieces(fill, ".*");
    Results results = new Results(Path.of(fill.name()));
    PreparedJob.Finished kept = runFill(false);
    assertThat(Tree.of(fill)).isEqualTo(before);
    assertThat(kept.verdict().text()).isEqualTo(results.text("/verdict"));
    assertThat(kept.warnings()).last().asString().contains("of revision 1 of fill");
    assertThat(said).singleElement().asString().contains("Add --overwrite to recompute");
    runFill(true);
    assertThat(results.number("/revision")).isEqualTo(LATER);
    assertThat(Tree.pieces(fill, ".*").values()).doesNotContainAnyElementsOf(pieces.values());
  }

  @Test
  void aSweepComparesTheStoredSummaries() throws IOException {
    Location out = Location.of(folder.resolve("results"));
    Map<String, String> before = Tree.of(out.resolve("runs"));
    Sweep sweep =
        Sweep.of(Job.read(Location.of(folder.resolve("job.conf")), List.of())).orElseThrow();
    Comparison comparison = new SweptJob(sweep, METHODS).run(out, spark, false);
    assertThat(comparison.exitCode()).isZero();
    assertThat(Tree.of(out.resolve("runs"))).isEqualTo(before);
    assertThat(comparison.entries().get(0).figure("misfit"))
        .isEqualTo(new Results(folder.resolve("results/runs/gibbs")).number("/misfit"));
    assertThat(comparison.figureNames())
        .contains("engineSeconds", "levels.count")
        .doesNotContain("format", "seed");
    assertThat(Files.readString(folder.resolve("results/summary.json")))
        .contains("These results are of revision 1 of gibbs");
  }

  @ParameterizedTest
  @CsvSource({"members,3", "keep-members,true", "fill.threshold,5"})
  void finishedResultsTakeNoChangeWithoutOverwrite(String key, String value) {
    Map<String, String> before = Tree.of(fill);
    assertThatThrownBy(() -> runFill(false, key + "=" + value))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a change of " + key, "--overwrite");
    assertThat(Tree.of(fill)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary.json", "job.conf"})
  void finishedResultsThatLostAFileAreRefusedWithTheCure(String name) {
    fill.resolve(name).delete();
    assertThatThrownBy(() -> runFill(false))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("missing or damaged", "--overwrite");
  }

  @Test
  void unfinishedPiecesAreRedoneOnceAndThenAnOlderReleaseIsRefused() {
    fill.resolve("_SUCCESS").delete();
    Map<String, String> old = Tree.pieces(fill, ".*");
    runFill(false);
    assertThat(said).anyMatch(line -> line.contains("discarded, and will be redone"));
    Map<String, String> redone = Tree.pieces(fill, ".*");
    assertThat(redone.values()).isNotEmpty().doesNotContainAnyElementsOf(old.values());
    runFill(false);
    assertThat(Tree.pieces(fill, ".*")).isEqualTo(redone);
    Exit.ofMain("run", folder.resolve("fill.conf"), "--out", fill)
        .refused("a newer Seisemble", "revision " + LATER);
  }
}
