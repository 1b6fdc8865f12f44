package org.seisemble.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;
import org.seisemble.run.Method;

class KeyReferenceTest {
  @Test
  void theManualIsWhatTheDeclarationsGive() throws IOException {
    Path page = Path.of("docs/keys.md");
    if (Boolean.getBoolean("seisemble.record")) {
      Files.writeString(page, KeyPage.text());
    }
    assertThat(Files.readAllLines(page))
        .as("docs/keys.md; write it with mvn test -Dtest=KeyReferenceTest -Dseisemble.record=true")
        .containsExactlyElementsOf(KeyPage.text().lines().toList());
  }

  @Test
  void everyKeyIsListedOnceWithItsMeaning() {
    List<Key<?>> listed =
        KeyReference.all().stream().flatMap(section -> section.keys().stream()).toList();
    assertThat(listed).doesNotHaveDuplicates().containsAll(JobKeys.ALL);
    Methods.ALL.forEach(method -> assertThat(listed).containsAll(method.keys()));
    assertThat(listed.stream().filter(key -> key.meaning().isBlank()).map(Key::name))
        .as("keys declared without about(...)")
        .isEmpty();
  }

  @Test
  void helpPrintsTheKeysThatAMethodTakesAndNoOthers() {
    for (Method<?, ?> method : Methods.ALL) {
      Exit exit = Exit.ofMain("help", method.name());
      assertThat(exit.code()).isZero();
      assertThat(exit.out().lines()).allMatch(line -> line.length() <= 80 && !line.contains("]("));
      assertThat(
              exit.out()
                  .lines()
                  .filter(line -> line.matches("  \\S.*"))
                  .map(line -> line.strip().split(" ", 2)[0]))
          .containsExactlyInAnyOrderElementsOf(
              Stream.concat(JobKeys.ALL.stream(), method.keys().stream())
                  .map(Key::name)
                  .filter(
                      name ->
                          !(name.equals("members") && method.members().equals(JobKeys.ONE_MEMBER)))
                  .distinct()
                  .toList());
    }
  }

  @Test
  void helpGivesAMethodsOwnDefaultsAndThePagesThatItsKeysCite() {
    assertThat(Exit.ofMain("help", "depth").out())
        .contains("  members = 100 *", "  depth.top-error = 1.5 m", "(docs/text-formats.md)")
        .doesNotContain("members = 20");
  }

  @Test
  void helpListsTheMethodsShowsACommandAndRefusesAnotherName() {
    assertThat(Exit.ofMain("help").out()).contains("inspect", "Finds residual shot and receiver");
    assertThat(Exit.ofMain("help", "run").out()).contains("--out");
    Exit exit = Exit.ofMain("help", "gibs");
    assertThat(exit.code()).isEqualTo(2);
    assertThat(exit.err()).contains("no method named gibs", "gibbs, statics");
  }
}
