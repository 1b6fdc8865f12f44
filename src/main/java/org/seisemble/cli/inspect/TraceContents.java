package org.seisemble.cli.inspect;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.HeaderRange;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegySummary;

/** What a SEG-Y or SU file holds. The sums and extremes are of the finite samples. */
record TraceContents(
    String kind,
    String description,
    int traces,
    int samples,
    double intervalMicroseconds,
    double earliestDelaySeconds,
    double latestDelaySeconds,
    double sum,
    double sumAbs,
    double min,
    double max,
    long nonFinite,
    int deadTraces,
    boolean feet,
    List<HeaderRange> headers,
    String text,
    List<String> warnings)
    implements Contents {

  static TraceContents of(SegyFile file) {
    SegySummary summary = SegySummary.of(file);
    return new TraceContents(
        file.su() ? "su" : "segy",
        file.description(),
        file.traces(),
        file.samples(),
        file.intervalMicroseconds(),
        summary.minDelay(),
        summary.maxDelay(),
        summary.sum(),
        summary.sumAbs(),
        summary.min(),
        summary.max(),
        summary.nonFinite(),
        summary.deadTraces(),
        file.feet(),
        summary.headers(),
        file.text(),
        file.warnings());
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(description + (feet ? ", lengths in feet" : ""));
    if (traces == 0) {
      lines.add("No traces");
    } else {
      lines.addAll(traceLines());
    }
    List<String> cards = text.lines().filter(card -> !card.matches("(C *\\d*)?\\s*")).toList();
    if (!cards.isEmpty()) {
      lines.add("Textual header:");
      cards.forEach(card -> lines.add("  " + card.stripTrailing()));
    }
    return lines;
  }

  private List<String> traceLines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        Wording.format(
            "%s of %s, %s, starting at %s%s",
            Wording.count(traces, "trace"),
            Wording.count(samples, "sample"),
            intervalMicroseconds > 0
                ? Wording.time(intervalMicroseconds / 1e6) + " apart"
                : "with no stated interval",
            Wording.time(earliestDelaySeconds),
            latestDelaySeconds > earliestDelaySeconds
                ? " to " + Wording.time(latestDelaySeconds)
                : ""));
    lines.add(
        Wording.format(
            "Amplitudes from %.6g to %.6g; %s not finite; %s",
            min, max, Wording.count(nonFinite, "sample"), Wording.count(deadTraces, "dead trace")));
    lines.add("Headers that are set:");
    headers.stream()
        .filter(header -> header.min() != 0 || header.max() != 0)
        .forEach(header -> lines.add("  " + header));
    return lines;
  }
}
