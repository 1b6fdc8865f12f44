package org.seisemble.survey.stack;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.job.Job;
import org.seisemble.survey.SegyKeys;

/** The times that a file's traces span, and the part of them that a job asks for. */
public final class TimeAxes {
  private TimeAxes() {}

  /** Throws the input error for a file with no traces. */
  public static void requireTraces(SegyFile file) {
    if (file.traces() == 0) {
      throw new InputException(
          file.location().name(), "it has headers but no traces", "Export or copy the file again");
    }
  }

  /** Returns the axis that holds every trace, given the range of their first times. */
  public static Axis recorded(
      SegyFile file, Optional<Double> statedInterval, DoubleSummaryStatistics delays) {
    double interval = statedInterval.orElse(file.intervalMicroseconds() / 1e6);
    if (interval <= 0) {
      throw new InputException(
          file.location().name(),
          "it states no sample interval",
          "Set segy.interval, such as 4 ms");
    }
    double spread = Math.rint((delays.getMax() - delays.getMin()) / interval);
    return new Axis(delays.getMin(), interval, (int) Math.min(1e9, file.samples() + spread));
  }

  /** Returns the job's part of that axis. */
  public static Axis window(Job job, SegyFile file, Axis recorded) {
    double start = job.find(SegyKeys.START).orElse(recorded.first());
    double end = job.find(SegyKeys.END).orElse(recorded.last());
    int from = (int) Math.max(0, Math.ceil(recorded.indexOf(start) - 1e-6));
    int to = (int) Math.min(recorded.count(), Math.floor(recorded.indexOf(end) + 1e-6) + 1);
    if ((long) to - from < 2) {
      throw new InputException(
          file.location().name(),
          Wording.format(
              "the window from %s to %s holds fewer than two samples of traces that run from %s",
              Wording.time(start), Wording.time(end), Wording.span(recorded)),
          "Correct window.start and window.end");
    }
    Axis window = recorded.slice(from, to);
    SegyWriter.requireWritable(window);
    return window;
  }
}
