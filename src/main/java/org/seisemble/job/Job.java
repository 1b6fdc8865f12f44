package org.seisemble.job;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Checksum;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.spark.HeaderScan;

/** A job, or one block of a list in it. It remembers what was read, for the resolved job file. */
public final class Job {

  private final Location file;
  private final String prefix;
  private final Config config;
  private final HeaderScan headers;
  private final Map<List<Location>, String> checksums = new HashMap<>();
  private final Map<String, Reading> read = new TreeMap<>();
  private final Map<String, FileSet> inputs = new LinkedHashMap<>();
  private final Map<String, List<Job>> blocks = new LinkedHashMap<>();

  private record Reading(Key<?> key, ConfigValue raw, Object value) {}

  /** An input file, under the key that names it. */
  public record Input(String key, String file, String checksum) {}

  private Job(Location file, String prefix, Config config, HeaderScan headers) {
    this.headers = headers;
    this.file = file;
    this.prefix = prefix;
    this.config = config;
  }

  /** Reads a job file, with key=value words that override it. */
  public static Job read(Location file, List<String> overrides) {
    return read(file, overrides, HeaderScan.HERE);
  }

  /** The same, for a job whose trace headers may be read on Spark. */
  public static Job read(Location file, List<String> overrides, HeaderScan headers) {
    return new Job(file, "", JobText.parse(file, overrides), headers);
  }

  /** Returns what reads the trace headers of this job's inputs. */
  public HeaderScan headers() {
    return headers;
  }

  Location file() {
    return file;
  }

  Config config() {
    return config;
  }

  Job with(Config other) {
    return new Job(file, prefix, other, headers);
  }

  /** Refuses any key that is not among these, and any bad value of one that is. */
  public void allow(List<Key<?>> keys) {
    refuseOthers(keys);
    keys.stream().filter(this::has).forEach(this::find);
  }

  /** Refuses any key that is not among these. */
  public void refuseOthers(List<Key<?>> keys) {
    List<String> names = keys.stream().map(Key::name).toList();
    for (String path : new TreeSet<>(config.entrySet().stream().map(Map.Entry::getKey).toList())) {
      if (names.stream().noneMatch(name -> path.equals(name) || path.startsWith(name + "."))) {
        List<String> inside = names.stream().filter(name -> name.startsWith(path + ".")).toList();
        throw inside.isEmpty()
            ? fault(
                path,
                "there is no such key",
                "The nearest is " + prefix + Spelling.nearest(path, names))
            : fault(path, "this is a block of keys", "Set " + String.join(", ", inside));
      }
    }
  }

  /** Tells whether the job states a key. */
  public boolean has(Key<?> key) {
    return config.hasPath(key.name());
  }

  /** Returns a key's value, or else its default. */
  public <T> Optional<T> find(Key<T> key) {
    Optional<ConfigValue> raw =
        has(key)
            ? Optional.of(config.getValue(key.name()))
            : key.fallback().map(ConfigValueFactory::fromAnyRef);
    return raw.map(
        given -> {
          blocks.remove(key.name());
          T value = key.reader().apply(new Value(this, key.name(), given));
          read.put(key.name(), new Reading(key, given, value));
          return value;
        });
  }

  /** Returns the value of a key that must have one. */
  public <T> T get(Key<T> key) {
    return find(key).orElseThrow(() -> fault(key, "this key is missing", "Add it to the job"));
  }

  /** Returns the input error for a key, placed at its line. */
  public InputException fault(Key<?> key, String problem, String cure) {
    return fault(key.name(), problem, cure);
  }

  InputException fault(String name, String problem, String cure) {
    return new InputException(place(name), problem, cure);
  }

  /** Returns how messages name a key, with its line. */
  public String place(Key<?> key) {
    return place(key.name());
  }

  private String place(String name) {
    String line =
        config.hasPath(name)
            ? JobText.place(config.getValue(name).origin())
            : prefix.isEmpty() ? file.name() : JobText.place(config.origin());
    return line + ", " + prefix + name;
  }

  Location input(String name, String typed) {
    Location input = locate(name, typed);
    if (!input.exists() || input.isFolder()) {
      throw missing(name, typed, input);
    }
    inputs.put(name, new FileSet(List.of(input), List.of(input)));
    return input;
  }

  /** A folder is listed once, so that a job sees the same files throughout. */
  FileSet survey(String name, List<String> typed) {
    if (!inputs.containsKey(name)) {
      List<Location> entries = new ArrayList<>();
      for (String each : typed) {
        Location entry = locate(name, each);
        if (!entry.exists() && FileSet.matching(entry).isEmpty()) {
          throw missing(name, each, entry);
        }
        entries.add(entry);
      }
      inputs.put(name, FileSet.of(entries));
    }
    return inputs.get(name);
  }

  /** Returns all the files that an input's key names. */
  public FileSet files(Key<Location> key) {
    get(key);
    return Objects.requireNonNull(inputs.get(key.name()));
  }

  private Location locate(String name, String typed) {
    if (typed.chars().anyMatch(Character::isISOControl)) {
      throw fault(
          name,
          "a backslash in this path reads as an escape, such as \\n or \\t",
          "Write the path with forward slashes");
    }
    return new InputPaths(file).locate(typed, JobText.isTyped(config.getValue(name)));
  }

  private InputException missing(String name, String typed, Location input) {
    return fault(
        name,
        "there is no file " + input,
        typed.matches("[A-Za-z]:[/\\\\].*")
            ? "Replace the Windows drive with the path that the file has on this system"
            : "Check the path; a relative one starts at the job file's folder");
  }

  Job block(String name, ConfigObject object, List<Key<?>> keys) {
    List<Job> list = blocks.computeIfAbsent(name, unused -> new ArrayList<>());
    Job block = new Job(file, prefix + name + "[" + list.size() + "].", object.toConfig(), headers);
    list.add(block);
    block.allow(keys);
    return block;
  }

  /** Returns every input file that the job names. */
  public List<Location> inputs() {
    return Stream.concat(
            inputs.values().stream().flatMap(set -> set.files().stream()),
            innerBlocks().flatMap(block -> block.inputs().stream()))
        .toList();
  }

  /** Returns every input file with its checksum. */
  public List<Input> checksums() {
    return Stream.concat(
            inputs.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(
                    input ->
                        new Input(
                            prefix + input.getKey(),
                            input.getValue().name().name(),
                            checksum(input.getValue()))),
            innerBlocks().flatMap(block -> block.checksums().stream()))
        .toList();
  }

  private String checksum(FileSet input) {
    return checksums.computeIfAbsent(input.files(), headers::checksum);
  }

  /** Reads every input again, and returns the first that is not what {@link #checksums} found. */
  public Optional<Location> changedInput() {
    return Stream.concat(
            inputs.values().stream()
                .filter(input -> !Checksum.same(headers.checksum(input.files()), checksum(input)))
                .map(FileSet::name),
            innerBlocks().flatMap(block -> block.changedInput().stream()))
        .findFirst();
  }

  private Stream<Job> innerBlocks() {
    return blocks.values().stream().flatMap(List::stream);
  }

  /** Returns what the members depend on. This reads every input file. */
  public List<Setting> identity() {
    List<Setting> settings = new ArrayList<>();
    read.forEach(
        (name, reading) -> {
          if (reading.key().shapesMembers() && !blocks.containsKey(name)) {
            FileSet input = inputs.get(name);
            String value =
                input != null
                    ? checksum(input)
                    : reading.value() instanceof Enum<?> choice
                        ? Wording.spelling(choice)
                        : reading.value().toString();
            settings.add(new Setting(prefix + name, value, has(reading.key())));
          }
        });
    blocks.forEach(
        (name, list) -> {
          Reading reading = read.get(name);
          if (reading == null || reading.key().shapesMembers()) {
            list.forEach(block -> settings.addAll(block.identity()));
          }
        });
    return settings;
  }

  /** Returns the job as HOCON, with the defaults that were used and with full paths. */
  public String resolved() {
    return String.join("\n", lines()) + "\n";
  }

  private List<String> lines() {
    List<String> lines = new ArrayList<>();
    read.forEach((name, reading) -> lines.add(name + " = " + render(name, reading)));
    return lines;
  }

  private String render(String name, Reading reading) {
    if (blocks.containsKey(name)) {
      StringBuilder text = new StringBuilder("[\n");
      for (Job block : blocks.get(name)) {
        text.append("  { ").append(String.join(", ", block.lines())).append(" }\n");
      }
      return text.append("]").toString();
    }
    ConfigValue value = inputs.containsKey(name) ? paths(inputs.get(name)) : reading.raw();
    String text = value.render(ConfigRenderOptions.concise());
    // Without its quotes, a name such as "15.10" would read back as the number 15.1.
    boolean numeral = reading.value() instanceof String && text.matches("\"[-\\d].*");
    return text.matches("\"[\\w.-]+( [a-z]+)?\"") && !text.equals("\"null\"") && !numeral
        ? text.substring(1, text.length() - 1)
        : text;
  }

  private static ConfigValue paths(FileSet input) {
    List<String> paths = input.entries().stream().map(Location::name).toList();
    return ConfigValueFactory.fromAnyRef(paths.size() == 1 ? paths.get(0) : paths);
  }
}
