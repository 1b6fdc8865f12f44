package org.seisemble.study.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.numeric.Traces;
import org.seisemble.study.JobKeys;
import org.seisemble.study.Notes;
import org.seisemble.study.SegyKeys;
import org.seisemble.study.Wording;
import org.seisemble.study.job.Job;
import org.seisemble.study.stack.Line;
import org.seisemble.study.stack.Stack;
import org.seisemble.study.stack.StackReader;
import org.seisemble.study.stack.TraceWindow;

/** A Gibbs job's inputs, read, checked against each other and tied. */
record GibbsInputs(Stack stack, Property property, Calibration calibration, Inversion inversion) {
  /**
   * Reflectors just outside the window show inside it. So this much more is inverted at each end,
   * where the file has it, and is then cut off.
   */
  private static final double PADDING_SECONDS = 0.06;

  private static final int SAMPLE_TRACES = 300;

  static GibbsInputs read(Job job, Notes notes) {
    Stack stack = StackReader.read(job, SegyKeys.open(job, GibbsKeys.SECTION), notes);
    Axis time = stack.padded(PADDING_SECONDS);
    TraceWindow traces = new TraceWindow(stack.file(), time);
    int margin = (int) Math.ceil((job.get(GibbsKeys.MAX_SHIFT) + PADDING_SECONDS) / time.step());
    WellInput.Wells wells =
        WellInput.read(job, stack, time.slice(-margin, time.count() + margin), notes);
    Calibration calibration =
        Calibration.of(job, stack, traces, wells.placed(), sample(stack, traces), notes);
    List<PlacedWell> tied = calibration.wells().stream().map(TiedWell::well).toList();
    Levels levels =
        LevelChoice.read(job, tied.stream().map(PlacedWell::log).toList(), wells.property(), notes);
    Inversion inversion =
        new Inversion(
            traces,
            stack.window(),
            stack.lines(),
            calibration.wavelet(),
            calibration.noiseShare(),
            levels,
            tied,
            job.get(GibbsKeys.WELL_TOLERANCE),
            job.get(JobKeys.SEED));
    return new GibbsInputs(stack, wells.property(), calibration, inversion);
  }

  /** Returns live traces from all over the stack. */
  private static List<double[]> sample(Stack stack, TraceWindow traces) {
    int every = Math.max(1, stack.traces() / SAMPLE_TRACES);
    List<double[]> live = new ArrayList<>();
    int[] chosen = stack.lines().stream().map(Line::traces).flatMapToInt(Arrays::stream).toArray();
    for (int k = 0; k < chosen.length; k += every) {
      float[] trace = traces.read(new int[] {chosen[k]})[0];
      if (Traces.energy(trace) > 0) {
        live.add(Traces.widen(trace));
      }
    }
    if (live.isEmpty()) {
      throw new InputException(
          stack.file().location().name(),
          "the traces are dead, zero or not finite from " + Wording.span(stack.window()),
          "Choose a window that has data");
    }
    return live;
  }
}
