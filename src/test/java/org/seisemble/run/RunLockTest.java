package org.seisemble.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.spark.Progress;

class RunLockTest {
  private static final Duration BEAT = Duration.ofMillis(40);

  @TempDir Path folder;

  private RunLock take() {
    return RunLock.take(Location.of(folder), Progress.SILENT, BEAT);
  }

  @Test
  void aLivingRunKeepsOthersOutUntilItEnds() {
    try (RunLock first = take()) {
      assertThatThrownBy(
              () -> RunLock.take(Location.of(folder), Progress.SILENT, Duration.ofSeconds(1)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("another run is at work");
      first.requireHeld();
    }
    take().close();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSilentRunOnAnotherHostLosesTheFolder() throws IOException {
    Path left = Files.createFile(folder.resolve(".run_far-away_1_" + new UUID(1, 2) + "_7.lock"));
    try (RunLock lock = take()) {
      lock.requireHeld();
      assertThat(left).doesNotExist();
    }
  }

  @Test
  void aRunThatHasLostItsFolderStops() {
    try (RunLock lock = RunLock.take(Location.of(folder), Progress.SILENT, Duration.ofHours(1))) {
      Location.of(folder).list().forEach(Location::delete);
      assertThatThrownBy(lock::requireHeld).hasMessageContaining("another run took this folder");
    }
  }
}
