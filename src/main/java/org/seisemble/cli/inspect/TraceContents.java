package org.seisemble.cli.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.Domain;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderRange;
import org.seisemble.io.segy.HeaderRemarks;
import org.seisemble.io.segy.HeaderSample;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegySummary;

/**
 * What a SEG-Y or SU file holds. The sums and extremes are of the finite samples as stored.
 *
 * @param domain depth where anything says so, and else time
 * @param notes what the headers say of the traces' meaning
 */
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
    String domain,
    List<String> notes,
    List<HeaderRange> headers,
    String text,
    List<String> warnings)
    implements Contents {

  static TraceContents of(SegyFile file) {
    SegySummary summary = SegySummary.of(file);
    Optional<Domain.Sign> depth = Domain.signOfDepth(file, summary.census());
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
        depth.isPresent() ? "depth" : "time",
        notes(file, summary, depth),
        summary.headers(),
        file.text(),
        file.warnings());
  }

  private static List<String> notes(
      SegyFile file, SegySummary summary, Optional<Domain.Sign> depth) {
    List<String> notes = new ArrayList<>();
    depth.ifPresent(
        sign ->
            notes.add(
                Wording.format(
                    "%s in depth, since %s: samples are %s apart",
                    sign.certain() ? "It is" : "It seems to be",
                    sign.reason(),
                    Domain.depthStep(file))));
    file.recording()
        .order()
        .ifPresent(order -> notes.add("Byte 3229 says that the traces lie " + order));
    if (summary.census().mixed()) {
      notes.add("By byte 29, the traces are " + summary.census().inWords(code -> true));
    }
    HeaderSample sample = HeaderSample.of(file, trace -> true);
    sample
        .angles()
        .ifPresent(unit -> notes.add("Byte 89 says that the coordinates are in " + unit.words()));
    if (sample.weighted()) {
      notes.add("Byte 169 holds weighting factors, which these amplitudes do not include");
    }
    boolean prestack =
        summary.headers().stream()
            .anyMatch(range -> range.position() == HeaderField.OFFSET.position() && range.varies());
    HeaderRemarks remarks = HeaderRemarks.of(file, trace -> true, prestack);
    notes.addAll(remarks.facts());
    notes.addAll(remarks.doubts());
    return notes;
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(description + (feet ? ", lengths in feet" : ""));
    if (traces == 0) {
      lines.add("No traces");
    } else {
      lines.addAll(traceLines());
      lines.addAll(notes);
    }
    List<String> cards = text.lines().filter(card -> !card.matches("(C *\\d*)?\\s*")).toList();
    if (!cards.isEmpty()) {
      lines.add("Textual header:");
      cards.forEach(card -> lines.add("  " + card.stripTrailing()));
    }
    return lines;
  }

  private boolean inDepth() {
    return domain.equals("depth");
  }

  /** In depth, the delay's milliseconds are units of length. */
  private String start(double delay) {
    return inDepth() ? Wording.digits(1000 * delay, 7) : Wording.time(delay);
  }

  private List<String> traceLines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        Wording.format(
            "%s of %s, %s, starting at %s%s",
            Wording.count(traces, "trace"),
            Wording.count(samples, "sample"),
            intervalMicroseconds <= 0
                ? "with no stated interval"
                : inDepth() ? "in depth" : Wording.time(intervalMicroseconds / 1e6) + " apart",
            start(earliestDelaySeconds),
            latestDelaySeconds > earliestDelaySeconds ? " to " + start(latestDelaySeconds) : ""));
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
