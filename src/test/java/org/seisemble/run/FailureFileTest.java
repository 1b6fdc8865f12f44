package org.seisemble.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;
import org.seisemble.spark.Progress;

class FailureFileTest {
  @TempDir Path folder;

  @Test
  void aSubmittedJobsRefusalIsRecordedUntilARunSucceeds() throws IOException {
    Files.writeString(folder.resolve("job.conf"), "method = dix, input.picks = picks.csv");
    Path code = folder.resolve("code");
    Path reason = folder.resolve("out/_FAILURE.json");
    System.setProperty("spark.submit.deployMode", "cluster");
    try {
      Exit.ofJob(folder, "out", "--exit-file=" + code).refused("there is no file");
    } finally {
      System.clearProperty("spark.submit.deployMode");
    }
    assertThat(code).hasContent("2");
    FailureFile.Content content = Json.parse(Files.readString(reason), FailureFile.Content.class);
    assertThat(content.exitCode()).isEqualTo(2);
    assertThat(content.message()).contains("input.picks", "there is no file");

    Files.writeString(
        folder.resolve("picks.csv"), "cdp,time_ms,velocity\n1,400,1800\n1,800,2000\n");
    Exit.ofJob(folder, "out", "--exit-file=" + code).succeeded();
    assertThat(code).hasContent("0");
    assertThat(reason).doesNotExist();

    Exit.ofJob(folder, "out", "seed=2").refused("another job's results");
    assertThat(reason).doesNotExist();
    Exit.ofJob(folder, "out", "--exit-file=" + folder.resolve("picks.csv"))
        .refused("holds no exit code");
  }

  @Test
  void aFolderInWhichAnotherRunIsAtWorkIsLeftAlone() {
    Location out = Location.of(folder);
    try (RunLock other = RunLock.take(out, Progress.SILENT, Duration.ofMillis(100))) {
      FailureFile.leave(out, new Failure(1, "no room", ""), true);
      other.requireHeld();
    }
    assertThat(out.list()).isEmpty();
  }

  @Test
  void aStoreThatIsDownIsWorthAnotherTry() {
    var down = new UncheckedIOException(new IOException(new ConnectException("refused")));
    var denied = new UncheckedIOException(new IOException("permission denied"));
    assertThat(Failure.of(ResultFolder.unwritable(Location.of(folder), down)).code()).isEqualTo(1);
    assertThat(Failure.of(ResultFolder.unwritable(Location.of(folder), denied)).code())
        .isEqualTo(2);
  }
}
