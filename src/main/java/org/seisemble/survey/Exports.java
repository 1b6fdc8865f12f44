package org.seisemble.survey;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.seisemble.io.Location;
import org.seisemble.io.picks.PickFormat;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.gather.Stations;

/**
 * The results that a job also wants in other programs' formats.
 *
 * @param statics whether for Seismic Unix
 * @param wells whether as LAS
 */
public record Exports(List<PickFormat> picks, boolean statics, boolean wells) {
  public static final Exports NONE = new Exports(List.of(), false, false);

  public static final Key<List<PickFormat>> PICKS =
      Key.of("export.picks", Exports::formats)
          .changeable()
          .about("One or a list of `su`, `handvel` and `vfunc`. `dix` needs gathers for it.");
  public static final Key<?> STATICS =
      Key.of("export.statics", value -> value.choice(StaticsFormat.class))
          .changeable()
          .about("`su`, for Seismic Unix.");
  public static final Key<?> WELLS =
      Key.of("export.wells", value -> value.choice(WellFormat.class))
          .changeable()
          .about("`las`, for a file at each well.");

  private static final String STATICS_FILE = "statics.sushw";
  private static final int LONGEST_NAME = 60;

  enum StaticsFormat {
    SU
  }

  enum WellFormat {
    LAS
  }

  private static List<PickFormat> formats(Value value) {
    return (value.isList() ? value.elements().stream() : Stream.of(value))
        .map(each -> each.choice(PickFormat.class))
        .distinct()
        .toList();
  }

  /** Reads whichever of the keys a job has, for a line or a volume. */
  public static Exports read(Job job, boolean volume) {
    List<PickFormat> picks = job.find(PICKS).orElse(List.of());
    if (volume && !picks.stream().allMatch(PickFormat::takesVolumes)) {
      throw job.fault(
          PICKS, "su and handvel have no room for the inlines of a volume", "Use vfunc");
    }
    return new Exports(picks, job.find(STATICS).isPresent(), job.find(WELLS).isPresent());
  }

  /** Returns the names of the files, given the wells' names. */
  public List<String> names(List<String> wellNames) {
    return Stream.of(
            picks.stream().map(PickFormat::fileName).toList(),
            statics ? List.of(STATICS_FILE) : List.<String>of(),
            wellFiles(wellNames))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns a name for each well's file, distinct in any file system; none if none is wanted. */
  public List<String> wellFiles(List<String> wellNames) {
    Set<String> taken = new HashSet<>();
    List<String> files = new ArrayList<>();
    for (String well : wells ? wellNames : List.<String>of()) {
      String stem =
          well.substring(0, Math.min(well.length(), LONGEST_NAME)).replaceAll("[^\\w-]", "_");
      String name = stem;
      for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
        name = stem + "-" + n;
      }
      files.add("well-" + name + ".las");
    }
    return files;
  }

  /** Writes picks in each format that is wanted, with velocities in the traces' unit of length. */
  public void writePicks(Location folder, List<VelocityFunction> functions, SegyFile traces) {
    picks.forEach(
        format -> format.write(folder.resolve(format.fileName()), functions, traces.feet()));
  }

  /**
   * Writes, if wanted, the sstat, gstat and tstat of each trace as the little-endian floats that
   * sushw reads. Those headers hold whole milliseconds, so the total is rounded and then shared.
   *
   * @param delays what each station adds, in seconds
   */
  public void writeStatics(Location folder, Stations stations, double[] delays) {
    if (statics) {
      folder
          .resolve(STATICS_FILE)
          .write(
              out -> {
                ByteBuffer row =
                    ByteBuffer.allocate(3 * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
                stations.each(
                    0,
                    stations.rows().table().traces(),
                    (t, source, receiver) -> {
                      boolean seismic = source >= 0;
                      double shot = seismic ? 1000 * delays[source] : 0;
                      float total =
                          seismic ? (float) Math.round(shot + 1000 * delays[receiver]) : 0;
                      float own = (float) Math.round(shot);
                      out.write(
                          row.clear().putFloat(own).putFloat(total - own).putFloat(total).array());
                    });
              });
    }
  }
}
