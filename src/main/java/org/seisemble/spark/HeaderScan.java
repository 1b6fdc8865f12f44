package org.seisemble.spark;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Heap;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;

/** Reads some fields of every trace header. A large file is split among the executors. */
public final class HeaderScan {
  /** Reads every file in this process. */
  public static final HeaderScan HERE = new HeaderScan(Optional.empty(), 0);

  static final List<Class<?>> RECORDS = List.of(Request.class, Columns.class);

  private static final int MOST_TRACES = 500_000_000;
  private static final long BYTES_IN_A_SPLIT = 128 << 20;
  private static final int MOST_IN_A_SPLIT = 1 << 16;

  /** A smaller file is read sooner than Spark starts. */
  private static final int FEWEST_SPLITS = 16;

  /** What one stage returns must stay under spark.driver.maxResultSize. */
  private static final int TRACES_IN_A_STAGE = 1 << 23;

  /**
   * The fields of some traces, as [field][trace].
   *
   * @param coordinates with their scalar applied
   * @param earliest the least of the traces' first times
   */
  public record Columns(int[][] wholes, double[][] coordinates, double earliest, double latest) {
    /** Returns the range of the traces' first times. */
    public DoubleSummaryStatistics delays() {
      return DoubleStream.of(earliest, latest).summaryStatistics();
    }
  }

  record Request(SegyFile file, List<HeaderKey> wholes, List<HeaderKey> coordinates, int split) {}

  private final Optional<Application> spark;
  private final long splitBytes;

  private HeaderScan(Optional<Application> spark, long splitBytes) {
    this.spark = spark;
    this.splitBytes = splitBytes;
  }

  public static HeaderScan on(Application spark) {
    return on(spark, BYTES_IN_A_SPLIT);
  }

  static HeaderScan on(Application spark, long splitBytes) {
    return new HeaderScan(Optional.of(spark), splitBytes);
  }

  /**
   * Reads the fields, or at once throws the input error for too many traces.
   *
   * @param heapBytes what the caller's geometry takes for each trace
   */
  public Columns read(
      SegyFile file, List<HeaderKey> wholes, List<HeaderKey> coordinates, int heapBytes) {
    int traces = file.traces();
    if (traces > MOST_TRACES) {
      throw new InputException(
          file.location().name(),
          String.format(
              Locale.ROOT, "it has %,d traces, and the limit is %,d", traces, MOST_TRACES),
          "Split it, and sweep the job over the parts");
    }
    Heap.require(
        file.location().name(),
        String.format(Locale.ROOT, "the geometry of %,d traces", traces),
        (long) traces * heapBytes,
        "split the file");
    long size = file.files().stream().mapToLong(Location::size).sum();
    if (spark.isEmpty() || size < FEWEST_SPLITS * splitBytes) {
      return split(new Request(file, wholes, coordinates, traces), 0);
    }
    int split = (int) Math.max(1, Math.min(MOST_IN_A_SPLIT, splitBytes * traces / size));
    var request = new Request(file, wholes, coordinates, split);
    var all =
        new Columns(new int[wholes.size()][traces], new double[coordinates.size()][traces], 0, 0);
    var delays = new DoubleSummaryStatistics();
    for (int at = 0; at < traces; ) {
      int end = Math.min(traces, at + TRACES_IN_A_STAGE);
      List<Integer> firsts =
          IntStream.iterate(at, first -> first < end, first -> first + split).boxed().toList();
      for (Columns part :
          spark.get().cluster().run("Reading headers", request, firsts, HeaderScan::split)) {
        int count = Math.min(split, traces - at);
        for (int k = 0; k < wholes.size(); k++) {
          System.arraycopy(part.wholes[k], 0, all.wholes[k], at, count);
        }
        for (int k = 0; k < coordinates.size(); k++) {
          System.arraycopy(part.coordinates[k], 0, all.coordinates[k], at, count);
        }
        delays.combine(part.delays());
        at += count;
      }
    }
    return new Columns(all.wholes, all.coordinates, delays.getMin(), delays.getMax());
  }

  private static Columns split(Request request, Integer first) {
    int count = Math.min(request.split, request.file.traces() - first);
    int[][] wholes = new int[request.wholes.size()][count];
    double[][] coordinates = new double[request.coordinates.size()][count];
    var delays = new DoubleSummaryStatistics();
    try (TraceReader reader = request.file.reader()) {
      for (int t = 0; t < count; t++) {
        TraceHeader header = reader.header(first + t);
        for (int k = 0; k < wholes.length; k++) {
          wholes[k][t] = header.get(request.wholes.get(k));
        }
        for (int k = 0; k < coordinates.length; k++) {
          coordinates[k][t] = header.coordinate(request.coordinates.get(k));
        }
        delays.accept(header.delay());
      }
    }
    return new Columns(wholes, coordinates, delays.getMin(), delays.getMax());
  }
}
