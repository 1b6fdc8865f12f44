package org.seisemble.method.dix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.job.Value;
import org.seisemble.spark.FieldStages;

/** Writes the SEG-Y results on executors, one task a file. */
final class FieldOutput {
  enum Kind {
    MEAN("interval velocity, m/s"),
    STD("deviation of interval velocity, m/s"),
    P10("P10 of interval velocity, m/s"),
    P50("P50 of interval velocity, m/s"),
    P90("P90 of interval velocity, m/s"),
    RMS("predicted rms velocity, m/s"),
    DEPTH("depth of each time, m"),
    DEPTH_STD("deviation of the depth of each time, m"),
    MEAN_IN_DEPTH("interval velocity against depth; a millisecond stands for a metre");

    private final String meaning;

    Kind(String meaning) {
      this.meaning = meaning;
    }
  }

  /** One file. The member is -1 for a statistic. */
  record File(Kind kind, int member) {
    String name() {
      return member < 0 ? Value.spelling(kind) + ".sgy" : FieldStages.memberFile(member);
    }
  }

  /** What the tasks share. The depths are in thousands of metres, as SEG-Y has them. */
  record Shared(Profiles.Stored stored, Grid grid, Axis time, Axis depths, Location folder) {}

  private FieldOutput() {}

  static List<File> files(boolean inDepth, List<Integer> members) {
    return Stream.concat(
            Arrays.stream(Kind.values())
                .filter(kind -> inDepth || kind.compareTo(Kind.DEPTH) < 0)
                .map(kind -> new File(kind, -1)),
            members.stream().map(member -> new File(Kind.MEAN, member)))
        .toList();
  }

  static Boolean write(Shared shared, File file) {
    Grid grid = shared.grid;
    Axis axis = file.kind == Kind.MEAN_IN_DEPTH ? shared.depths : shared.time;
    Profiles profiles = new Profiles(shared.stored, file.member);
    shared
        .folder
        .resolve(file.name())
        .write(
            out -> {
              out.write(
                  SegyWriter.fileHeader(
                      List.of("Seisemble: " + file.kind.meaning),
                      axis,
                      grid.file().stream().anyMatch(SegyFile::feet)));
              try (TraceReader headers =
                  grid.file().isEmpty() ? null : grid.file().get(0).reader()) {
                for (int k = 0; k < grid.sites().count(); k++) {
                  float[] trace =
                      trace(
                          file.kind,
                          profiles.at(grid.sites().inlines()[k], grid.sites().cdps()[k]),
                          axis);
                  SegyWriter.writeTrace(
                      out,
                      headers == null ? grid.header(k) : headers.header(grid.traces()[k]),
                      axis,
                      Arrays.copyOf(trace, axis.count()));
                }
              }
            });
    return true;
  }

  private static float[] trace(Kind kind, Profiles.Profile profile, Axis axis) {
    return switch (kind) {
      case MEAN, P50 -> profile.velocity(0);
      case STD -> profile.deviation();
      case P10 -> profile.velocity(-Columns.P90);
      case P90 -> profile.velocity(Columns.P90);
      case RMS -> profile.rms();
      case DEPTH -> profile.depth();
      case DEPTH_STD -> profile.depthDeviation();
      case MEAN_IN_DEPTH -> inDepth(profile.velocity(0), profile.depth(), axis);
    };
  }

  /** The last velocity holds below the last time. */
  private static float[] inDepth(float[] velocity, float[] tops, Axis depths) {
    float[] trace = new float[depths.count()];
    for (int k = 0, i = 0; k < trace.length; k++) {
      while (i + 1 < tops.length && tops[i + 1] <= 1000 * depths.at(k)) {
        i++;
      }
      trace[k] = velocity[i];
    }
    return trace;
  }
}
