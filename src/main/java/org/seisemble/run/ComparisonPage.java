package org.seisemble.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.report.Chapter;
import org.seisemble.report.Fact;
import org.seisemble.report.Figure;
import org.seisemble.report.Listing;
import org.seisemble.report.Plot;
import org.seisemble.report.Report;
import org.seisemble.report.Series;
import org.seisemble.report.Verdict;

/** The report of a sweep. */
record ComparisonPage(Comparison comparison) {
  private static final int MOST_ROWS = 1000;
  private static final int MOST_WARNINGS = 20;
  private static final int MOST_PLOTS = 12;
  private static final int MOST_SERIES = 5;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  /** What all plots share: the axis, each run's place on it, and the runs in each series. */
  private record Layout(String axis, double[] x, Map<String, List<Integer>> series) {}

  Report report() {
    List<Comparison.Entry> entries = comparison.entries();
    List<String> varying =
        comparison.figureNames().stream()
            .filter(
                name ->
                    entries.stream()
                            .mapToDouble(entry -> entry.figure(name))
                            .filter(Double::isFinite)
                            .distinct()
                            .count()
                        > 1)
            .toList();
    List<Chapter> chapters = new ArrayList<>();
    chapters.add(
        new Chapter(
            "Runs",
            "Each name opens the run's own report."
                + (entries.size() > MOST_ROWS
                    ? " These are the first " + MOST_ROWS + "; comparison.csv has all."
                    : ""),
            List.of(
                listing(
                    "",
                    Stream.concat(comparison.sweep().keys().stream(), Stream.of("Status", "Grade"))
                        .toList(),
                    entry ->
                        Stream.concat(
                            shownValues(entry),
                            Stream.of(Wording.spelling(entry.status()), entry.grade()))))));
    if (!varying.isEmpty()) {
      List<Figure> figures =
          new ArrayList<>(
              List.of(
                  listing(
                      "",
                      varying,
                      entry ->
                          varying.stream()
                              .map(entry::figure)
                              .map(
                                  value ->
                                      Double.isNaN(value)
                                          ? ""
                                          : Wording.digits(value, value % 1 == 0 ? 12 : 4)))));
      Layout layout = layout();
      varying.stream().limit(MOST_PLOTS).map(name -> plot(name, layout)).forEach(figures::add);
      chapters.add(
          new Chapter(
              "Figures that differ", "The names are those of each run's summary.json.", figures));
    }
    Verdict.Grade grade =
        comparison.exitCode() != 0
                || entries.stream().anyMatch(entry -> entry.grade().equals("poor"))
            ? Verdict.Grade.POOR
            : entries.stream().allMatch(entry -> entry.grade().equals("good"))
                ? Verdict.Grade.GOOD
                : Verdict.Grade.CAUTION;
    return new Report(
        "A study of " + Wording.count(entries.size(), "run"),
        new Verdict(
            grade,
            comparison.inWords()
                + (grade == Verdict.Grade.CAUTION
                    ? " Some have a caution in their own report."
                    : "")),
        comparison.faults().stream().limit(MOST_WARNINGS).toList(),
        List.of(
            new Fact(
                "Finished",
                String.valueOf(comparison.count(Comparison.Status.DONE)),
                "of " + entries.size()),
            new Fact(
                "Refused",
                String.valueOf(comparison.count(Comparison.Status.REFUSED)),
                "for a bad setting or input"),
            new Fact(
                "Failed",
                String.valueOf(comparison.count(Comparison.Status.FAILED)),
                "for any other reason")),
        chapters,
        comparison.sweep().resolved());
  }

  private Listing listing(
      String title, List<String> header, Function<Comparison.Entry, Stream<String>> cells) {
    List<Comparison.Entry> shown = comparison.entries().stream().limit(MOST_ROWS).toList();
    return new Listing(
        title,
        Stream.concat(Stream.of("Run"), header.stream()).toList(),
        shown.stream()
            .map(entry -> Stream.concat(Stream.of(entry.run().name()), cells.apply(entry)).toList())
            .toList(),
        shown.stream()
            .map(
                entry ->
                    entry.status() == Comparison.Status.DONE
                        ? Comparison.folder(entry.run().name()) + "/" + ResultFolder.REPORT
                        : "")
            .toList());
  }

  /**
   * Plots against the first key that has numbers for values, or else against the run's place in the
   * table.
   */
  private Layout layout() {
    List<Comparison.Entry> entries = comparison.entries();
    List<String> keys = comparison.sweep().keys();
    OptionalInt key =
        IntStream.range(0, keys.size())
            .filter(
                k ->
                    entries.stream()
                        .allMatch(entry -> NUMBER.matcher(entry.run().values().get(k)).matches()))
            .findFirst();
    double[] x =
        IntStream.range(0, entries.size())
            .mapToDouble(
                n ->
                    key.isPresent()
                        ? Double.parseDouble(entries.get(n).run().values().get(key.getAsInt()))
                        : n + 1)
            .toArray();
    return new Layout(key.isPresent() ? keys.get(key.getAsInt()) : "Run", x, groups(key));
  }

  private Figure plot(String name, Layout layout) {
    List<Comparison.Entry> entries = comparison.entries();
    return Plot.of(
        name,
        layout.axis(),
        name,
        layout.series().entrySet().stream()
            .map(
                group ->
                    Series.points(
                        group.getKey(),
                        group.getValue().stream().mapToDouble(n -> layout.x()[n]).toArray(),
                        group.getValue().stream()
                            .mapToDouble(n -> entries.get(n).figure(name))
                            .toArray()))
            .toList());
  }

  /** Returns the runs' places, by their values of the keys that are not on a plot's axis. */
  private Map<String, List<Integer>> groups(OptionalInt axis) {
    List<Comparison.Entry> entries = comparison.entries();
    List<Integer> all = IntStream.range(0, entries.size()).boxed().toList();
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int n : all) {
      List<String> others = new ArrayList<>(shownValues(entries.get(n)).toList());
      axis.ifPresent(others::remove);
      groups.computeIfAbsent(String.join(", ", others), unused -> new ArrayList<>()).add(n);
    }
    return axis.isEmpty() || groups.size() == 1 || groups.size() > MOST_SERIES
        ? Map.of("Runs", all)
        : groups;
  }

  /** Files are shown without their folders. */
  private static Stream<String> shownValues(Comparison.Entry entry) {
    return entry.run().values().stream().map(value -> value.replaceFirst("^(\\w+:)?/.*/", ""));
  }
}
