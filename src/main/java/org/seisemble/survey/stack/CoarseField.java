package org.seisemble.survey.stack;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.numeric.Bracket;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;

/**
 * A model in SEG-Y, on a section's traces and samples. It may be coarser than the section, and end
 * within one of its own steps of the section's ends: values are interpolated linearly.
 *
 * @param model the model's file, on its own time axis
 * @param own the model's lines
 * @param time the axis that is inverted
 * @param wanted the section's lines
 * @param positive whether a zero is a hole in it
 */
public record CoarseField(
    TraceWindow model, List<Line> own, Axis time, List<Line> wanted, boolean positive) {

  private static final int CHECKED_AT_ONCE = 512;

  /** Reads every trace that the section needs once, so that a hole is found before the run. */
  public static CoarseField read(
      Job job, Key<Location> key, Stack section, Axis time, boolean positive, Notes notes) {
    Stack model = StackReader.whole(job, SegyKeys.openOther(job, key), notes);
    Axis own = model.recorded();
    if (own.first() > section.window().first() + own.step()
        || own.last() < section.window().last() - own.step()) {
      throw uncovered(
          job,
          key,
          "runs from "
              + Wording.span(own)
              + ", and the window from "
              + Wording.span(section.window()));
    }
    var trend =
        new CoarseField(
            new TraceWindow(model.file(), own), model.lines(), time, section.lines(), positive);
    for (int k = 0; k < section.lines().size(); k++) {
      Line wanted = section.lines().get(k);
      int[] nearest = model.lines().get(model.nearestLine(wanted.inline())).positions();
      if (model.volume() != section.volume()
          || !reaches(trend.inlines(), wanted.inline())
          || !Arrays.stream(wanted.positions()).allMatch(at -> reaches(nearest, at))) {
        throw uncovered(
            job,
            key,
            "does not span the section's "
                + section.position()
                + (section.volume() ? " on inline " + wanted.inline() : ""));
      }
      for (int from = 0; from < wanted.size(); from += CHECKED_AT_ONCE) {
        trend.values(new Panel(k, from, Math.min(wanted.size(), from + CHECKED_AT_ONCE)));
      }
    }
    return trend;
  }

  private static boolean reaches(int[] numbers, int number) {
    int last = numbers.length - 1;
    double step = Math.abs((double) numbers[last] - numbers[0]) / Math.max(1, last);
    return number >= Math.min(numbers[0], numbers[last]) - step
        && number <= Math.max(numbers[0], numbers[last]) + step;
  }

  private static InputException uncovered(Job job, Key<Location> key, String problem) {
    return job.fault(
        key, "the model " + problem, "Give a model that covers the section, or narrow the window");
  }

  public float[][] values(Panel panel) {
    Line line = wanted.get(panel.line()).slice(panel.from(), panel.to());
    Bracket across = Bracket.of(inlines(), line.inline());
    float[][] values = along(own.get(across.before()), line.positions());
    if (across.after() != across.before()) {
      float[][] next = along(own.get(across.after()), line.positions());
      Arrays.setAll(values, j -> across.mix(values[j], next[j]));
    }
    return values;
  }

  private int[] inlines() {
    return own.stream().mapToInt(Line::inline).toArray();
  }

  private float[][] along(Line line, int[] positions) {
    List<Bracket> brackets =
        Arrays.stream(positions).mapToObj(at -> Bracket.of(line.positions(), at)).toList();
    int[] needed =
        brackets.stream()
            .flatMapToInt(b -> IntStream.of(b.before(), b.after()))
            .distinct()
            .sorted()
            .toArray();
    float[][] traces = resampled(Arrays.stream(needed).map(j -> line.traces()[j]).toArray());
    return brackets.stream()
        .map(
            b ->
                b.mix(
                    traces[Arrays.binarySearch(needed, b.before())],
                    traces[Arrays.binarySearch(needed, b.after())]))
        .toArray(float[][]::new);
  }

  private float[][] resampled(int[] indices) {
    float[][] stored = model.read(indices);
    float[][] values = new float[indices.length][time.count()];
    for (int j = 0; j < indices.length; j++) {
      for (int i = 0; i < time.count(); i++) {
        values[j][i] = Traces.at(stored[j], (float) model.time().indexOf(time.at(i)));
        if (positive ? !(values[j][i] > 0) : values[j][i] < 0) {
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
