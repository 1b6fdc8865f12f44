package org.seisemble.job;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;

/**
 * Finds the files that a job names.
 *
 * @param job the job file, at whose folder relative paths start
 */
record InputPaths(Location job) {
  private static final String HOME = Matcher.quoteReplacement(System.getProperty("user.home", "~"));
  private static final Pattern FILE_KEY =
      Pattern.compile("(sweep\\.|cases\\.)?input\\.[\\w-]+(\\.file|\\.checkshot)?");

  static boolean isInput(String key) {
    return key.startsWith("input.");
  }

  /** A path typed on the command line may also start from the working folder. */
  Location locate(String written, boolean typed) {
    String path = written.replace('\\', '/').replaceFirst("^~(?=/)", HOME);
    Location input = job.parent().resolve(path);
    return typed && !input.exists() && FileSet.matching(input).isEmpty()
        ? Location.of(path)
        : input;
  }

  /** Returns a job with every input's path in full. */
  Config inFull(Config config) {
    return ((ConfigObject) inFull("", config.root())).toConfig();
  }

  private ConfigValue inFull(String key, ConfigValue value) {
    if (value instanceof ConfigObject block) {
      ConfigObject full = block;
      for (var entry : block.entrySet()) {
        full =
            full.withValue(
                entry.getKey(),
                inFull(
                    key.isEmpty() ? entry.getKey() : key + "." + entry.getKey(), entry.getValue()));
      }
      return full;
    }
    if (value instanceof ConfigList list) {
      return ConfigValueFactory.fromIterable(list.stream().map(each -> inFull(key, each)).toList())
          .withOrigin(list.origin());
    }
    return FILE_KEY.matcher(key).matches() && value.unwrapped() instanceof String path
        ? naming(locate(path, JobText.isTyped(value)), value)
        : value;
  }

  private static ConfigValue naming(Location file, ConfigValue place) {
    return ConfigValueFactory.fromAnyRef(file.name()).withOrigin(place.origin());
  }

  /** Returns the files that a full path with * or ? stands for, and any other value as it is. */
  static List<ConfigValue> matching(ConfigValue value) {
    return value.unwrapped() instanceof String path
            && FileSet.isPattern(path)
            && !Location.of(path).exists()
        ? FileSet.matching(Location.of(path)).stream()
            .filter(file -> FileSet.holdsTraces(file) || !file.isFolder())
            .map(file -> naming(file, value))
            .toList()
        : List.of(value);
  }
}
