package org.seisemble.study.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.numeric.Traces;
import org.seisemble.study.Notes;
import org.seisemble.study.Wording;
import org.seisemble.study.job.Job;
import org.seisemble.study.job.Key;
import org.seisemble.study.job.Value;
import org.seisemble.study.stack.Line;
import org.seisemble.study.stack.Stack;
import org.seisemble.study.stack.StackReader;
import org.seisemble.study.stack.TraceWindow;

/**
 * A low-frequency model that stands in for the wells' trend. It may be coarser than the section:
 * each trace takes the nearest of the model's, and times are interpolated.
 *
 * @param model the model's file, on its own time axis
 * @param time the axis that is inverted
 * @param traces for each of the section's lines and traces, the model's trace
 */
record TrendInput(TraceWindow model, Axis time, int[][] traces) {
  static final Key<Location> FILE = Key.of("input.trend", Value::file);

  private static final int SAMPLE_TRACES = 50;

  static TrendInput read(Job job, Stack section, Axis time, Notes notes) {
    Stack model = StackReader.whole(job, SegyFile.open(job.get(FILE), ReadOptions.DEFAULT), notes);
    Axis own = model.recorded();
    if (own.first() > section.window().first() + own.step()
        || own.last() < section.window().last() - own.step()) {
      throw uncovered(
          job,
          "runs from "
              + Wording.span(own)
              + ", and the window from "
              + Wording.span(section.window()));
    }
    int[][] traces = new int[section.lines().size()][];
    for (int k = 0; k < traces.length; k++) {
      Line wanted = section.lines().get(k);
      Line line = model.lines().get(model.nearestLine(wanted.inline()));
      if (model.volume() != section.volume()
          || !model.spans(wanted.inline())
          || !Arrays.stream(wanted.positions()).allMatch(line::spans)) {
        throw uncovered(
            job,
            "does not span the section's "
                + section.position()
                + (section.volume() ? " on inline " + wanted.inline() : ""));
      }
      traces[k] =
          Arrays.stream(wanted.positions()).map(at -> line.traces()[line.nearest(at)]).toArray();
    }
    return new TrendInput(new TraceWindow(model.file(), own), time, traces);
  }

  private static InputException uncovered(Job job, String problem) {
    return job.fault(
        FILE, "the model " + problem, "Give a model that covers the section, or narrow the window");
  }

  float[][] values(Panel panel) {
    return values(Arrays.copyOfRange(traces[panel.line()], panel.from(), panel.to()));
  }

  float[] at(PlacedWell well) {
    return values(new Panel(well.line(), well.trace(), well.trace() + 1))[0];
  }

  /** Returns traces from all over the model. */
  List<float[]> sample() {
    int[] all = Arrays.stream(traces).flatMapToInt(Arrays::stream).toArray();
    return List.of(
        values(
            IntStream.range(0, SAMPLE_TRACES)
                .map(k -> all[(int) ((long) k * all.length / SAMPLE_TRACES)])
                .toArray()));
  }

  private float[][] values(int[] indices) {
    float[][] stored = model.read(indices);
    float[][] values = new float[indices.length][time.count()];
    for (int j = 0; j < indices.length; j++) {
      for (int i = 0; i < time.count(); i++) {
        values[j][i] = Traces.at(stored[j], (float) model.time().indexOf(time.at(i)));
        if (!(values[j][i] > 0)) {
          throw new InputException(
              model.file().location() + ", trace " + (indices[j] + 1),
              "the model is not above zero at " + Wording.time(time.at(i)),
              "Give velocities or impedances that cover the window");
        }
      }
    }
    return values;
  }
}
