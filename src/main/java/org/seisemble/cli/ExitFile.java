package org.seisemble.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.seisemble.core.InputException;
import org.seisemble.io.Location;

/** A file that takes a command's exit code, for a scheduler that spark-submit does not tell. */
record ExitFile(Location file) {
  /** Removes an earlier command's code, so that a driver which is killed leaves none. */
  void clear() {
    if (file.exists()) {
      if (file.size() > 2 || !new String(file.bytes(), US_ASCII).matches("\\d?\n?")) {
        throw new InputException(
            file.name(),
            "--exit-file would replace this file, which holds no exit code",
            "Name another");
      }
      file.delete();
    }
  }

  void write(int code) {
    file.write(out -> out.write((code + "\n").getBytes(US_ASCII)));
  }
}
