package org.seisemble.io.segy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Tests a layout against the sample counts in the trace headers. Those counts are often wrong, but
 * even a wrong count repeats from trace to trace, and so shows where the headers lie.
 */
final class TraceLengths {
  private TraceLengths() {}

  /**
   * Returns the layout that the headers bear out. Where several are, the others skip traces, so it
   * is the one with the shortest traces and the earliest start; after that, the first.
   */
  static Optional<Layout> confirmed(OpenFile file, List<Layout> layouts) {
    return layouts.stream()
        .filter(l -> l.headers() > 1 && l.statedSamples(file, 0) != 0 && repeat(file, l))
        .min(Comparator.comparingInt(Layout::traceBytes).thenComparingLong(Layout::start));
  }

  /** Tells whether a few headers across the file state the same count as the first. */
  static boolean repeat(OpenFile file, Layout layout) {
    int first = layout.statedSamples(file, 0);
    long last = layout.headers() - 1;
    return LongStream.of(1, 2, last / 2, last)
        .filter(trace -> trace > 0 && trace <= last)
        .allMatch(trace -> layout.statedSamples(file, trace) == first);
  }

  /** Looks by bisection for a trace of another length than the first, and refuses the file then. */
  static void requireEqual(OpenFile file, Layout layout) {
    if (layout.statedSamples(file, 0) != layout.samples()) {
      return;
    }
    long same = 0;
    long other = layout.headers();
    while (other - same > 1) {
      long middle = (same + other) / 2;
      if (layout.statedSamples(file, middle) == layout.samples()) {
        same = middle;
      } else {
        other = middle;
      }
    }
    requireUsual(file, layout, other);
  }

  /**
   * Refuses the file where a trace states another length and has it: the next header, or the end of
   * the traces, comes where the stated length puts it.
   */
  static void requireUsual(OpenFile file, Layout layout, long trace) {
    long offset = layout.offsetOf(trace);
    TraceHeader header = layout.headerAt(file, offset);
    int stated = header.get(HeaderField.NS);
    if (stated == 0 || stated == layout.samples()) {
      return;
    }
    long next = offset + layout.headerBytes() + (long) stated * layout.format().width();
    TraceHeader following = layout.headerAt(file, next);
    // A wrong count may land on a later header by chance, so one in the usual place overrules it.
    boolean followed =
        (next == layout.end() || isLike(following, header))
            && !isLike(layout.headerAt(file, layout.offsetOf(trace + 1)), header);
    if (followed) {
      throw file.fault(
          "trace " + (trace + 1) + ", byte " + (offset + HeaderField.NS.position()),
          "this trace has " + stated + " samples and the first has " + layout.samples(),
          "Pad or cut the traces to one length, as suvlength does");
    }
  }

  private static boolean isLike(TraceHeader candidate, TraceHeader header) {
    return candidate.get(HeaderField.NS) != 0
        && candidate.get(HeaderField.DT) == header.get(HeaderField.DT);
  }
}
