package org.seisemble.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Tree;
import org.seisemble.cli.Exit;
import org.seisemble.io.Checksum;
import org.seisemble.io.Location;

/** Kills the launcher's process with SIGKILL, and gives the same command again. */
class KilledDriverIT {
  @TempDir Path folder;

  private List<String> command(Location out) {
    return Exit.texts(
        "jobs/seisemble",
        "run",
        "jobs/gibbs.conf",
        "--out",
        out,
        "members=8",
        "keep-members=true",
        "gibbs.block={sweeps=8,panel=60,blind-members=0}");
  }

  private Process start(Location out) throws IOException {
    return new ProcessBuilder(command(out))
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  @Test
  void killedAtEveryStageItStillEndsInTheSameBytesAndRedoesNothing() throws Exception {
    Location reference = Location.of(folder.resolve("reference"));
    Exit.ofProcess(folder, Map.of(), command(reference)).succeeded();
    Location out = Location.of(folder.resolve("out"));
    Map<String, String> finished = new HashMap<>();
    for (String moment :
        List.of(
            "checkpoints/manifest.json",
            "checkpoints/member-0000-0000.bin",
            "checkpoints/member-0004-0000.bin",
            "mean.sgy")) {
      Process run = start(out);
      Patience.await(moment, () -> out.resolve(moment).exists() || !run.isAlive());
      assertThat(run.destroyForcibly().waitFor()).as(moment).isEqualTo(137);
      assertThat(out.resolve("_SUCCESS").exists()).isFalse();
      Tree.pieces(out, "member").forEach(finished::putIfAbsent);
    }
    assertThat(Exit.ofProcess(folder, Map.of(), command(out)).succeeded().out())
        .contains("already stored")
        .doesNotContain("Waiting");
    assertThat(Tree.pieces(out, "member")).isEqualTo(finished);
    Tree.assertSameResults(out, reference);
  }

  @Test
  void aSecondRunOnAFolderIsRefusedAndTheFirstGoesOn() throws Exception {
    Location out = Location.of(folder.resolve("out"));
    Process first =
        new ProcessBuilder(Exit.texts(command(out), "gibbs.block.sweeps=100000"))
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      Patience.await("the first run", () -> out.resolve("job.conf").exists());
      String manifest = Checksum.of(out.resolve("checkpoints/manifest.json"));
      Exit.ofProcess(folder, Map.of(), command(out), "--overwrite")
          .refused("another run is at work here", "process " + first.pid());
      assertThat(first.isAlive()).isTrue();
      assertThat(Checksum.of(out.resolve("checkpoints/manifest.json"))).isEqualTo(manifest);
    } finally {
      first.destroyForcibly().waitFor();
    }
  }
}
