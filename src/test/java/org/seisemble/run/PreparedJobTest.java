package org.seisemble.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Tree;
import org.seisemble.cli.Exit;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.method.velan.VelanMethod;
import org.seisemble.spark.Application;
import org.seisemble.spark.Progress;

class PreparedJobTest {
  @TempDir Path folder;

  @Test
  void anInputThatChangesDuringTheRunLeavesNoResultAndNoTaintedWork() throws IOException {
    Exit.ofMain("synth", "velan-line", "--out", folder).succeeded();
    Progress rewriter =
        new Progress() {
          @Override
          public void note(String text) {}

          @Override
          public void advance(String stage, int done, int total) {
            if (stage.equals("Scanning") && done == total) {
              Exit.ofMain("synth", "velan-line", "--out", folder, "--seed=2", "--overwrite")
                  .succeeded();
            }
          }
        };
    Method<?, ?> method = new VelanMethod();
    Location out = Location.of(folder.resolve("out"));
    PreparedJob job =
        new PreparedJob(
            Job.read(Location.of(folder.resolve("job.conf")), List.of("velan.every=8")),
            List.of(method));
    try (Application spark = new Application(Optional.of("local[1]"), method.records(), rewriter)) {
      assertThatThrownBy(() -> job.run(out, spark, false))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("gathers.sgy", "changed while the job ran");
    }
    assertThat(out.resolve("_SUCCESS").exists()).isFalse();
    assertThat(Tree.pieces(out, ".*")).isEmpty();
  }
}
