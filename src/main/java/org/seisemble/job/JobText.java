package org.seisemble.job;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.io.File;
import java.net.URL;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.io.Credentials;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFile;

/** Parses a job file, the files that it includes, and the command line's key=value words. */
final class JobText {
  private static final String COMMAND_LINE = "the command line";

  private static final int DEEPEST_INCLUDE = 10;
  private static final String ADVICE = " \\((if you intended|backslash followed by).*";
  private static final Pattern SUBSTITUTION = Pattern.compile("\\$\\{[^}]*}");
  private static final Pattern OVERRIDE =
      Pattern.compile("(?s)\\s*([\\w-]+(?:\\.[\\w-]+)*)\\s*=(.*)");

  private JobText() {}

  static Config parse(Location file, List<String> overrides) {
    try {
      Config config = parseFile(file, 0);
      for (String word : overrides) {
        config = parseOverride(word).withFallback(config);
      }
      Config resolved = config.resolve();
      refuseCredentials(resolved.root());
      return resolved;
    } catch (ConfigException.UnresolvedSubstitution e) {
      Matcher name = SUBSTITUTION.matcher(String.valueOf(e.getMessage()));
      throw new InputException(
          e.origin() == null ? file.name() : place(e.origin()),
          (name.find() ? name.group() : "a substitution") + " has no value",
          "Set the environment variable of that name, or write the value in its place");
    } catch (ConfigException e) {
      ConfigOrigin origin = e.origin();
      String message = String.valueOf(e.getMessage());
      String problem =
          message.contains("backslash")
              ? "a backslash is not valid here"
              : "this is not valid HOCON";
      if (origin != null) {
        message = message.replace(origin.description() + ": ", "");
      }
      throw new InputException(
          origin == null ? file.name() : place(origin),
          problem + ": " + message.replaceFirst(ADVICE, ""),
          "Write key = value, with a point for decimals, and put a path or any text with special"
              + " characters in double quotes, with forward slashes");
    }
  }

  private static void refuseCredentials(ConfigValue value) {
    if (value instanceof ConfigObject block) {
      block.values().forEach(JobText::refuseCredentials);
    } else if (value instanceof ConfigList list) {
      list.forEach(JobText::refuseCredentials);
    } else if (value.unwrapped() instanceof String text) {
      Credentials.refuseIn(place(value.origin()), text);
    }
  }

  /** Tells whether a value came from the command line. */
  static boolean isTyped(ConfigValue value) {
    return place(value.origin()).equals(COMMAND_LINE);
  }

  /** Returns the file and line that a value came from. */
  static String place(ConfigOrigin origin) {
    String source = origin.description().replaceFirst(": \\d+(-\\d+)?$", "");
    return origin.lineNumber() > 0 && !source.equals(COMMAND_LINE)
        ? source + ", line " + origin.lineNumber()
        : source;
  }

  private static Config parseFile(Location file, int depth) {
    if (depth > DEEPEST_INCLUDE) {
      throw new InputException(file.name(), "it includes itself", "Remove the include");
    }
    return ConfigFactory.parseString(
        TextFile.read(file),
        ConfigParseOptions.defaults()
            .setOriginDescription(file.name())
            .setIncluder(new Includer(file, depth)));
  }

  /** A plain value is taken as typed, since HOCON would read the // of a URI as a comment. */
  private static Config parseOverride(String word) {
    Matcher parts = OVERRIDE.matcher(word);
    if (!parts.matches()) {
      throw new InputException(
          COMMAND_LINE,
          "\"" + word + "\" is not a setting",
          "Write key=value as one word, such as members=40 or window.end=2.6s");
    }
    String value = parts.group(2).strip();
    if (value.equals("null") || value.matches("(?s)[\\[{\"].*")) {
      return ConfigFactory.parseString(
          word, ConfigParseOptions.defaults().setOriginDescription(COMMAND_LINE));
    }
    return ConfigFactory.empty(COMMAND_LINE)
        .withValue(parts.group(1), ConfigValueFactory.fromAnyRef(value, COMMAND_LINE));
  }

  /** Reads included files like the job itself, and refuses a missing one, which HOCON skips. */
  private record Includer(Location file, int depth)
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL {
    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String name) {
      return parseFile(file.parent().resolve(name), depth + 1).root();
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File name) {
      return include(context, name.getPath());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
      throw new InputException(
          file.name(), "a job cannot include a URL", "Write include \"name.conf\"");
    }
  }
}
