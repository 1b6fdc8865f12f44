package org.seisemble.method.gibbs;

import java.util.List;
import java.util.Optional;
import org.seisemble.core.Axis;
import org.seisemble.engine.frame.Layering;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.horizon.TraceMap;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Panel;
import org.seisemble.survey.stack.TiedStack;

/** Builds the stratigraphic frame. */
final class FrameStages {
  static final List<Class<?>> RECORDS = List.of(Frame.class);

  private FrameStages() {}

  /**
   * The age of every sample, in samples. Equal ages are the same bed, and ages never fall down a
   * trace.
   *
   * @param first the least age anywhere
   * @param last the greatest
   */
  record Frame(
      Axis time,
      List<Line> lines,
      TraceMap map,
      Optional<Layering> layering,
      double first,
      double last) {
    /** Returns a panel's ages as [trace][sample]. */
    float[][] ages(Panel panel) {
      float[][] ages = new float[panel.size()][time.count()];
      for (int j = 0; j < ages.length; j++) {
        int column = map.column(lines.get(panel.line()).positions()[panel.from() + j]);
        if (layering.isPresent()) {
          ages[j] =
              layering
                  .get()
                  .ages(
                      panel.line() * map.columns() + column,
                      time.first() / time.step(),
                      1,
                      time.count());
        } else {
          for (int i = 0; i < time.count(); i++) {
            ages[j][i] = i;
          }
        }
      }
      return ages;
    }
  }

  /** Returns the CPU time that {@link #run} is likely to take. */
  static double seconds(FrameInputs inputs, TiedStack section) {
    return 0;
  }

  static Frame run(FrameInputs inputs, TiedStack section, RunResources resources) {
    Axis time = section.traces().time();
    double first = 0;
    double last = time.count() - 1;
    if (inputs.layering().isPresent()) {
      first = Double.POSITIVE_INFINITY;
      last = Double.NEGATIVE_INFINITY;
      for (int row = 0; row < section.lines().size(); row++) {
        for (int position : section.lines().get(row).positions()) {
          int cell = row * inputs.map().columns() + inputs.map().column(position);
          float[] ends =
              inputs.layering().get().ages(cell, time.first() / time.step(), time.count() - 1, 2);
          first = Math.min(first, ends[0]);
          last = Math.max(last, ends[1]);
        }
      }
    }
    return new Frame(time, section.lines(), inputs.map(), inputs.layering(), first, last);
  }
}
