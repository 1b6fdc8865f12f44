package org.seisemble.compatibility;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;
import org.seisemble.job.Sweep;
import org.seisemble.run.Method;

/**
 * The keys that jobs may set, with their named choices. What lies inside a key's value is found as
 * a user would find it, from what the key's reader refuses.
 */
final class AcceptedKeys {
  private static final String UNKNOWN = "no-such-thing";

  private final Location emptyJob;
  private final SortedSet<Key<?>> declared = new TreeSet<>(Comparator.comparing(Key::name));

  AcceptedKeys(Path scratch) throws IOException, IllegalAccessException {
    emptyJob = Location.of(Files.writeString(scratch.resolve("empty.conf"), "seed = 1\n"));
    for (Class<?> type : JavaApi.PRODUCT) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getType() == Key.class && Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          declared.add((Key<?>) field.get(null));
        }
      }
    }
  }

  List<String> lines(List<Method<?, ?>> methods) {
    List<String> lines = new ArrayList<>();
    JobKeys.ALL.forEach(key -> lines.add("all: " + key.name()));
    if (runs("sweep={seed=[1,2]}").size() == 2) {
      lines.add("all: sweep");
    }
    if (runs("cases=[{seed=1},{seed=2}]").size() == 2) {
      lines.add("all: cases");
    }
    if (runs("cases=[{name=north,seed=1}]").equals(List.of("north"))) {
      lines.add("all: cases[].name");
    }
    for (Method<?, ?> method : methods) {
      lines.add("all: method = " + method.name());
      for (Key<?> key : method.keys()) {
        forms(key, key.name(), "%s").forEach(form -> lines.add(method.name() + ": " + form));
      }
    }
    return lines;
  }

  private List<String> runs(String setting) {
    return Sweep.of(Job.read(emptyJob, List.of(setting))).stream()
        .flatMap(sweep -> sweep.runs().stream().map(Sweep.Run::name))
        .toList();
  }

  /**
   * Returns a path, its choices, and the keys of its entries. The frame puts a value at the path.
   */
  private List<String> forms(Key<?> key, String path, String frame) {
    List<String> forms = new ArrayList<>(List.of(path));
    String[] choices = refusal(key, frame.formatted(UNKNOWN)).split("Give one of: ", -1);
    if (choices.length == 2) {
      Stream.of(choices[1].replaceFirst("\\.$", "").split(", "))
          .forEach(choice -> forms.add(path + " = " + choice));
    }
    Predicate<String> refused =
        name ->
            refusal(key, frame.formatted("[{" + name + "=1}]"))
                .matches(".*(no such key|this is a block of keys).*");
    if (refused.test(UNKNOWN)) {
      for (Key<?> inner : declared) {
        // A reader lets through any path that only starts with one of its keys.
        String parent = inner.name().replaceFirst("\\..*", "");
        if (!refused.test(inner.name())
            && (parent.equals(inner.name()) || refused.test(parent + "." + UNKNOWN))) {
          forms.addAll(
              forms(
                  key,
                  path + "[]." + inner.name(),
                  frame.formatted("[{" + inner.name() + "=%s}]")));
        }
      }
    }
    return forms;
  }

  private String refusal(Key<?> key, String value) {
    try {
      Job.read(emptyJob, List.of(key.name() + "=" + value)).find(key);
      return "";
    } catch (InputException refused) {
      return refused.getMessage();
    }
  }
}
