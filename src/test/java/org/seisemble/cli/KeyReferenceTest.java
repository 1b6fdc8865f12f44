package org.seisemble.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;

class KeyReferenceTest {
  private static final Pattern NAME = Pattern.compile("`([^`]+)`( \\*)?");

  @Test
  void theManualListsEveryKeyWithItsDefaultAndNoOther() throws IOException {
    List<String> listed = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("docs/keys.md"))) {
      if (line.startsWith("| `")) {
        String[] cells = line.split("\\|", -1);
        String fallback = cells[2].replace("`", "").strip();
        NAME.matcher(cells[1])
            .results()
            .forEach(name -> listed.add(entry(name.group(1), name.group(2) == null, fallback)));
      }
    }
    Stream<Key<?>> keys =
        Stream.concat(
            JobKeys.ALL.stream(), Methods.ALL.stream().flatMap(method -> method.keys().stream()));
    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            keys.map(key -> entry(key.name(), key.shapesMembers(), key.fallback().orElse("")))
                .distinct()
                .toList());
  }

  private static String entry(String name, boolean fixed, String fallback) {
    return name + (fixed ? "" : " *") + " = " + fallback;
  }
}
