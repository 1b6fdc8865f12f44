package org.seisemble.io.segy;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The headers of up to 256 traces. They come in short runs from the first trace to the last, since
 * even steps could fall on one channel of each shot.
 */
public record HeaderSample(List<TraceHeader> headers) {
  private static final int RUNS = 32;
  private static final int RUN_LENGTH = 8;

  /** Samples those of a file's traces that pass a test. */
  public static HeaderSample of(SegyFile file, IntPredicate wanted) {
    int length = Math.min(RUN_LENGTH, file.traces());
    IntStream traces =
        LongStream.range(0, RUNS)
            .mapToInt(run -> (int) (run * (file.traces() - length) / (RUNS - 1)))
            .flatMap(start -> IntStream.range(start, file.traces()).filter(wanted).limit(length))
            .distinct();
    try (TraceReader reader = file.reader()) {
      return new HeaderSample(traces.mapToObj(reader::header).toList());
    }
  }

  /** Returns the angular unit that byte 89 gives all the coordinates, if it does. */
  public Optional<CoordinateUnit> angles() {
    return live().values(HeaderField.COUNIT, 2, 4).stream()
        .findFirst()
        .map(CoordinateUnit::withCode);
  }

  /** Tells whether byte 169 holds weights other than 1. */
  public boolean weighted() {
    List<Integer> exponents = values(HeaderField.TRWF, Short.MIN_VALUE, Short.MAX_VALUE);
    return exponents.stream().allMatch(Weighting::isWeight)
        && exponents.stream().anyMatch(exponent -> exponent != 0);
  }

  HeaderSample live() {
    return new HeaderSample(headers.stream().filter(header -> !header.dead()).toList());
  }

  /**
   * Returns a field's distinct values in order; none if any lies outside some bounds, as junk does.
   */
  List<Integer> values(HeaderField field, int least, int most) {
    List<Integer> values =
        headers.stream().map(header -> header.get(field)).distinct().sorted().toList();
    return values.stream().allMatch(value -> value >= least && value <= most) ? values : List.of();
  }

  /** Returns the range of a time in seconds, if it is ever set and is never too large to be one. */
  Optional<DoubleSummaryStatistics> times(ToDoubleFunction<TraceHeader> time, double most) {
    var range = headers.stream().mapToDouble(time).summaryStatistics();
    double largest = Math.max(range.getMax(), -range.getMin());
    return largest > 0 && largest <= most ? Optional.of(range) : Optional.empty();
  }
}
