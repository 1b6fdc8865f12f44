package org.seisemble.spark;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.seisemble.io.Location;

/**
 * Works out blocks from a survey's headers. Those of a large survey are made by the executors and
 * stored under a digest of all that they depend on, where any later job finds them.
 */
public final class HeaderIndex {
  /** Raise this with any change to what a block holds. */
  private static final int REVISION = 1;

  private final HeaderScan scan;
  private final List<Location> folders;
  private final String stamp;

  /**
   * Makes one.
   *
   * @param folders where to look for blocks, of which the last takes new ones; empty to keep them
   *     in memory
   * @param stamp what changes when the survey's files do
   */
  HeaderIndex(HeaderScan scan, List<Location> folders, String stamp) {
    this.scan = scan;
    this.folders = folders;
    this.stamp = stamp;
  }

  /** Returns about how many traces a task should sort. */
  public int pageTraces() {
    return scan.pageTraces();
  }

  /**
   * Returns the blocks that a task makes from their numbers.
   *
   * @param shared all that they depend on, and of a type that no other task takes
   */
  public <S extends Record> Blocks blocks(
      String stage, S shared, int count, Task<S, Integer, int[][]> task) {
    if (folders.isEmpty()) {
      return new Blocks(
          count,
          IntStream.range(0, count).mapToObj(block -> task.run(shared, block)).toList(),
          Optional.empty());
    }
    String name = RecordDigest.of(REVISION, stamp, shared, count);
    // The runs of a sweep would otherwise all make the same blocks at once.
    synchronized (scan) {
      for (Location index : folders) {
        if (missing(index.resolve(name), count).isEmpty()) {
          return new Blocks(count, List.of(), Optional.of(index.resolve(name)));
        }
      }
      Location folder = folders.get(folders.size() - 1).resolve(name);
      scan.run(
          stage,
          shared,
          missing(folder, count),
          (own, block) -> {
            Blocks.write(Blocks.file(folder, block), task.run(own, block));
            return true;
          });
      return new Blocks(count, List.of(), Optional.of(folder));
    }
  }

  private static List<Integer> missing(Location folder, int count) {
    Set<Location> present = Set.copyOf(folder.list());
    return IntStream.range(0, count)
        .filter(block -> !present.contains(Blocks.file(folder, block)))
        .boxed()
        .toList();
  }
}
