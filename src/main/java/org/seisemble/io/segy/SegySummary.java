package org.seisemble.io.segy;

import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Figures from one pass over a whole file. The sums and extremes are of the finite samples, and are
 * 0 where there are none.
 *
 * @param nonFinite the number of NaN and infinite samples
 * @param deadTraces the number of traces marked dead, or with no finite sample other than zero
 * @param minDelay the earliest time of a first sample, in seconds
 * @param maxDelay the latest time of a first sample, in seconds
 * @param census the traces' kinds
 * @param headers the ranges of the usual position headers; empty for a file with no traces
 */
public record SegySummary(
    double sum,
    double sumAbs,
    double min,
    double max,
    long nonFinite,
    int deadTraces,
    double minDelay,
    double maxDelay,
    TraceCensus census,
    List<HeaderRange> headers) {

  /** Copies the ranges. */
  public SegySummary {
    headers = List.copyOf(headers);
  }

  /** Reads every trace, holding one at a time. */
  public static SegySummary of(SegyFile file) {
    Amplitudes amplitudes = new Amplitudes();
    Positions positions = new Positions();
    DoubleSummaryStatistics delays = new DoubleSummaryStatistics();
    TraceCensus census = new TraceCensus();
    int dead = 0;
    try (TraceReader reader = file.reader()) {
      for (int trace = 0; trace < file.traces(); trace++) {
        boolean live = amplitudes.add(reader.samples(trace));
        TraceHeader header = reader.header(trace);
        dead += header.dead() || !live ? 1 : 0;
        delays.accept(header.delay());
        census.add(header.get(HeaderField.TRID));
        positions.add(header);
      }
    }
    return new SegySummary(
        amplitudes.sum,
        amplitudes.sumAbs,
        finiteOrZero(amplitudes.min),
        finiteOrZero(amplitudes.max),
        amplitudes.nonFinite,
        dead,
        finiteOrZero(delays.getMin()),
        finiteOrZero(delays.getMax()),
        census,
        positions.ranges());
  }

  /** Returns the usual position headers that vary within a sample of the traces. */
  public static List<HeaderRange> varyingHeaders(SegyFile file) {
    Positions positions = new Positions();
    HeaderSample.of(file, trace -> true).headers().forEach(positions::add);
    return positions.ranges().stream().filter(HeaderRange::varies).toList();
  }

  private static double finiteOrZero(double extreme) {
    return Double.isFinite(extreme) ? extreme : 0;
  }

  private static final class Amplitudes {
    double sum;
    double sumAbs;
    float min = Float.POSITIVE_INFINITY;
    float max = Float.NEGATIVE_INFINITY;
    long nonFinite;

    /** Takes in a trace, and tells whether it has a finite sample other than zero. */
    boolean add(float[] samples) {
      double traceSum = 0;
      double traceSumAbs = 0;
      for (float sample : samples) {
        if (Float.isFinite(sample)) {
          traceSum += sample;
          traceSumAbs += Math.abs(sample);
          min = sample < min ? sample : min;
          max = sample > max ? sample : max;
        } else {
          nonFinite++;
        }
      }
      sum += traceSum;
      sumAbs += traceSumAbs;
      return traceSumAbs > 0;
    }
  }

  private static final class Positions {
    private static final List<HeaderField> USUAL =
        List.of(
            HeaderField.FLDR,
            HeaderField.TRACF,
            HeaderField.EP,
            HeaderField.CDP,
            HeaderField.OFFSET,
            HeaderField.SX,
            HeaderField.SY,
            HeaderField.GX,
            HeaderField.GY,
            HeaderField.CDPX,
            HeaderField.CDPY,
            HeaderField.INLINE,
            HeaderField.CROSSLINE,
            HeaderField.TRACL,
            HeaderField.TRACR);

    private final Map<HeaderField, IntSummaryStatistics> seen = new LinkedHashMap<>();

    void add(TraceHeader header) {
      for (HeaderField field : USUAL) {
        seen.computeIfAbsent(field, unused -> new IntSummaryStatistics()).accept(header.get(field));
      }
    }

    List<HeaderRange> ranges() {
      return seen.entrySet().stream().map(e -> range(e.getKey(), e.getValue())).toList();
    }

    private static HeaderRange range(HeaderField field, IntSummaryStatistics values) {
      return new HeaderRange(field.label(), field.position(), values.getMin(), values.getMax());
    }
  }

  /** Returns a sentence that names the usual headers that vary, for a message. */
  public static String varyingInWords(SegyFile file) {
    String varying =
        varyingHeaders(file).stream().map(HeaderRange::toString).collect(Collectors.joining("; "));
    return varying.isEmpty() ? "None of the usual headers varies" : "These vary: " + varying;
  }
}
