package org.seisemble.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * The runs of a job that has {@code sweep} or {@code cases}: each case with each combination of the
 * swept values.
 *
 * @param keys those that differ among the runs
 * @param resolved the job as HOCON, with full paths
 */
public record Sweep(List<String> keys, List<Run> runs, String resolved) {
  private static final String SWEEP = "sweep";
  private static final String CASES = "cases";
  private static final String NAME = "name";
  private static final int MOST_RUNS = 10_000;
  private static final int LONGEST_NAME = 80;

  /**
   * One run.
   *
   * @param name its folder's, which follows from its own values so that more can be added later
   * @param values its value of each key; blank for a default
   * @param job makes its job
   */
  public record Run(String name, List<String> values, Supplier<Job> job) {}

  /** Some settings, and how a folder's name spells them. */
  private record Choice(String label, Config settings) {
    Choice and(Choice next) {
      return new Choice(
          label.isEmpty() ? next.label : label + "_" + next.label,
          next.settings.withFallback(settings));
    }

    String folder() {
      String plain = label.replaceAll("[^A-Za-z0-9._-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
      return plain.isEmpty() ? "run" : plain;
    }
  }

  /** Returns nothing for a job of one run. */
  public static Optional<Sweep> of(Job job) {
    Config given = job.config();
    if (!given.hasPath(SWEEP) && !given.hasPath(CASES)) {
      return Optional.empty();
    }
    Config config = new InputPaths(job.file()).inFull(given);
    Config base = config.withoutPath(SWEEP).withoutPath(CASES);
    List<Choice> choices = cases(job, config);
    Set<String> keys = new LinkedHashSet<>();
    choices.forEach(choice -> keys.addAll(paths(choice.settings)));
    if (config.hasPath(SWEEP) && config.getValue(SWEEP).valueType() != ConfigValueType.OBJECT) {
      throw job.fault(SWEEP, "this is not a block of keys", "Write sweep { seed = [1, 2, 3] }");
    }
    for (String key : config.hasPath(SWEEP) ? paths(config.getConfig(SWEEP)) : List.<String>of()) {
      if (base.hasPath(key) && JobText.isTyped(base.getValue(key))) {
        config = config.withoutPath(SWEEP + "." + key);
        continue;
      }
      List<Choice> values = values(job, key, config.getValue(SWEEP + "." + key));
      if ((long) choices.size() * values.size() > MOST_RUNS) {
        throw job.fault(
            SWEEP + "." + key,
            "this makes over " + MOST_RUNS + " runs",
            "Sweep fewer values, or split the study");
      }
      keys.add(key);
      choices = choices.stream().flatMap(choice -> values.stream().map(choice::and)).toList();
    }
    List<Choice> distinct = choices.stream().distinct().toList();
    Map<String, Long> uses =
        distinct.stream()
            .collect(
                Collectors.groupingBy(
                    choice -> choice.folder().toLowerCase(Locale.ROOT), Collectors.counting()));
    List<Run> runs = new ArrayList<>();
    for (Choice choice : distinct) {
      Config own = choice.settings.withFallback(base);
      String name = choice.folder();
      if (name.length() > LONGEST_NAME
          || uses.getOrDefault(name.toLowerCase(Locale.ROOT), 0L) > 1) {
        name =
            name.substring(0, Math.min(name.length(), LONGEST_NAME))
                + "_"
                + digest(choice.label + spell(choice.settings.root()));
      }
      runs.add(
          new Run(
              name,
              keys.stream().map(key -> own.hasPath(key) ? spell(own.getValue(key)) : "").toList(),
              () -> job.with(own)));
    }
    return Optional.of(
        new Sweep(
            List.copyOf(keys),
            runs,
            config.root().render(ConfigRenderOptions.concise().setFormatted(true).setJson(false))));
  }

  private static List<String> paths(Config config) {
    return config.entrySet().stream().map(Map.Entry::getKey).sorted().toList();
  }

  private static List<Choice> cases(Job job, Config config) {
    if (!config.hasPath(CASES)) {
      return List.of(new Choice("", ConfigFactory.empty()));
    }
    if (!(config.getValue(CASES) instanceof ConfigList list)
        || list.isEmpty()
        || list.size() > MOST_RUNS
        || !list.stream().allMatch(ConfigObject.class::isInstance)) {
      throw job.fault(
          CASES,
          "this is not a list of 1 to " + MOST_RUNS + " blocks",
          "Write cases = [{ name = north, input.section = north.sgy }]");
    }
    return config.getConfigList(CASES).stream()
        .map(
            own ->
                new Choice(
                    own.hasPath(NAME)
                        ? spell(own.getValue(NAME))
                        : paths(own).stream()
                            .map(key -> label(key, own.getValue(key)))
                            .collect(Collectors.joining("_")),
                    own.withoutPath(NAME)))
        .toList();
  }

  private static List<Choice> values(Job job, String key, ConfigValue given) {
    List<Choice> choices = new ArrayList<>();
    for (ConfigValue value : given instanceof ConfigList list ? list : List.of(given)) {
      List<ConfigValue> matches =
          InputPaths.isInput(key) ? InputPaths.matching(value) : List.of(value);
      if (matches.isEmpty()) {
        throw job.fault(
            SWEEP + "." + key,
            "no file matches " + spell(value),
            "Check the pattern; a relative one starts at the job file's folder");
      }
      matches.forEach(match -> choices.add(new Choice(label(key, match), match.atPath(key))));
    }
    if (choices.isEmpty()) {
      throw job.fault(SWEEP + "." + key, "this list is empty", "Give at least one value");
    }
    return choices;
  }

  private static String label(String key, ConfigValue value) {
    String last = key.substring(key.lastIndexOf('.') + 1);
    return value instanceof ConfigList || value instanceof ConfigObject
        ? last + "-" + digest(spell(value))
        : InputPaths.isInput(key)
            ? spell(value).replaceAll("^.*/|\\.\\w+$", "")
            : last + "-" + spell(value).replace(" ", "");
  }

  private static String spell(ConfigValue value) {
    return value.valueType() == ConfigValueType.STRING
        ? String.valueOf(value.unwrapped())
        : value.render(ConfigRenderOptions.concise());
  }

  private static String digest(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }
}
