package org.seisemble.cli.inspect;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.text.Wording;

/** The numbers in a table's column or a log's curve, in the file's own unit. */
record ColumnRange(
    String name, String unit, long values, @Nullable Double min, @Nullable Double max) {
  static ColumnRange of(String name, String unit, double[] numbers) {
    var range = Arrays.stream(numbers).filter(Double::isFinite).summaryStatistics();
    return range.getCount() == 0
        ? new ColumnRange(name, unit, 0, null, null)
        : new ColumnRange(name, unit, range.getCount(), range.getMin(), range.getMax());
  }

  /** Returns the range of two parts of a column. */
  ColumnRange with(ColumnRange other) {
    double[] ends =
        Stream.of(min, max, other.min, other.max)
            .mapToDouble(end -> end == null ? Double.NaN : end)
            .toArray();
    ColumnRange both = of(name, unit, ends);
    return new ColumnRange(name, unit, values + other.values, both.min, both.max);
  }

  String line() {
    String range =
        min == null || max == null
            ? "no numbers"
            : Wording.format(
                "%s from %s to %s",
                Wording.count(values, "value"), Wording.digits(min, 9), Wording.digits(max, 9));
    return Wording.format("  %-10s %-8s %s", name, unit, range);
  }
}
