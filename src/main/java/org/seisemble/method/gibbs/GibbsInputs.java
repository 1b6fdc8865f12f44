package org.seisemble.method.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.StackReader;
import org.seisemble.survey.stack.TraceWindow;

/** A Gibbs job's inputs, read, checked against each other and tied. */
record GibbsInputs(
    Stack stack,
    Property property,
    Calibration calibration,
    Optional<TrendInput> trend,
    Inversion inversion) {
  /**
   * Reflectors just outside the window show inside it. So this much more is inverted at each end,
   * where the file has it, and is then cut off.
   */
  private static final double PADDING_SECONDS = 0.06;

  static GibbsInputs read(Job job, Notes notes) {
    Stack stack = StackReader.read(job, SegyKeys.open(job, GibbsKeys.SECTION), notes);
    Axis time = stack.padded(PADDING_SECONDS);
    int margin = (int) Math.ceil((job.get(GibbsKeys.MAX_SHIFT) + PADDING_SECONDS) / time.step());
    WellInput.Wells wells =
        WellInput.read(job, stack, time.slice(-margin, time.count() + margin), notes);
    Optional<TrendInput> trend =
        job.find(TrendInput.FILE).map(file -> TrendInput.read(job, stack, time, notes));
    Calibration calibration =
        Calibration.of(job, stack, new TraceWindow(stack.file(), time), wells.placed(), notes);
    List<PlacedWell> tied = calibration.wells().stream().map(TiedWell::well).toList();
    List<float[]> model = trend.map(TrendInput::sample).orElse(List.of());
    Levels levels =
        LevelChoice.read(
            job,
            tied.isEmpty()
                ? LevelChoice.aboutTrend(model, calibration.reflectivity())
                : tied.stream().map(PlacedWell::log).toList(),
            !tied.isEmpty(),
            wells.property(),
            notes);
    checkUnit(job, model, levels, wells.property());
    Inversion inversion =
        new Inversion(
            calibration.traces(),
            stack.window(),
            stack.lines(),
            calibration.wavelet(),
            calibration.noise().total(),
            levels,
            tied,
            job.get(GibbsKeys.WELL_TOLERANCE),
            job.get(JobKeys.SEED));
    return new GibbsInputs(stack, wells.property(), calibration, trend, inversion);
  }

  private static void checkUnit(Job job, List<float[]> model, Levels levels, Property property) {
    double mean =
        model.stream()
            .flatMapToDouble(trace -> Arrays.stream(Traces.widen(trace)))
            .average()
            .orElse(levels.min());
    boolean inside = mean >= levels.min() && mean <= levels.max();
    if (!inside || (!model.isEmpty() && !property.plausible.holds(mean))) {
      throw job.fault(
          TrendInput.FILE,
          "the model's values, near "
              + Wording.digits(mean, 3)
              + (inside ? ", are not those of rocks" : ", lie outside the levels"),
          "Give " + property.noun + " in " + property.unit);
    }
  }
}
