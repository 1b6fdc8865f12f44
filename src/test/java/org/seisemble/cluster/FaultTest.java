package org.seisemble.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.Tree;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;
import org.seisemble.spark.Store;

/** The faults that need no second process. */
class FaultTest {
  private static final String[] QUICK = {
    "members=3", "gibbs.sampler=single-site", "gibbs.single-site={ramp-sweeps=10,max-sweeps=20}"
  };

  @TempDir Path folder;

  @AfterEach
  void mendTheStore() {
    CopyingStore.stopAt = "";
    CopyingStore.stopped = false;
  }

  private Exit runOnTheStore(String... settings) {
    return Exit.ofMain(
        "run",
        folder.resolve("job.conf"),
        "--out",
        "copying://" + folder.resolve("out"),
        "--master=local[1]",
        List.of(QUICK),
        List.of(settings));
  }

  @Test
  void aWriteThatFailsHalfwayNeverLooksFinishedAndLosesNothing() {
    Exit.ofMain("synth", "gibbs-layered", "--out", folder).succeeded();
    Exit.ofJob(folder, "reference", QUICK).succeeded();
    Location out = Location.of(folder.resolve("out"));
    for (String file :
        List.of(
            "manifest.json",
            "member-0001.*",
            "mean-0000.*",
            "p50.sgy",
            "summary.json",
            "report.html")) {
      CopyingStore.stopAt = file;
      Exit exit = runOnTheStore();
      assertThat(exit.code()).as(file).isNotZero();
      assertThat(exit.err()).as(file).contains("cannot write", "No space left").hasLineCount(1);
      assertThat(out.resolve("_SUCCESS").exists()).isFalse();
      mendTheStore();
    }
    Map<String, String> finished = Tree.pieces(out, "member");
    runOnTheStore().succeeded();
    Tree.assertSameResults(folder.resolve("out"), folder.resolve("reference"));

    CopyingStore.stopAt = "manifest.json";
    assertThat(runOnTheStore("keep-members=true").code()).isNotZero();
    mendTheStore();
    runOnTheStore().succeeded();
    assertThat(Tree.pieces(out, "member")).hasSize(3).isEqualTo(finished);
    Tree.assertSameResults(folder.resolve("out"), folder.resolve("reference"));
  }

  @ParameterizedTest
  @CsvSource({
    "statics-severe, members=2, seed=1",
    "enkf-marine, window.end=1.2s, enkf.max-frequency=8",
    "velan-line, velan.every=4, seed=1",
    "dix-line, dix.coupling=lateral, members=5",
    "fill-map, fill.model=laplacian, members=2"
  })
  void cutAndCorruptCheckpointsAreRedoneAndTheOthersAreNot(
      String problem, String first, String second) throws IOException {
    Exit.ofMain("synth", problem, "--out", folder).succeeded();
    Exit.ofJob(folder, "out", first, second).succeeded();
    Location out = Location.of(folder.resolve("out"));
    Map<String, String> results = Tree.results(out);
    Map<String, String> pieces = new TreeMap<>(Tree.pieces(out, ".*"));
    List<Location> files = new Store(out.resolve("checkpoints")).pieces();
    for (int k = 0; k < files.size(); k += 3) {
      Path file = Path.of(files.get(k).name());
      byte[] bytes = Files.readAllBytes(file);
      bytes[bytes.length / 2] ^= 1;
      Files.write(file, k % 2 == 0 ? bytes : Arrays.copyOf(bytes, bytes.length / 3));
      pieces.remove(files.get(k).fileName());
    }
    assertThat(Exit.ofJob(folder, "out", first, second).succeeded().out())
        .contains("is damaged; redoing it");
    assertThat(Tree.results(out)).isEqualTo(results);
    assertThat(Tree.pieces(out, ".*")).containsAllEntriesOf(pieces);
  }

  @ParameterizedTest
  @CsvSource({
    "statics-severe, seed=1, 2, 2 of 3",
    "dix-line, dix.coupling=lateral, 5, 5 of 6",
    "fill-map, fill.model=laplacian, 2, 3 of 4"
  })
  void moreMembersAddToTheStoredOnesAndGiveWhatAFreshRunGives(
      String problem, String setting, int members, String stored) {
    Exit.ofMain("synth", problem, "--out", folder).succeeded();
    Exit.ofJob(folder, "out", setting, "members=" + members).succeeded();
    Location out = Location.of(folder.resolve("out"));
    Map<String, String> pieces = Tree.pieces(out, ".*");
    assertThat(Exit.ofJob(folder, "out", setting, "members=" + (members + 1)).succeeded().out())
        .contains(stored + " already stored");
    assertThat(Tree.pieces(out, ".*")).containsAllEntriesOf(pieces);
    Exit.ofJob(folder, "fresh", setting, "members=" + (members + 1)).succeeded();
    Tree.assertSameResults(folder.resolve("out"), folder.resolve("fresh"));
  }
}
