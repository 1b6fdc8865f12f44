package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.Blocks;
import org.seisemble.survey.Notes;
import org.seisemble.survey.well.WellEntry;

/**
 * Each trace's delay between a flat datum and its shot and receiver, from the trace headers.
 *
 * @param heights the sum of each trace's two heights; empty for no delays
 * @param datum its height above sea level
 */
public record ElevationStatics(Optional<CmpPages> heights, double datum, double velocity) {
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

  public static final ElevationStatics NONE = new ElevationStatics(Optional.empty(), 0, 1);

  /** A delay of over this share of the traces' length leaves too little of them. */
  private static final double LONGEST = 0.3;

  private static final int RECEIVERS = 0;
  private static final int SHOTS = 1;
  private static final int HEIGHTS = 2;
  private static final int DATUMS = 3;
  private static final int APPLIED = 4;
  private static final int RANGES = 5;

  /** The task whose block has a page's heights, their sum, and the range of each of five values. */
  record Lookup(HeaderRows rows, CmpPages order) {
    int[][] page(Integer page) {
      int[] traces = order.blocks().read(page, CmpSort.TRACES, CmpSort.TRACES + 1)[0];
      double[][] values = new double[RANGES][traces.length];
      rows.visit(
          traces,
          (n, block, t) -> {
            int[][] stored = block.extras();
            IntToDoubleFunction metres =
                k -> rows.metres() * TraceHeader.scaled(stored[k][t], stored[4][t]);
            values[RECEIVERS][n] = metres.applyAsDouble(0);
            values[SHOTS][n] = metres.applyAsDouble(1);
            values[HEIGHTS][n] =
                values[RECEIVERS][n] + (values[SHOTS][n] - metres.applyAsDouble(2));
            values[DATUMS][n] = metres.applyAsDouble(3);
            values[APPLIED][n] = stored[5][t];
          });
      return Stream.concat(
              Stream.of(
                  Blocks.ofDoubles(values[HEIGHTS]),
                  Blocks.ofDoubles(Arrays.stream(values[HEIGHTS]).sum())),
              Arrays.stream(values)
                  .map(each -> Arrays.stream(each).summaryStatistics())
                  .map(range -> Blocks.ofDoubles(range.getMin(), range.getMax())))
          .toArray(int[][]::new);
    }
  }

  /** Works them out, or throws the input error. */
  public static ElevationStatics read(Job job, Headers headers, Gathers gathers, Notes notes) {
    CmpPages order = gathers.order();
    Blocks blocks =
        headers
            .index()
            .blocks(
                "Reading elevations",
                new Lookup(headers.rows(), order),
                order.blocks().count(),
                Lookup::page);
    List<int[][]> pages = blocks.each(page -> blocks.read(page, 1, 2 + RANGES)).toList();
    IntFunction<DoubleSummaryStatistics> column =
        k ->
            pages.stream()
                .flatMapToDouble(page -> Arrays.stream(Blocks.doubles(page[k])))
                .summaryStatistics();
    IntFunction<DoubleSummaryStatistics> range = value -> column.apply(1 + value);
    IntPredicate blank =
        value -> range.apply(value).getMin() == 0 && range.apply(value).getMax() == 0;
    if (blank.test(RECEIVERS) || blank.test(SHOTS)) {
      notes.say(
          "The headers lack the shots' or the receivers' elevations, so depths are below the level at which time is zero.");
      return NONE;
    }
    if (!blank.test(APPLIED)) {
      notes.say(
          "Byte 103 says that statics have been applied, so elevations are not used, and depths are below the level at which time is zero.");
      return NONE;
    }
    double mean = column.apply(0).getSum() / gathers.size() / 2;
    var stated = range.apply(DATUMS);
    boolean flat = stated.getMin() == stated.getMax() && stated.getMin() != 0;
    double datum = job.find(DATUM).orElse(flat ? stated.getMin() : 10 * Math.rint(mean / 10));
    double velocity = job.get(VELOCITY);
    var statics =
        new ElevationStatics(
            Optional.of(new CmpPages(blocks, order.pages(), order.starts())), datum, velocity);
    double least = statics.delay(range.apply(HEIGHTS).getMin());
    double most = statics.delay(range.apply(HEIGHTS).getMax());
    String span = Wording.format("%.0f to %.0f ms", 1000 * least, 1000 * most);
    if (Math.max(most, -least) > LONGEST * gathers.source().time().last()) {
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
    return statics;
  }

  private double delay(double height) {
    return (height - 2 * datum) / velocity;
  }

  /** Returns the delays of the traces of a CMP, given its fold. */
  float[] delays(int cmp, int fold) {
    return heights
        .map(pages -> pages.doubles(0, cmp))
        .map(own -> Traces.narrow(Arrays.stream(own).map(this::delay).toArray()))
        .orElseGet(() -> new float[fold]);
  }
}
