package org.seisemble.io.well;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.seisemble.io.table.Table;

/**
 * Gathers the rows of a table into one log for each well and trace.
 *
 * @param times every row's time in seconds
 * @param values every row's value in SI
 */
record WellGrouping(Table table, WellColumns columns, double[] times, double[] values) {
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\p{Punct}]");

  private record Trace(OptionalInt inline, int position) {
    String label() {
      return inline.isPresent()
          ? "Inline " + inline.getAsInt() + " crossline " + position
          : "CDP " + position;
    }
  }

  /** A well at a trace. Spellings of its name that differ in case or punctuation are one key. */
  private record Site(Trace trace, String key) {}

  private static final Comparator<Site> ORDER =
      Comparator.comparingInt((Site site) -> site.trace().inline().orElse(0))
          .thenComparingInt(site -> site.trace().position())
          .thenComparing(Site::key);

  List<TimeLog> logs(List<Integer> usable, List<String> notes) {
    Map<Site, List<Integer>> sites = new TreeMap<>(ORDER);
    Map<Site, String> names = new HashMap<>();
    Map<Trace, String> lastName = new HashMap<>();
    for (int row : usable) {
      Trace trace = trace(row);
      String written = columns.name().map(column -> column.text(row)).orElse("");
      // A name is often written on a well's first row alone.
      String name = written.isEmpty() ? lastName.getOrDefault(trace, trace.label()) : written;
      String before = lastName.put(trace, name);
      Site site = new Site(trace, key(name));
      if (names.putIfAbsent(site, name) == null && before != null) {
        notes.add("Wells " + before + " and " + name + " share " + trace.label());
      }
      sites.computeIfAbsent(site, unused -> new ArrayList<>()).add(row);
    }
    Map<String, Integer> traces = new HashMap<>();
    names.values().forEach(name -> traces.merge(name, 1, Integer::sum));
    List<TimeLog> logs = new ArrayList<>();
    sites.forEach(
        (site, rows) -> {
          String name = names.getOrDefault(site, "");
          boolean shared = traces.getOrDefault(name, 0) > 1;
          logs.add(
              log(shared ? name + " (" + site.trace().label() + ")" : name, site.trace(), rows));
        });
    new TreeMap<>(traces)
        .forEach(
            (name, count) -> {
              if (count > 1) {
                notes.add(
                    "Well " + name + " lies on " + count + " traces, and gives a log on each");
              }
            });
    return List.copyOf(logs);
  }

  private Trace trace(int row) {
    return new Trace(
        columns
            .inline()
            .map(column -> OptionalInt.of(column.integer(row)))
            .orElse(OptionalInt.empty()),
        columns.position().integer(row));
  }

  private TimeLog log(String name, Trace trace, List<Integer> rows) {
    TreeMap<Double, Integer> byTime = new TreeMap<>();
    for (int row : rows) {
      Integer earlier = byTime.putIfAbsent(times[row], row);
      if (earlier != null && values[earlier] != values[row]) {
        throw columns
            .time()
            .fault(
                row,
                "repeats line " + table.line(earlier) + " of well " + name + " with another value",
                "Keep one value for each time of a well");
      }
    }
    return new TimeLog(
        name,
        trace.inline(),
        trace.position(),
        byTime.values().stream().mapToDouble(row -> times[row]).toArray(),
        byTime.values().stream().mapToDouble(row -> values[row]).toArray());
  }

  static String key(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return PUNCTUATION.matcher(plain).replaceAll("");
  }
}
