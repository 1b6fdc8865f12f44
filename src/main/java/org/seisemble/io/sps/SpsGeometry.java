package org.seisemble.io.sps;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.text.TextFile;

/**
 * A survey's shots, receivers and relations, packed to be sent to executors and searched.
 *
 * @param runs the relations whose shot is known, in order of field record and first channel
 */
public record SpsGeometry(Points sources, Points receivers, List<Run> runs)
    implements Serializable {
  /** A key has a station's line and index above these bits, and its point number in them. */
  private static final int POINT_BITS = 38;

  /**
   * Stations in the order of their keys.
   *
   * @param values as [station * 6 + value], in the order of {@link Place}
   */
  public record Points(long[] keys, double[] values) implements Serializable {
    private static final int VALUES = 6;

    Place at(int station) {
      int k = station * VALUES;
      return new Place(
          values[k], values[k + 1], values[k + 2], values[k + 3], values[k + 4], values[k + 5]);
    }
  }

  /** A station's coordinates and heights. */
  public record Place(
      double x, double y, double elevation, double depth, double datum, double waterDepth) {}

  /** Where a trace was shot and recorded. */
  public record Ends(Place source, Place receiver) {}

  /** A relation, with its shot's index and the keys of its first and last receiver. */
  public record Run(
      int fieldRecord,
      int firstChannel,
      int count,
      int step,
      int source,
      long firstKey,
      long lastKey)
      implements Serializable {}

  /**
   * Joins three files, which may be the same, or throws the input error.
   *
   * @param scale what every length is multiplied by
   */
  public static SpsGeometry of(
      SpsFile sources, SpsFile receivers, SpsFile relations, double scale) {
    Map<String, Integer> lines = new HashMap<>();
    ToLongFunction<SpsFile.Station> key =
        station ->
            ((long)
                        lines.computeIfAbsent(
                            station.line() + " " + station.index(), unused -> lines.size())
                    << POINT_BITS)
                + (1L << (POINT_BITS - 1))
                + station.point();
    Points shots = points(sources, sources.sources(), "S", key, scale);
    Points stations = points(receivers, receivers.receivers(), "R", key, scale);
    require(relations, relations.relations(), "X");
    List<SpsFile.Relation> sorted =
        relations.relations().stream()
            .sorted(
                Comparator.comparingInt(SpsFile.Relation::fieldRecord)
                    .thenComparingInt(SpsFile.Relation::firstChannel))
            .toList();
    List<Run> runs = new ArrayList<>();
    for (int k = 0; k < sorted.size(); k++) {
      SpsFile.Relation each = sorted.get(k);
      if (k > 0) {
        requireApart(relations, sorted.get(k - 1), each);
      }
      int source = Arrays.binarySearch(shots.keys, key.applyAsLong(each.source()));
      long first = key.applyAsLong(each.firstReceiver());
      if (source >= 0) {
        runs.add(
            new Run(
                each.fieldRecord(),
                each.firstChannel(),
                (each.lastChannel() - each.firstChannel()) / each.step() + 1,
                each.step(),
                source,
                first,
                first + each.lastPoint() - each.firstReceiver().point()));
      }
    }
    if (runs.isEmpty()) {
      throw new InputException(
          TextFile.place(relations.location(), sorted.get(0).row()),
          "the source at "
              + sorted.get(0).source()
              + " is not in "
              + sources.location().fileName()
              + ", nor is that of any other relation",
          "Give the S and X files of one survey");
    }
    return new SpsGeometry(shots, stations, List.copyOf(runs));
  }

  /**
   * Returns the stations of a channel, if the files have both.
   *
   * @param component whether the trace is one of several components. A relation with a step of 3
   *     then also covers the two channels after each of its own.
   */
  public Optional<Ends> find(int fieldRecord, int channel, boolean component) {
    Optional<Ends> between = Optional.empty();
    for (int k = firstRun(fieldRecord);
        k < runs.size()
            && runs.get(k).fieldRecord == fieldRecord
            && runs.get(k).firstChannel <= channel;
        k++) {
      Run run = runs.get(k);
      int place = (channel - run.firstChannel) / run.step;
      if (place < run.count && (channel - run.firstChannel) % run.step == 0) {
        return ends(run, place);
      }
      if (place < run.count && component) {
        between = ends(run, place);
      }
    }
    return between;
  }

  /** Returns the largest size of any coordinate. */
  public double reach() {
    return Stream.of(sources, receivers)
        .flatMapToDouble(points -> Arrays.stream(points.values))
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  private Optional<Ends> ends(Run run, int place) {
    long key =
        run.firstKey
            + (place == 0
                ? 0
                : Math.round((double) (run.lastKey - run.firstKey) * place / (run.count - 1)));
    int receiver = Arrays.binarySearch(receivers.keys, key);
    return receiver < 0
        ? Optional.empty()
        : Optional.of(new Ends(sources.at(run.source), receivers.at(receiver)));
  }

  private int firstRun(int fieldRecord) {
    int low = 0;
    int high = runs.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (runs.get(middle).fieldRecord < fieldRecord) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static Points points(
      SpsFile file,
      List<SpsFile.Point> points,
      String kind,
      ToLongFunction<SpsFile.Station> key,
      double scale) {
    require(file, points, kind);
    Map<Long, SpsFile.Point> sorted = new TreeMap<>();
    for (SpsFile.Point point : points) {
      SpsFile.Point earlier = sorted.putIfAbsent(key.applyAsLong(point.station()), point);
      if (earlier != null && (earlier.x() != point.x() || earlier.y() != point.y())) {
        throw new InputException(
            TextFile.place(file.location(), point.row()),
            point.station() + " lies elsewhere in line " + earlier.row() + " of the file",
            "Remove one, or give a station that was moved a higher index");
      }
    }
    return new Points(
        sorted.keySet().stream().mapToLong(each -> each).toArray(),
        sorted.values().stream()
            .flatMapToDouble(
                p ->
                    DoubleStream.of(
                        p.x(), p.y(), p.elevation(), p.depth(), p.datum(), p.waterDepth()))
            .map(length -> scale * length)
            .toArray());
  }

  private static void require(SpsFile file, List<?> records, String kind) {
    if (records.isEmpty()) {
      throw new InputException(
          file.location().name(),
          "it has no " + kind + " records",
          "Give the R file as sps.receivers, the S file as sps.sources and the X file as sps.relations");
    }
  }

  /** A record that is given twice over does no harm. */
  private static void requireApart(SpsFile file, SpsFile.Relation a, SpsFile.Relation b) {
    boolean shared =
        a.fieldRecord() == b.fieldRecord()
            && b.firstChannel() <= a.lastChannel()
            && (b.firstChannel() - a.firstChannel()) % a.step() == 0;
    if (shared
        && !b.equals(
            new SpsFile.Relation(
                b.row(),
                a.fieldRecord(),
                a.source(),
                a.firstChannel(),
                a.lastChannel(),
                a.step(),
                a.firstReceiver(),
                a.lastPoint()))) {
      throw new InputException(
          TextFile.place(file.location(), b.row()),
          "channel "
              + b.firstChannel()
              + " of field record "
              + b.fieldRecord()
              + " is also in line "
              + a.row(),
          "Remove one. Where record numbers start again on each tape, renumber them here and in the traces");
    }
  }
}
