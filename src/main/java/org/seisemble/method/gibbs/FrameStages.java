package org.seisemble.method.gibbs;

import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.frame.AgeScale;
import org.seisemble.engine.frame.Layering;
import org.seisemble.engine.frame.PatchGrid;
import org.seisemble.engine.frame.PatchGrid.Patch;
import org.seisemble.engine.frame.PatchTies;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.Store;
import org.seisemble.survey.horizon.TraceMap;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Panel;
import org.seisemble.survey.stack.TiedStack;

/** Builds the stratigraphic frame. */
final class FrameStages {
  static final List<Class<?>> RECORDS = List.of(Frame.class, FrameTasks.class);

  private static final double SECONDS_A_SAMPLE = 1e-6;

  private FrameStages() {}

  /**
   * The age of every sample, in samples. Equal ages are the same bed, and ages never fall down a
   * trace.
   *
   * @param first no age is less
   * @param last no age is greater
   */
  record Frame(List<Line> lines, TraceMap map, Source source, double first, double last) {
    /** Returns a panel's ages as [trace][sample]. */
    float[][] ages(Panel panel) {
      int[] columns = new int[panel.size()];
      for (int j = 0; j < columns.length; j++) {
        columns[j] = map.column(lines.get(panel.line()).positions()[panel.from() + j]);
      }
      return source.ages(panel.line(), columns);
    }
  }

  /** Gives the ages in some columns of one row of the map. */
  sealed interface Source {
    float[][] ages(int row, int[] columns);
  }

  /** Ages that are worked out from horizons when they are asked for. */
  record Picked(Layering layering, int width, Axis time) implements Source {
    @Override
    public float[][] ages(int row, int[] columns) {
      float[][] ages = new float[columns.length][];
      for (int j = 0; j < ages.length; j++) {
        ages[j] =
            layering.ages(row * width + columns[j], time.first() / time.step(), 1, time.count());
      }
      return ages;
    }
  }

  /** Ages that are stored by patch, and fade from one patch to the next where they overlap. */
  record Derived(Store store, List<Patch> patches, List<AgeScale> scales, int samples)
      implements Source {
    @Override
    public float[][] ages(int row, int[] columns) {
      float[][] ages = new float[columns.length][samples];
      for (int p = 0; p < patches.size(); p++) {
        if (columns.length > 0 && patches.get(p).rows().share(row) > 0) {
          add(p, row, columns, ages);
        }
      }
      return ages;
    }

    private void add(int p, int row, int[] columns, float[][] ages) {
      Patch patch = patches.get(p);
      int end = columns[columns.length - 1];
      int from = Math.max(patch.columns().from(), Math.min(columns[0], end));
      int to = Math.min(patch.columns().to(), Math.max(columns[0], end) + 1);
      if (from >= to) {
        return;
      }
      float[][] stored = store.file(piece(p)).rows(patch.index(row, from), patch.index(row, to));
      for (int j = 0; j < columns.length; j++) {
        float share = patch.rows().share(row) * patch.columns().share(columns[j]);
        if (share > 0) {
          float[] own = scales.get(p).apply(stored[columns[j] - from]);
          for (int i = 0; i < samples; i++) {
            ages[j][i] += share * own[i];
          }
        }
      }
    }
  }

  /** Returns the CPU time that {@link #run} is likely to take. */
  static double seconds(FrameInputs inputs, TiedStack section) {
    return inputs.fromHorizons()
        ? 0
        : SECONDS_A_SAMPLE
            * section.traces().time().count()
            * patches(inputs.map()).stream().mapToLong(Patch::size).sum();
  }

  static Frame run(FrameInputs inputs, TiedStack section, RunResources resources) {
    return inputs.layering().isPresent()
        ? picked(inputs.layering().get(), inputs.map(), section)
        : derived(inputs.map(), section, resources);
  }

  private static Frame picked(Layering layering, TraceMap map, TiedStack section) {
    Axis time = section.traces().time();
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < section.lines().size(); row++) {
      for (int position : section.lines().get(row).positions()) {
        int cell = row * map.columns() + map.column(position);
        float[] ends = layering.ages(cell, time.first() / time.step(), time.count() - 1, 2);
        first = Math.min(first, ends[0]);
        last = Math.max(last, ends[1]);
      }
    }
    return new Frame(section.lines(), map, new Picked(layering, map.columns(), time), first, last);
  }

  private static Frame derived(TraceMap map, TiedStack section, RunResources resources) {
    List<Patch> patches = patches(map);
    Store store = resources.store();
    List<PatchTies.Outline> outlines =
        resources
            .runner()
            .runAll(
                "Following beds",
                new FrameTasks(section.traces(), section.lines(), map, patches),
                IntStream.range(0, patches.size()).mapToObj(FrameStages::piece).toList(),
                PatchTies.Outline.class,
                FrameTasks::flatten);
    List<AgeScale> scales =
        PatchTies.scales(patches, outlines, (p, k) -> store.file(piece(p)).rows(k, k + 1)[0]);
    float first = Float.POSITIVE_INFINITY;
    float last = Float.NEGATIVE_INFINITY;
    for (int p = 0; p < patches.size(); p++) {
      float[] ends = scales.get(p).apply(outlines.get(p).ends());
      first = Math.min(first, ends[0]);
      last = Math.max(last, ends[1]);
    }
    Source source = new Derived(store, patches, scales, section.traces().time().count());
    // Blending patches rounds, and may pass an end by a few last bits.
    double slack = patches.size() == 1 ? 0 : 0.01;
    return new Frame(section.lines(), map, source, first - slack, last + slack);
  }

  private static List<Patch> patches(TraceMap map) {
    return PatchGrid.of(map.inlines().length, map.columns());
  }

  private static PieceId piece(int patch) {
    return new PieceId("frame", 0, patch);
  }
}
