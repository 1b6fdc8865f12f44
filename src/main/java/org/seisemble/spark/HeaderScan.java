package org.seisemble.spark;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.Checksum;
import org.seisemble.io.FileSet;
import org.seisemble.io.Heap;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.SegyFile;

/** Reads through a command's inputs: a small one in this process, and a large one on Spark. */
public final class HeaderScan {
  private static final int PAGE_TRACES = 1 << 18;

  /** Reads every file in this process, and stores nothing. */
  public static final HeaderScan HERE =
      new HeaderScan(Optional.empty(), input -> List.of(), PAGE_TRACES);

  static final List<Class<?>> RECORDS = List.of(HeaderTable.Request.class, Checksum.Span.class);

  private static final int MOST_TRACES = 500_000_000;
  private static final long BYTES_IN_A_SPLIT = 256 << 20;

  /** A smaller file is read sooner than Spark starts. */
  private static final long FEWEST_BYTES = 2L << 30;

  /** What the blocks take where they cannot be stored. */
  private static final int HEAP_A_TRACE = 120;

  /** A survey's headers, and the index that holds whatever is worked out from them. */
  public record Scanned(HeaderTable table, HeaderIndex index) {}

  private final Optional<Application> spark;
  private final Function<Location, List<Location>> places;
  private final int pageTraces;

  private HeaderScan(
      Optional<Application> spark, Function<Location, List<Location>> places, int pageTraces) {
    this.spark = spark;
    this.places = places;
    this.pageTraces = pageTraces;
  }

  /**
   * Returns a scan that stores the index of a large input.
   *
   * @param spark empty to work in this process
   * @param index the folder that the user chose, in place of one beside the input
   * @param results the folder whose own index serves where that one cannot be written
   */
  public static HeaderScan of(
      Optional<Application> spark, Optional<Location> index, Optional<Location> results) {
    return new HeaderScan(
        spark,
        input ->
            Stream.concat(
                    Stream.of(index.orElse(input.parent().resolve(FileSet.INDEX))),
                    results.stream().map(folder -> folder.resolve(FileSet.INDEX)))
                .toList(),
        PAGE_TRACES);
  }

  /** Returns this scan with another count of traces above which an input is large. */
  public HeaderScan inPagesOf(int traces) {
    return new HeaderScan(spark, places, traces);
  }

  int pageTraces() {
    return pageTraces;
  }

  <S, I, R> List<R> run(String stage, S shared, List<I> items, Task<S, I, R> task) {
    return spark.isPresent()
        ? spark.get().cluster().run(stage, shared, items, task)
        : items.stream().map(item -> task.run(shared, item)).toList();
  }

  /**
   * Throws the input error where this process cannot hold some bytes for each of a file's traces.
   */
  public static void requireHeap(SegyFile file, int bytesATrace) {
    Heap.require(
        file.location().name(),
        String.format(Locale.ROOT, "the geometry of %,d traces", file.traces()),
        (long) file.traces() * bytesATrace,
        "split the file");
  }

  /** Reads some fields of every header, or at once throws the input error for too many traces. */
  public Scanned read(SegyFile file, List<HeaderKey> wholes, List<HeaderKey> coordinates) {
    int traces = file.traces();
    if (traces > MOST_TRACES) {
      throw new InputException(
          file.location().name(),
          String.format(
              Locale.ROOT, "it has %,d traces, and the limit is %,d", traces, MOST_TRACES),
          "Split it, and sweep the job over the parts");
    }
    long size = FileSet.size(file.files());
    List<Location> folders =
        traces > pageTraces || size >= FEWEST_BYTES ? folders(file.files()) : List.of();
    if (folders.isEmpty()) {
      requireHeap(file, HEAP_A_TRACE);
    }
    var index =
        new HeaderIndex(this, folders, folders.isEmpty() ? "" : Checksum.stamp(file.files()));
    int split = (int) Math.max(1, Math.min(pageTraces / 4, BYTES_IN_A_SPLIT * traces / size));
    Blocks blocks =
        index.blocks(
            "Reading headers",
            new HeaderTable.Request(file, wholes, coordinates, split),
            (traces + split - 1) / split,
            HeaderTable.Request::read);
    return new Scanned(new HeaderTable(blocks, traces, split, wholes.size()), index);
  }

  /**
   * Returns the checksum of an input's content. A large input is read by the executors, and only
   * once for as long as its stamp stays the same.
   */
  public String checksum(List<Location> files) {
    long size = FileSet.size(files);
    if (size <= (long) pageTraces * (Checksum.MOST_BYTES / PAGE_TRACES)) {
      return Checksum.of(files);
    }
    synchronized (this) {
      String name = "checksum-" + Checksum.stamp(files);
      List<Location> stored = folders(files).stream().map(folder -> folder.resolve(name)).toList();
      for (Location file : stored) {
        String text = file.exists() ? new String(file.bytes(), StandardCharsets.UTF_8) : "";
        if (Checksum.isOfSpans(text)) {
          return text;
        }
      }
      String text =
          Checksum.ofSpans(
              files, run("Checksums", "", Checksum.spans(files), (none, span) -> span.digest()));
      if (!stored.isEmpty()) {
        stored
            .get(stored.size() - 1)
            .write(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
      }
      return text;
    }
  }

  /** Returns an input's index folders up to the first that can be written; none if none can. */
  private List<Location> folders(List<Location> files) {
    List<Location> folders = places.apply(files.get(0));
    for (int n = 0; n < folders.size(); n++) {
      try {
        Location trial = folders.get(n).resolve("trial-" + UUID.randomUUID());
        trial.touch();
        trial.delete();
        return folders.subList(0, n + 1);
      } catch (UncheckedIOException readOnly) {
        spark.ifPresent(
            own -> own.progress().note("The header index: " + readOnly.getMessage() + "."));
      }
    }
    return List.of();
  }
}
