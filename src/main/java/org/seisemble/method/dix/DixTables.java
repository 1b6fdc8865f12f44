package org.seisemble.method.dix;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.engine.dix.solve.CmpProfile;
import org.seisemble.io.Location;
import org.seisemble.io.segy.Domain;
import org.seisemble.method.velan.VelanStages;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.SegyExport;
import org.seisemble.survey.horizon.HorizonDepths;
import org.seisemble.survey.picks.CmpGrid;
import org.seisemble.survey.picks.IntervalField;
import org.seisemble.survey.picks.Sites;

/** Writes a Dix inversion's tables, and its SEG-Y fields on executors. */
final class DixTables {
  static final String FLAGGED = "flagged.csv";
  private static final int TRIAL_CMPS = 100;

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

    float[] trace(CmpProfile profile, Axis axis) {
      return switch (this) {
        case MEAN, P50 -> profile.velocity(0);
        case STD -> profile.deviation();
        case P10 -> profile.velocity(-CmpProfile.P90);
        case P90 -> profile.velocity(CmpProfile.P90);
        case RMS -> profile.rms();
        case DEPTH -> profile.depth();
        case DEPTH_STD -> profile.depthDeviation();
        case MEAN_IN_DEPTH -> profile.inDepth(axis);
      };
    }
  }

  /** One file. The member is -1 for a statistic. */
  record File(Kind kind, int member) {
    String name() {
      String statistic = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
      return member < 0 ? statistic + ".sgy" : FieldStages.memberFile(member);
    }
  }

  /** What the tasks share. The depths are in thousands of metres, as SEG-Y has them. */
  record Fields(IntervalField field, CmpGrid grid, Axis time, Axis depths) {}

  private DixTables() {}

  private static List<File> files(DixSolverInputs solver, List<Integer> members) {
    var kinds = EnumSet.range(Kind.MEAN, solver.depthStep() > 0 ? Kind.MEAN_IN_DEPTH : Kind.RMS);
    var kept = members.stream().filter(m -> solver.keepMembers()).map(m -> new File(Kind.MEAN, m));
    return Stream.concat(kinds.stream().map(kind -> new File(kind, -1)), kept).toList();
  }

  static List<String> names(DixInputs inputs) {
    List<String> names =
        new ArrayList<>(inputs.gathers().map(VelanStages::files).orElse(List.of()));
    List<Integer> members = IntStream.range(0, inputs.solver().members()).boxed().toList();
    files(inputs.solver(), members).forEach(file -> names.add(file.name()));
    names.add(FLAGGED);
    if (!inputs.solver().horizons().isEmpty()) {
      names.add(HorizonDepths.FILE);
    }
    return names;
  }

  static void write(DixInputs inputs, DixResult result, RunResources resources) {
    Location folder = resources.folder();
    Axis depths = inputs.solver().depthStep() > 0 ? depths(inputs, result.field()) : inputs.time();
    var fields = new Fields(result.field(), result.picks().grid(), inputs.time(), depths);
    List<File> files = files(inputs.solver(), result.members());
    SegyExport.write(
        resources.cluster(),
        resources.store(),
        fields,
        files,
        file ->
            fields.grid.output(
                folder.resolve(file.name()), "Seisemble: " + file.kind.meaning, axis(fields, file)),
        DixTables::writeField);
    Sites sites = result.picks().source().sites();
    List<Sites.Row> rows =
        result.fit().flags().stream()
            .map(flag -> new Sites.Row(flag.site(), flag.time(), flag.velocity(), flag.weight()))
            .toList();
    sites.write(folder.resolve(FLAGGED), rows, "velocity", "weight");
    if (!result.horizons().isEmpty()) {
      HorizonDepths.write(folder, result.horizons(), sites.volume());
    }
  }

  /** The depths reach the last time at the deepest of some CMPs. */
  private static Axis depths(DixInputs inputs, IntervalField field) {
    Sites sites = field.nodes().sites();
    IntFunction<CmpProfile> profiles = field.at(sites);
    double deepest = 0;
    for (long n = 0; n < TRIAL_CMPS; n++) {
      float[] depth = profiles.apply((int) (n * sites.count() / TRIAL_CMPS)).depth();
      deepest = Math.max(deepest, depth[inputs.time().count() - 1]);
    }
    double step = inputs.solver().depthStep();
    return new Axis(0, step / 1000, (int) (deepest / step) + 2);
  }

  private static Axis axis(Fields fields, File file) {
    return file.kind == Kind.MEAN_IN_DEPTH ? fields.depths : fields.time;
  }

  private static void writeField(Fields fields, File file, int from, int to, OutputStream out)
      throws IOException {
    Axis axis = axis(fields, file);
    IntervalField field = file.member < 0 ? fields.field : fields.field.member(file.member);
    IntFunction<CmpProfile> profiles = field.at(fields.grid.sites());
    fields.grid.write(
        out,
        from,
        to,
        axis,
        file.kind == Kind.MEAN_IN_DEPTH ? Domain.DEPTH : Domain.TIME,
        k -> file.kind.trace(profiles.apply(k), axis));
  }
}
