package org.seisemble.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import org.seisemble.cli.KeyReference.Section;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;
import org.seisemble.run.Method;
import org.seisemble.survey.ArrayKeys;
import org.seisemble.survey.SegyKeys;

/** Writes the key reference as the text of {@code docs/keys.md}. */
final class KeyPage {
  private static final String OPENING =
      """
      # Job keys

      <!-- Generated from the keys' declarations: mvn test -Dtest=KeyReferenceTest -Dseisemble.record=true -->

      `jobs/seisemble help METHOD` prints all the keys of one method. [Running](running.md#job-files) gives the syntax and units.
      `sweep` and `cases` make [many runs](studies.md) of one job. A key marked * may change between runs on one result folder.
      """;

  /** The sections whose headings say which jobs take them. */
  private static final List<List<Key<?>>> UNSAID =
      List.of(JobKeys.ALL, SegyKeys.OF_TRACES, ArrayKeys.ALL);

  private KeyPage() {}

  static String text() {
    StringBuilder page = new StringBuilder(OPENING);
    for (Section section : KeyReference.all()) {
      page.append("\n## ").append(section.title()).append("\n\n");
      if (!section.note().isEmpty()) {
        page.append(section.note()).append('\n');
        Methods.ALL.stream()
            .filter(method -> method.name().equals(section.title()))
            .forEach(method -> page.append(alsoTaken(method)));
        page.append('\n');
      }
      page.append("| Key | Default | Meaning |\n|---|---|---|\n");
      section.keys().stream()
          .collect(
              groupingBy(
                  KeyPage::cells, LinkedHashMap::new, mapping(KeyPage::label, joining(", "))))
          .forEach((cells, labels) -> page.append("| " + labels + " |" + cells + " |\n"));
    }
    return page.toString();
  }

  /** Returns the cells after a key's name. Keys that agree in them share a row. */
  private static String cells(Key<?> key) {
    return key.fallback().map(text -> " `" + text + "`").orElse("") + " | " + key.meaning();
  }

  private static String label(Key<?> key) {
    return "`" + key.name() + "`" + (key.shapesMembers() ? "" : " *");
  }

  /** Names the keys that a method takes from other sections: by section where it takes most. */
  private static String alsoTaken(Method<?, ?> method) {
    List<String> parts = new ArrayList<>();
    List<Key<?>> single = new ArrayList<>();
    for (Section section : KeyReference.all()) {
      if (section.title().equals(method.name()) || UNSAID.contains(section.keys())) {
        continue;
      }
      List<Key<?>> taken = section.keys().stream().filter(method.keys()::contains).toList();
      List<Key<?>> left = section.keys().stream().filter(key -> !taken.contains(key)).toList();
      if (taken.size() > left.size()) {
        String anchor = section.title().toLowerCase(Locale.ROOT).replace(' ', '-');
        parts.add(
            "[%s](#%s)%s"
                .formatted(
                    section.title(), anchor, left.isEmpty() ? "" : " except " + names(left)));
      } else {
        single.addAll(taken);
      }
    }
    if (!single.isEmpty()) {
      parts.add(names(single));
    }
    return parts.isEmpty() ? "" : "It also takes: " + String.join("; ", parts) + ".\n";
  }

  private static String names(List<Key<?>> keys) {
    return keys.stream().map(key -> "`" + key.name() + "`").collect(joining(", "));
  }
}
