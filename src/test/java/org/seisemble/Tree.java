package org.seisemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seisemble.io.Checksum;
import org.seisemble.io.Location;
import org.seisemble.spark.Store;

/** The files of a result folder. */
public final class Tree {
  /** These name paths and times. */
  private static final Pattern UNREPEATABLE =
      Pattern.compile("(.*/)?(checkpoints/.*|job.conf|summary.json|report.html|comparison.csv)");

  private Tree() {}

  /** Returns each file's name and checksum. */
  public static Map<String, String> of(Location folder) {
    Map<String, String> sums = new TreeMap<>();
    for (Location file : folder.list()) {
      if (file.isFolder()) {
        of(file).forEach((name, sum) -> sums.put(file.fileName() + "/" + name, sum));
      } else {
        sums.put(file.fileName(), Checksum.of(file));
      }
    }
    return sums;
  }

  public static void copy(Location from, Location to) {
    for (Location file : from.list()) {
      Location target = to.resolve(file.fileName());
      if (file.isFolder()) {
        copy(file, target);
      } else {
        target.write(out -> out.write(file.bytes()));
      }
    }
  }

  public static Map<String, String> results(Location folder) {
    Map<String, String> sums = of(folder);
    sums.keySet().removeIf(UNREPEATABLE.asMatchPredicate());
    return sums;
  }

  public static void assertSameResults(Location out, Location reference) {
    assertThat(results(out))
        .containsKey("_SUCCESS")
        .hasSizeGreaterThan(1)
        .isEqualTo(results(reference));
  }

  public static void assertSameResults(Path out, Path reference) {
    assertSameResults(Location.of(out), Location.of(reference));
  }

  /**
   * Returns the checksums of the stored pieces of a kind. A piece holds its CPU time, so one that
   * is redone differs.
   */
  public static Map<String, String> pieces(Location out, String kind) {
    return new Store(out.resolve("checkpoints"))
        .pieces().stream()
            .filter(file -> file.fileName().matches(kind + "-\\d+-\\d+\\.bin"))
            .collect(Collectors.toMap(Location::fileName, Checksum::of));
  }
}
