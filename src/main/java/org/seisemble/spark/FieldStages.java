package org.seisemble.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.stats.Statistic;

/**
 * Turns stored members into SEG-Y fields, on the executors.
 *
 * <p>The section is cut into slabs, and one task reads a slab of every member. So the quantiles are
 * exact, no sum depends on which task finished first, and memory does not grow with the survey.
 */
public final class FieldStages {
  /** The kind of piece that holds a member's traces. */
  public static final String MEMBER = "member";

  static final List<Class<?>> RECORDS = List.of(Plan.class, Slab.class, Export.class);

  private static final long VALUES_IN_A_SLAB = 1 << 23;

  /**
   * The traces that the members describe.
   *
   * @param source the input, whose trace headers the fields take
   * @param time the fields' time axis
   * @param panels for each panel in order, the input's trace number of each stored row
   * @param text lines for the textual header
   */
  public record Grid(SegyFile source, Axis time, int[][] panels, List<String> text) {}

  record Plan(
      Store store, Grid grid, List<Integer> members, List<Statistic> statistics, long slabValues) {}

  record Slab(int index, int panel, int from, int to) {}

  /** One file to write: a statistic, or else, where member is not -1, a member. */
  record Export(Location file, String name, int member) {}

  private final Cluster cluster;
  private final Plan plan;
  private final List<Slab> slabs;

  /** Works out statistics over some members. */
  public FieldStages(
      Cluster cluster, Store store, Grid grid, List<Integer> members, List<Statistic> statistics) {
    this(cluster, new Plan(store, grid, members, statistics, VALUES_IN_A_SLAB));
  }

  FieldStages(Cluster cluster, Plan plan) {
    this.cluster = cluster;
    this.plan = plan;
    slabs = slabs(plan);
    cluster.run("Statistics", plan, slabs, FieldStages::summarise);
  }

  /** Returns the name of a member's file within the result folder. */
  public static String memberFile(int member) {
    return String.format(Locale.ROOT, "members/%04d.sgy", member);
  }

  /** Writes each statistic, and on request each member, into a folder. */
  public void export(Location folder, boolean keepMembers) {
    List<Export> exports = new ArrayList<>();
    for (Statistic statistic : plan.statistics()) {
      exports.add(new Export(folder.resolve(statistic.name() + ".sgy"), statistic.name(), -1));
    }
    for (int member : keepMembers ? plan.members() : List.<Integer>of()) {
      exports.add(new Export(folder.resolve(memberFile(member)), "member " + member, member));
    }
    SegyExport.write(cluster, plan.store(), plan, exports, this::output, FieldStages::write);
  }

  /** Returns a statistic's traces in one panel, for a figure. */
  public float[][] read(Statistic statistic, int panel) {
    return slabs.stream()
        .filter(slab -> slab.panel() == panel)
        .flatMap(slab -> Arrays.stream(rows(plan, statistic.name(), slab)))
        .toArray(float[][]::new);
  }

  /** Removes the statistics from the store. */
  public void discard() {
    for (Slab slab : slabs) {
      plan.statistics().forEach(s -> file(plan, s.name(), slab).location().delete());
    }
  }

  private static List<Slab> slabs(Plan plan) {
    long perRow = (long) plan.members().size() * plan.grid().time().count();
    int rows = (int) Math.max(1, plan.slabValues() / perRow);
    List<Slab> slabs = new ArrayList<>();
    int[][] panels = plan.grid().panels();
    for (int panel = 0; panel < panels.length; panel++) {
      for (int from = 0; from < panels[panel].length; from += rows) {
        slabs.add(new Slab(slabs.size(), panel, from, Math.min(panels[panel].length, from + rows)));
      }
    }
    return slabs;
  }

  private static PieceFile file(Plan plan, String statistic, Slab slab) {
    return plan.store().file(new PieceId(statistic, 0, slab.index()));
  }

  private static float[][] rows(Plan plan, String statistic, Slab slab) {
    return file(plan, statistic, slab).rows(0, slab.to() - slab.from());
  }

  private static float[][] rows(Plan plan, int member, Slab slab) {
    return plan.store()
        .file(new PieceId(MEMBER, member, slab.panel()))
        .rows(slab.from(), slab.to());
  }

  private static Boolean summarise(Plan plan, Slab slab) {
    float[][][] members =
        plan.members().stream().map(member -> rows(plan, member, slab)).toArray(float[][][]::new);
    List<Statistic> statistics = plan.statistics();
    int samples = plan.grid().time().count();
    float[][][] fields = new float[statistics.size()][slab.to() - slab.from()][samples];
    float[] values = new float[members.length];
    for (int j = 0; j < slab.to() - slab.from(); j++) {
      for (int i = 0; i < samples; i++) {
        for (int m = 0; m < values.length; m++) {
          values[m] = members[m][j][i];
        }
        Arrays.sort(values);
        for (int s = 0; s < fields.length; s++) {
          fields[s][j][i] = (float) statistics.get(s).of(values);
        }
      }
    }
    for (int s = 0; s < fields.length; s++) {
      file(plan, statistics.get(s).name(), slab).write(fields[s]);
    }
    return true;
  }

  private SegyExport.Output output(Export export) {
    Grid grid = plan.grid();
    List<String> text = new ArrayList<>(List.of("Seisemble: " + export.name()));
    text.addAll(grid.text());
    int traces = Arrays.stream(grid.panels()).mapToInt(panel -> panel.length).sum();
    return new SegyExport.Output(export.file(), text, grid.time(), grid.source().feet(), traces);
  }

  private static void write(Plan plan, Export export, int from, int to, OutputStream out)
      throws IOException {
    Grid grid = plan.grid();
    try (TraceReader input = grid.source().reader()) {
      int before = 0;
      for (Slab slab : slabs(plan)) {
        int first = Math.max(0, from - before);
        int end = Math.min(slab.to() - slab.from(), to - before);
        before += slab.to() - slab.from();
        if (first < end) {
          float[][] rows =
              export.member() < 0
                  ? file(plan, export.name(), slab).rows(first, end)
                  : rows(
                      plan,
                      export.member(),
                      new Slab(slab.index(), slab.panel(), slab.from() + first, slab.from() + end));
          for (int j = 0; j < rows.length; j++) {
            int trace = grid.panels()[slab.panel()][slab.from() + first + j];
            SegyWriter.writeTrace(out, input.header(trace), grid.time(), rows[j]);
          }
        }
      }
    }
  }
}
