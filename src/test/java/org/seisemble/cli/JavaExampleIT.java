package org.seisemble.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the manual's program against the jar alone, with no Spark. */
class JavaExampleIT {
  @TempDir Path folder;

  private static String block(String language) throws Exception {
    return Files.readString(Path.of("docs/java-api.md"))
        .split("```" + language + "\n", -1)[1]
        .split("```", -1)[0];
  }

  @Test
  void theManualsProgramPrintsWhatTheManualSays() throws Exception {
    Path source = Files.writeString(folder.resolve("Depth.java"), block("java"));
    Path java = Path.of(System.getProperty("java.home"), "bin/java");
    assertThat(
            Exit.ofProcess(folder, Map.of(), java, "-cp", "target/seisemble.jar", source)
                .succeeded()
                .out())
        .isEqualTo(block("text"));
  }
}
