package org.seisemble.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.UncheckedIOException;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.spark.Progress;

/** Says in a result folder why the last command on it failed. The next run there removes it. */
public final class FailureFile {
  static final String NAME = "_FAILURE.json";

  record Content(int format, String version, int exitCode, String message, String trace) {}

  private FailureFile() {}

  /**
   * Writes the file, unless the folder is out of reach or another run is at work in it.
   *
   * @param always false to leave alone a folder that is finished, or in which no run has begun
   */
  public static void leave(Location out, Failure failure, boolean always) {
    try {
      if (always || new ResultFolder(out).isUnfinished()) {
        try (RunLock lock = RunLock.take(out, Progress.SILENT)) {
          String text =
              Json.of(
                  new Content(
                      ResultFolder.FORMAT,
                      PreparedJob.VERSION,
                      failure.code(),
                      failure.message(),
                      failure.trace()));
          lock.requireHeld();
          out.resolve(NAME).write(file -> file.write(text.getBytes(UTF_8)));
        }
      }
    } catch (UncheckedIOException | InputException unwritable) {
      // The caller reports the first failure, which this one must not hide.
    }
  }
}
