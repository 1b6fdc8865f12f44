package org.seisemble.run;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.job.Sweep;

/** How the runs of a sweep ended, side by side. */
public record Comparison(Sweep sweep, List<Entry> entries) {
  static final String TABLE = "comparison.csv";

  /** How a run ended. */
  enum Status {
    DONE,
    /** For a fault in its job or input. */
    REFUSED,
    FAILED
  }

  /**
   * One run.
   *
   * @param grade blank unless it finished
   * @param message its verdict, or why it did not finish
   */
  record Entry(
      Sweep.Run run,
      Status status,
      String grade,
      String message,
      List<String> warnings,
      List<Json.Figure> figures) {
    static Entry done(Sweep.Run run, PreparedJob.Finished finished) {
      return new Entry(
          run,
          Status.DONE,
          Wording.spelling(finished.verdict().grade()),
          finished.verdict().text(),
          finished.warnings(),
          finished.figures());
    }

    static Entry unfinished(Sweep.Run run, Failure failure) {
      return new Entry(
          run,
          failure.code() == 2 ? Status.REFUSED : Status.FAILED,
          "",
          failure.message(),
          List.of(),
          List.of());
    }

    double figure(String name) {
      return figures.stream()
          .filter(figure -> figure.name().equals(name))
          .mapToDouble(Json.Figure::value)
          .findFirst()
          .orElse(Double.NaN);
    }
  }

  record Choice(String key, String value) {}

  record Row(
      String name,
      String folder,
      List<Choice> settings,
      String status,
      String grade,
      String message,
      List<String> warnings) {}

  /** A sweep's summary.json. */
  record Summary(
      int format,
      String version,
      String status,
      int exitCode,
      long done,
      long refused,
      long failed,
      List<Row> runs) {}

  static String folder(String run) {
    return "runs/" + run;
  }

  long count(Status status) {
    return entries.stream().filter(entry -> entry.status == status).count();
  }

  /** Returns 1 if another try may help, or else 2 if a run was refused. */
  public int exitCode() {
    return count(Status.FAILED) > 0 ? 1 : count(Status.REFUSED) > 0 ? 2 : 0;
  }

  /** Returns the counts, in a sentence. */
  public String inWords() {
    long poor = entries.stream().filter(entry -> entry.grade.equals("poor")).count();
    return count(Status.DONE)
        + " of "
        + Wording.count(entries.size(), "run")
        + " finished"
        + (poor > 0 ? ", " + poor + " with a poor result." : ".");
  }

  /** Returns a line for each run that did not finish. */
  public List<String> faults() {
    return entries.stream()
        .filter(entry -> entry.status != Status.DONE)
        .map(entry -> entry.run.name() + ": " + entry.message)
        .toList();
  }

  List<String> figureNames() {
    return entries.stream()
        .flatMap(entry -> entry.figures.stream())
        .map(Json.Figure::name)
        .filter(name -> !sweep.keys().contains(name))
        .distinct()
        .toList();
  }

  Summary summary() {
    return new Summary(
        ResultFolder.FORMAT,
        PreparedJob.VERSION,
        exitCode() == 0 ? "done" : count(Status.DONE) > 0 ? "partial" : "failed",
        exitCode(),
        count(Status.DONE),
        count(Status.REFUSED),
        count(Status.FAILED),
        entries.stream().map(this::row).toList());
  }

  private Row row(Entry entry) {
    return new Row(
        entry.run.name(),
        folder(entry.run.name()),
        IntStream.range(0, sweep.keys().size())
            .mapToObj(k -> new Choice(sweep.keys().get(k), entry.run.values().get(k)))
            .toList(),
        Wording.spelling(entry.status),
        entry.grade,
        entry.message,
        entry.warnings);
  }

  void writeTable(Location file) {
    List<String> figures = figureNames();
    CsvWriter.write(
        file,
        Stream.of(
                List.of("run"),
                sweep.keys(),
                List.of("status", "grade"),
                figures,
                List.of("message"))
            .flatMap(List::stream)
            .toList(),
        entries.stream()
            .map(
                entry ->
                    Stream.of(
                            Stream.of(Cell.of(entry.run.name())),
                            entry.run.values().stream()
                                .map(
                                    value ->
                                        value.matches("-\\d+(\\.\\d+)?")
                                            ? Cell.of(Double.parseDouble(value))
                                            : Cell.of(value)),
                            Stream.of(Wording.spelling(entry.status), entry.grade).map(Cell::of),
                            figures.stream().map(name -> Cell.of(entry.figure(name))),
                            Stream.of(Cell.of(entry.message)))
                        .flatMap(cells -> cells)
                        .toList())
            .toList());
  }
}
