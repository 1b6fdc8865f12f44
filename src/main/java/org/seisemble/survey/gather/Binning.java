package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.job.Job;
import org.seisemble.survey.Notes;

/**
 * Puts midpoints into bins, where the headers number no CMPs or the job asks for it.
 *
 * @param rows across the line; empty where it has only one
 */
record Binning(Ruler bins, Optional<Ruler> rows) {
  /** Midpoints that lie more than this many bins off a line make an area. */
  private static final int WIDEST_LINE = 20;

  /** Measures metres along a direction from an origin. */
  record Direction(double x, double y, double east, double north) {
    static Direction of(Places.Place origin, double angle, double metres) {
      return new Direction(
          origin.x(), origin.y(), metres * StrictMath.cos(angle), metres * StrictMath.sin(angle));
    }

    double to(Places places, int t) {
      return east * (places.x()[t] - x) + north * (places.y()[t] - y);
    }
  }

  /**
   * Counts bins from 1. They are centred on the first midpoint, so that those of a regular survey
   * lie at their centres.
   *
   * @param least the distance of the midpoint that lies farthest back
   */
  record Ruler(Direction direction, double size, double least) {
    int number(Places places, int t) {
      return (int) (bin(direction.to(places, t)) - bin(least) + 1);
    }

    private double bin(double distance) {
      return Math.floor(distance / size + 0.5 + 1e-6);
    }
  }

  /** Lays the bins over the midpoints, or throws the input error. */
  static Binning of(Job job, Headers headers, Notes notes) {
    Supplier<Stream<Places>> midpoints =
        () ->
            headers
                .rows()
                .blocks()
                .map(block -> block.midpoints().only(block.seismic().stream().toArray()));
    double angle =
        job.find(PrestackKeys.BIN_AZIMUTH)
            .map(degrees -> Math.toRadians(90 - degrees))
            .orElseGet(() -> mainDirection(midpoints));
    Places.Place origin =
        midpoints.get().filter(some -> some.x().length > 0).findFirst().orElseThrow().at(0);
    Direction along = Direction.of(origin, angle, headers.metres());
    Direction across = Direction.of(origin, angle + Math.PI / 2, headers.metres());
    var length = new DoubleSummaryStatistics();
    var breadth = new DoubleSummaryStatistics();
    midpoints
        .get()
        .forEach(
            some -> {
              for (int t = 0; t < some.x().length; t++) {
                length.accept(along.to(some, t));
                breadth.accept(across.to(some, t));
              }
            });
    double size = job.find(PrestackKeys.BIN_SIZE).orElseGet(() -> spacing(headers) / 2);
    double width = job.find(PrestackKeys.BIN_WIDTH).orElse(Double.POSITIVE_INFINITY);
    if (!job.has(PrestackKeys.BIN_SIZE)
        && breadth.getMax() - breadth.getMin() > WIDEST_LINE * size) {
      throw headers.lacking(
          "no header numbers the CMPs, and the midpoints do not lie on a straight line",
          "Set bins { size, width, azimuth }, or segy.position");
    }
    notes.say(
        Wording.format(
            "CMPs are bins of midpoints, %s m long%s, along the azimuth %.1f degrees.",
            Wording.digits(size, 4),
            Double.isFinite(width) ? " and " + Wording.digits(width, 4) + " m wide" : "",
            90 - Math.toDegrees(angle)));
    return new Binning(
        new Ruler(along, size, length.getMin()),
        job.find(PrestackKeys.BIN_WIDTH).map(each -> new Ruler(across, each, breadth.getMin())));
  }

  /** Returns the CMP of each midpoint. */
  long[] keys(Places midpoints) {
    long[] keys = new long[midpoints.x().length];
    Arrays.setAll(
        keys,
        t ->
            CmpRule.key(
                rows.isEmpty() ? 0 : rows.get().number(midpoints, t), bins.number(midpoints, t)));
    return keys;
  }

  private static double mainDirection(Supplier<Stream<Places>> places) {
    var x = new DoubleSummaryStatistics();
    var y = new DoubleSummaryStatistics();
    places
        .get()
        .forEach(
            some -> {
              Arrays.stream(some.x()).forEach(x);
              Arrays.stream(some.y()).forEach(y);
            });
    double[] crossAndExcess = new double[2];
    places
        .get()
        .forEach(
            some -> {
              for (int t = 0; t < some.x().length; t++) {
                double dx = some.x()[t] - x.getAverage();
                double dy = some.y()[t] - y.getAverage();
                crossAndExcess[0] += 2 * dx * dy;
                crossAndExcess[1] += dx * dx - dy * dy;
              }
            });
    return StrictMath.atan2(crossAndExcess[0], crossAndExcess[1]) / 2;
  }

  /**
   * Returns the receivers' usual spacing along their line: the mean of the gaps near the median.
   */
  private static double spacing(Headers headers) {
    Places receivers = StationTable.of(headers, new StationTable.Kind(false, -1)).keys();
    Direction along =
        Direction.of(receivers.at(0), mainDirection(() -> Stream.of(receivers)), headers.metres());
    double[] sorted =
        IntStream.range(0, receivers.x().length)
            .mapToDouble(k -> along.to(receivers, k))
            .sorted()
            .toArray();
    double[] gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(k -> sorted[k] - sorted[k - 1])
            .sorted()
            .toArray();
    double median = gaps[gaps.length / 2];
    return Math.max(
        1e-3,
        Arrays.stream(gaps)
            .filter(gap -> Math.abs(gap - median) <= 0.2 * median)
            .average()
            .orElseThrow());
  }
}
