package org.seisemble.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * A sorted text file of what releases have offered, one thing a line. Lines are only ever added.
 *
 * @param recording whether to add new lines to the file, and not fail on them
 */
record Baseline(Path file, boolean recording) {
  static final Path FOLDER = Path.of("src/test/resources/compatibility");

  static Baseline of(String name) {
    return new Baseline(FOLDER.resolve(name), Boolean.getBoolean("seisemble.record"));
  }

  /**
   * Fails unless the product offers every line of the file, and the file has all that it offers.
   */
  void check(Collection<String> offered) throws IOException {
    NavigableSet<String> recorded = new TreeSet<>(Files.readAllLines(file));
    assertThat(recorded.stream().filter(line -> !offered.contains(line)).toList())
        .as("These are gone, and users rely on them. Restore them, and leave %s as it is", file)
        .isEmpty();
    List<String> added = offered.stream().filter(recorded::add).toList();
    if (recording) {
      Files.writeString(file, String.join("\n", recorded) + "\n");
    } else {
      assertThat(added)
          .as(
              "These are new. To promise them in %s, run: mvn test -Dtest=CompatibilityTest -Dseisemble.record=true",
              file)
          .isEmpty();
    }
  }
}
