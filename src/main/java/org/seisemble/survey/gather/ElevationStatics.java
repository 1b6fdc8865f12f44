package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.well.WellEntry;

/**
 * Each trace's delay between a flat datum and its shot and receiver, from the trace headers.
 *
 * @param delays empty for none
 * @param datum its height above sea level
 */
public record ElevationStatics(float[] delays, double datum, double velocity) {
  private static final Key<Double> DATUM =
      Key.of("depth.datum", WellEntry::signedMetres)
          .about(
              "The datum's height above sea level. If unset: byte 53, or the stations' mean height to the nearest 10 m.");
  private static final Key<Double> VELOCITY =
      Key.of("depth.replacement-velocity", value -> value.number(300, 7000))
          .or(2000)
          .about("The velocity between the datum and the stations.");

  public static final List<Key<?>> KEYS = List.of(DATUM, VELOCITY);

  /** The headers that {@link #read} needs, first among the extras. */
  public static final List<HeaderKey> HEADERS =
      Stream.of(
              HeaderField.GELEV,
              HeaderField.SELEV,
              HeaderField.SDEPTH,
              HeaderField.GDEL,
              HeaderField.SCALEL,
              HeaderField.TSTAT)
          .map(HeaderField::key)
          .toList();

  public static final ElevationStatics NONE = new ElevationStatics(new float[0], 0, 1);

  /** A delay of over this share of the traces' length leaves too little of them. */
  private static final double LONGEST = 0.3;

  /** Works them out, or throws the input error. */
  public static ElevationStatics read(Job job, Headers headers, Gathers gathers, Notes notes) {
    int[][] columns = headers.extras(HEADERS.size(), gathers.traces());
    IntFunction<double[]> metres =
        column ->
            IntStream.range(0, gathers.size())
                .mapToDouble(
                    t -> headers.metres() * TraceHeader.scaled(columns[column][t], columns[4][t]))
                .toArray();
    double[] receivers = metres.apply(0);
    double[] shots = metres.apply(1);
    if (Traces.rms(receivers) == 0 || Traces.rms(shots) == 0) {
      notes.say(
          "The headers lack the shots' or the receivers' elevations, so depths are below the level at which time is zero.");
      return NONE;
    }
    if (Arrays.stream(columns[5]).anyMatch(applied -> applied != 0)) {
      notes.say(
          "Byte 103 says that statics have been applied, so elevations are not used, and depths are below the level at which time is zero.");
      return NONE;
    }
    double[] heights = Traces.plus(receivers, 1, Traces.minus(shots, metres.apply(2)));
    double mean = Arrays.stream(heights).average().orElseThrow() / 2;
    double[] stated = Arrays.stream(metres.apply(3)).distinct().limit(2).toArray();
    double datum =
        job.find(DATUM)
            .orElse(stated.length == 1 && stated[0] != 0 ? stated[0] : 10 * Math.rint(mean / 10));
    double velocity = job.get(VELOCITY);
    var delays = Arrays.stream(heights).map(height -> (height - 2 * datum) / velocity).toArray();
    var range = Arrays.stream(delays).summaryStatistics();
    String span = Wording.format("%.0f to %.0f ms", 1000 * range.getMin(), 1000 * range.getMax());
    if (Math.max(range.getMax(), -range.getMin()) > LONGEST * gathers.source().time().last()) {
      throw job.fault(
          DATUM,
          Wording.format(
              "stations at about %.0f m and a datum at %.0f m give statics of %s",
              mean, datum, span),
          "Give a datum near the ground, check the scalar at byte 69, or set depth.conditioning.elevations = false");
    }
    notes.say(
        Wording.format(
            "Elevation statics of %s move the traces to a datum at %.0f m, at %.0f m/s. Horizons' times and all depths count from it.",
            span, datum, velocity));
    return new ElevationStatics(Traces.narrow(delays), datum, velocity);
  }
}
