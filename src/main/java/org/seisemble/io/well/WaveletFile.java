package org.seisemble.io.well;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Quantity;

/**
 * A wavelet from a table of times and amplitudes.
 *
 * @param time the times of the samples in seconds, with zero where the file has it
 */
public record WaveletFile(Axis time, double[] amplitude) {
  private static final String HEADER = "time_ms,amplitude";
  private static final List<String> TIME = List.of("time", "twt", "t", "lag");
  private static final List<String> AMPLITUDE =
      List.of("amplitude", "amp", "ampl", "wavelet", "value");

  /** The share of a step by which rounding in the file may move a time. */
  private static final double ROUNDING = 0.05;

  /** Reads an evenly sampled wavelet that is not all zero. */
  public static WaveletFile read(Location file) {
    Table table = Table.read(file);
    Column time = table.find(TIME).orElseThrow(() -> table.missing("time", HEADER));
    Column amplitude = table.find(AMPLITUDE).orElseThrow(() -> table.missing("amplitude", HEADER));
    double[] times = complete(time, table.rowCount());
    double[] amplitudes = complete(amplitude, table.rowCount());
    if (times.length < 2) {
      throw new InputException(
          file.name(), "the wavelet has one sample", "Give at least two, which set its interval");
    }
    if (Arrays.stream(amplitudes).allMatch(value -> value == 0)) {
      throw new InputException(
          file.name(), "every amplitude is zero", "Export the wavelet again with more digits");
    }
    int[] order =
        IntStream.range(0, times.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> times[row]))
            .mapToInt(row -> row)
            .toArray();
    double step = evenStep(time, times, order);
    double toSeconds = time.toSi(Quantity.TIME).orElseGet(() -> unitOf(file, step));
    return new WaveletFile(
        new Axis(times[order[0]] * toSeconds, step * toSeconds, times.length),
        Arrays.stream(order).mapToDouble(row -> amplitudes[row]).toArray());
  }

  private static double[] complete(Column column, int count) {
    double[] values = IntStream.range(0, count).mapToDouble(column::number).toArray();
    for (int row = 0; row < count; row++) {
      // Of the numeric nulls, -999 and -9999 are left alone: an integer wavelet may hold them.
      if (!(Math.abs(values[row]) < 1e30) || values[row] == -999.25) {
        throw column.fault(row, "is a missing value", "Give every sample of the wavelet");
      }
    }
    return values;
  }

  private static double evenStep(Column time, double[] times, int[] order) {
    int last = order.length - 1;
    double[] gaps =
        IntStream.range(0, last).mapToDouble(i -> times[order[i + 1]] - times[order[i]]).toArray();
    double usual = Arrays.stream(gaps).sorted().toArray()[(last - 1) / 2];
    double step = (times[order[last]] - times[order[0]]) / last;
    // Gaps come first because they show where a row is missing; drift shows only in the sum.
    int uneven =
        IntStream.concat(
                IntStream.rangeClosed(1, last)
                    .filter(
                        i ->
                            gaps[i - 1] < 1e-12
                                || Math.abs(gaps[i - 1] - usual) > 2 * ROUNDING * usual),
                IntStream.rangeClosed(1, last)
                    .filter(
                        i ->
                            Math.abs(times[order[i]] - times[order[0]] - i * step)
                                > ROUNDING * step))
            .findFirst()
            .orElse(0);
    if (uneven > 0) {
      throw time.fault(
          order[uneven],
          "breaks the even sampling, after " + time.text(order[uneven - 1]),
          "Give each time once, at one interval and with enough digits");
    }
    return step;
  }

  /** Seismic sampling lies between 0.1 and 20 ms, so the two units cannot be confused. */
  private static double unitOf(Location file, double step) {
    if (step > 0.02 && step < 0.1) {
      throw new InputException(
          file.name(), "the times could be in s or in ms", "Name the column time_s or time_ms");
    }
    return step < 0.1 ? 1 : 1e-3;
  }
}
