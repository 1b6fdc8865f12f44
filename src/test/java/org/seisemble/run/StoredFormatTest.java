package org.seisemble.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Results;
import org.seisemble.Tree;
import org.seisemble.cli.Exit;
import org.seisemble.cli.Registry;
import org.seisemble.io.Location;
import org.seisemble.spark.Store;

/** Resumes the checkpoints that each released format wrote. They are never written again. */
class StoredFormatTest {
  private static final String POINTS =
      IntStream.range(0, 40)
          .mapToObj(k -> k * 37 % 101 + "," + k * 53 % 97 + "," + (k * 37 % 101 + k % 7))
          .collect(Collectors.joining("\n"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = "format-1")
  void everyMethodFinishesFromItsStoredPieces(String format) {
    Location stored = Location.of("src/test/resources/stored").resolve(format);
    Location copy = Location.of(folder);
    for (Location source : List.of(Location.of("data-samples"), stored)) {
      Tree.copy(source, copy);
    }
    String said = Exit.ofJob(folder, "results").succeeded().out();
    assertThat(said).contains("6 of 6 runs finished").doesNotContain("damaged");
    assertThat(stored.resolve("results/runs").list())
        .hasSize(6)
        .allSatisfy(
            run -> {
              String method = run.fileName();
              Path out = folder.resolve("results/runs/" + method);
              Map<String, String> pieces = Tree.pieces(Location.of(out), ".*");
              Map<String, String> old = Tree.pieces(run, ".*");
              int revision = Registry.method(method).revision();
              assertThat(new Results(out).number("/revision")).isEqualTo(revision);
              assertThat(pieces).isNotEmpty();
              if (revision == 1) {
                assertThat(pieces).containsAllEntriesOf(old);
                assertThat(said).doesNotContain("older revision of " + method);
              } else {
                assertThat(pieces.values()).doesNotContainAnyElementsOf(old.values());
                assertThat(said).contains("An older revision of " + method + " left unfinished");
              }
            });
  }

  /** The first release kept members beyond the twentieth in one folder with the others. */
  @Test
  void aFolderOfTheFirstLayoutKeepsItUntilItIsOverwritten() throws IOException {
    Files.writeString(folder.resolve("picks.csv"), "x,y,value\n" + POINTS);
    Files.writeString(
        folder.resolve("job.conf"),
        "method = fill, members = 22, input.points = picks.csv, fill { model = laplacian, grid.dx = 10 }");
    Exit.ofJob(folder, "out").succeeded();
    Location out = Location.of(folder.resolve("out"));
    Map<String, String> results = Tree.results(out);
    Map<String, String> pieces = Tree.pieces(out, "member");
    Path checkpoints = folder.resolve("out/checkpoints");
    Path nested = checkpoints.resolve("pieces/member/20/0/0/member-0021-0000.bin");
    assertThat(nested).exists();
    for (Location piece : new Store(Location.of(checkpoints)).pieces()) {
      Files.move(Path.of(piece.name()), checkpoints.resolve(piece.fileName()));
    }
    Path manifest = checkpoints.resolve("manifest.json");
    Files.writeString(manifest, Files.readString(manifest).replace("\"nested\" : true,", ""));

    Exit.ofJob(folder, "out").succeeded();
    assertThat(nested).doesNotExist();
    assertThat(Tree.pieces(out, "member")).hasSize(22).isEqualTo(pieces);
    assertThat(Tree.results(out)).isEqualTo(results);
    Exit.ofJob(folder, "out", "--overwrite").succeeded();
    assertThat(nested).exists();
    assertThat(checkpoints.resolve(nested.getFileName())).doesNotExist();
    assertThat(Tree.results(out)).isEqualTo(results);
  }

  /** Only a method whose revision has risen leaves the folder as it is. */
  @Test
  void aFinishedFolderOpens() {
    Location copy = Location.of(folder);
    Tree.copy(Location.of("data-samples"), copy);
    Tree.copy(Location.of("src/test/resources/stored/format-1-finished"), copy);
    Location gibbs = copy.resolve("results/runs/gibbs");
    Map<String, String> before = Tree.of(gibbs);
    Map<String, String> results = Tree.results(gibbs);
    String said = Exit.ofJob(folder, "results").succeeded().out();
    assertThat(said).contains("2 of 2 runs finished");
    assertThat(Tree.results(gibbs)).isEqualTo(results);
    if (Registry.method("gibbs").revision() > 1) {
      assertThat(Tree.of(gibbs)).isEqualTo(before);
      assertThat(said).contains("Keeping the results of an older revision of gibbs", "--overwrite");
    }
  }
}
