package org.seisemble.engine.well;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;

/**
 * A depth in a well with its two-way time, in metres and seconds.
 *
 * @param vertical below the seismic datum; NaN where that is unknown
 * @param untied the time from the sonic and the checkshots; NaN outside the sonic
 * @param tied the time after the tie
 * @param deviation the tie's error in that time. Beyond the tied samples it is that at their end.
 */
public record TiedDepth(
    double measured, double vertical, double untied, double tied, double deviation) {
  /** Ties measured depths of one of a section's wells, whose samples have some time axis. */
  public static List<TiedDepth> of(
      TimedLog log, double[] depths, SectionTie tie, int well, Axis time) {
    float[] deviation = Traces.narrow(tie.errors().delayDeviation(well, time.count()));
    double[] rows = log.log().depth();
    return Arrays.stream(depths)
        .mapToObj(
            depth -> {
              boolean inside = depth >= rows[0] && depth <= rows[rows.length - 1];
              double untied = inside ? Resampling.held(rows, log.times(), depth) : Double.NaN;
              double sample = tie.wells().get(well).moved(time.indexOf(untied));
              return new TiedDepth(
                  depth,
                  Resampling.held(rows, log.verticalDepths(), depth),
                  untied,
                  time.first() + sample * time.step(),
                  time.step() * Traces.at(deviation, (float) sample));
            })
        .toList();
  }

  /** Returns the multiples of a step in measured depth that lie within a sonic. */
  public static double[] every(double step, TimedLog log) {
    double[] rows = log.log().depth();
    var range =
        IntStream.range(0, rows.length)
            .filter(i -> !Double.isNaN(log.times()[i]))
            .mapToDouble(i -> rows[i])
            .summaryStatistics();
    return DoubleStream.iterate(
            step * Math.ceil(range.getMin() / step),
            depth -> depth <= range.getMax(),
            depth -> depth + step)
        .toArray();
  }
}
