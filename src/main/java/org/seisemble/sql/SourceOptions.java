package org.seisemble.sql;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.seisemble.core.InputException;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SampleFormat;

/**
 * The options of a read or a write.
 *
 * @param paths as the user gave them
 * @param headers the header columns that are moved or added, by name
 * @param text the lines of the textual header to write
 */
record SourceOptions(
    List<String> paths, ReadOptions reading, Map<String, HeaderKey> headers, List<String> text) {
  private static final String SAMPLE_FORMAT = "sampleFormat";
  private static final String WHOLE_TRACES = "wholeTraces";
  private static final String HEADERS = "headers";
  private static final String TEXT = "text";
  private static final List<String> NAMES = List.of(HEADERS, SAMPLE_FORMAT, WHOLE_TRACES, TEXT);

  /** Reads Spark's options, or throws the input error. */
  static SourceOptions of(Map<String, String> given) {
    var options = new CaseInsensitiveStringMap(given);
    options.keySet().forEach(SourceOptions::requireKnown);
    return new SourceOptions(
        paths(options),
        new ReadOptions(format(options), wholeTraces(options)),
        headers(options.getOrDefault(HEADERS, "")),
        options.getOrDefault(TEXT, "Seisemble: traces from a DataFrame").lines().toList());
  }

  /** Spark and its platforms add options of their own, whose names have dots or underscores. */
  private static void requireKnown(String name) {
    if (name.equals("__partition_columns")) {
      throw new InputException(
          "partitionBy", "SEG-Y is written as one folder", "Filter the rows, and save each subset");
    }
    if (!name.matches("paths?|.*[._].*") && NAMES.stream().noneMatch(name::equalsIgnoreCase)) {
      throw fault(name, "there is no such option", "Use one of " + String.join(", ", NAMES));
    }
  }

  private static List<String> paths(CaseInsensitiveStringMap options) {
    List<String> paths = new ArrayList<>();
    Optional.ofNullable(options.get("path")).ifPresent(paths::add);
    try {
      String list = options.getOrDefault("paths", "[]");
      paths.addAll(List.of(new ObjectMapper().readValue(list, String[].class)));
    } catch (JsonProcessingException e) {
      throw fault("paths", "this is no JSON list of paths", "Give the list to load");
    }
    if (paths.isEmpty() || paths.contains("")) {
      throw fault("path", "no path is given", "Give one to load or save");
    }
    return paths;
  }

  private static OptionalInt format(CaseInsensitiveStringMap options) {
    String code = options.get(SAMPLE_FORMAT);
    if (code == null) {
      return OptionalInt.empty();
    }
    return Arrays.stream(SampleFormat.values())
        .mapToInt(SampleFormat::code)
        .filter(known -> code.strip().equals(Integer.toString(known)))
        .boxed()
        .findFirst()
        .map(OptionalInt::of)
        .orElseThrow(
            () ->
                fault(
                    SAMPLE_FORMAT,
                    "SEG-Y has no sample format " + code,
                    "Give 1 to 12, 15 or 16; IBM is 1 and IEEE is 5"));
  }

  private static boolean wholeTraces(CaseInsensitiveStringMap options) {
    String flag = options.getOrDefault(WHOLE_TRACES, "false");
    if (!flag.matches("(?i)true|false")) {
      throw fault(WHOLE_TRACES, "\"" + flag + "\" is not a flag", "Give true or false");
    }
    return Boolean.parseBoolean(flag);
  }

  private static Map<String, HeaderKey> headers(String text) {
    String cure = "Write it as in \"iline=9, xline=21, station=233:2\"";
    Map<String, HeaderKey> headers = new LinkedHashMap<>();
    for (String entry : text.isBlank() ? new String[0] : text.split(",", -1)) {
      String[] sides = entry.split("=", -1);
      String name = sides[0].strip().toLowerCase(Locale.ROOT);
      if (sides.length != 2 || !name.matches("[a-z_]\\w*")) {
        throw fault(HEADERS, "\"" + entry.strip() + "\" is not a column and its byte", cure);
      }
      if (!TraceColumn.movable(name) || headers.containsKey(name)) {
        throw fault(HEADERS, "the name " + name + " is taken", "Choose another");
      }
      try {
        headers.put(name, HeaderKey.parse(sides[1].strip()));
      } catch (IllegalArgumentException e) {
        throw fault(HEADERS, String.valueOf(e.getMessage()), cure);
      }
    }
    return headers;
  }

  /** Restates a reader's advice about job keys and flags as advice about options. */
  static String inOptions(String message) {
    return message
        .replaceAll(" \\(--[^)]* for inspect\\)|\\. If it is a raw array, set array.shape", "")
        .replace("segy.format", "the option " + SAMPLE_FORMAT)
        .replace("segy.whole-traces", "the option " + WHOLE_TRACES);
  }

  /** Restates a refusal likewise. Its message is "place: problem. Cure." */
  static InputException inOptions(InputException refusal) {
    Matcher parts =
        Pattern.compile("(?s)(.*?): (.*)\\. (.*)\\.")
            .matcher(inOptions(String.valueOf(refusal.getMessage())));
    return parts.matches()
        ? new InputException(parts.group(1), parts.group(2), parts.group(3))
        : refusal;
  }

  private static InputException fault(String option, String problem, String cure) {
    return new InputException("segy option " + option, problem, cure);
  }
}
