package org.seisemble.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Tree;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;

/** Resumes the checkpoints that each released format wrote. They are never written again. */
class StoredFormatTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = "format-1")
  void everyMethodFinishesFromItsStoredPieces(String format) {
    Location stored = Location.of("src/test/resources/stored").resolve(format);
    Location copy = Location.of(folder);
    for (Location source : List.of(Location.of("data-samples"), stored)) {
      Tree.copy(source, copy);
    }
    assertThat(Exit.ofJob(folder, "results").succeeded().out())
        .contains("6 of 6 runs finished")
        .doesNotContain("damaged");
    assertThat(stored.resolve("results/runs").list())
        .hasSize(6)
        .allSatisfy(
            run ->
                assertThat(Tree.pieces(copy.resolve("results/runs/" + run.fileName()), ".*"))
                    .isNotEmpty()
                    .containsAllEntriesOf(Tree.pieces(run, ".*")));
  }
}
