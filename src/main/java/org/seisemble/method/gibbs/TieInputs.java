package org.seisemble.method.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.gibbs.block.Noise;
import org.seisemble.engine.poststack.Calibration;
import org.seisemble.engine.well.SectionTie;
import org.seisemble.engine.well.TieProblem;
import org.seisemble.engine.well.TiedDepth;
import org.seisemble.engine.well.TiedLog;
import org.seisemble.engine.well.WaveletShape;
import org.seisemble.job.Job;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;
import org.seisemble.survey.stack.BalancedTraces;
import org.seisemble.survey.stack.PlacedWell;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.StackWells;
import org.seisemble.survey.stack.TraceSample;
import org.seisemble.survey.stack.TraceWindow;
import org.seisemble.survey.well.Well;

/**
 * A job's wells and wavelet, tied to its traces.
 *
 * @param heldBack the tie on samples that it never saw; empty where no well ties
 */
public record TieInputs(
    StackWells wells,
    TieProblem problem,
    Calibration calibration,
    Optional<SectionTie.HeldBack> heldBack,
    BalancedTraces traces) {
  /**
   * Reflectors just outside the window show inside it. So this much more is inverted at each end,
   * where the file has it, and is then cut off. A wavelet from the data reaches further.
   */
  private static final double PADDING_SECONDS = 0.06;

  private static final double LONG_PADDING_SECONDS = 0.16;

  /** Returns the wells with their tied logs. */
  List<PlacedWell> tied() {
    return IntStream.range(0, wells.entries().size())
        .mapToObj(
            w -> wells.entries().get(w).place().withLog(calibration.tie().wells().get(w).log()))
        .toList();
  }

  String name(int well) {
    return wells.entries().get(well).place().name();
  }

  static TieInputs read(Job job, Stack stack, Geometry geometry, Notes notes) {
    WaveletShape shape = WaveletInputs.read(job, stack.window().step(), notes);
    Axis time =
        stack.padded(
            shape instanceof WaveletShape.FromData ? LONG_PADDING_SECONDS : PADDING_SECONDS);
    int margin = (int) Math.ceil((job.get(GibbsKeys.MAX_SHIFT) + PADDING_SECONDS) / time.step());
    StackWells wells =
        StackWells.read(
            job,
            new StackWells.Keys(GibbsKeys.WELLS, GibbsKeys.PROPERTY),
            stack,
            geometry,
            time,
            margin,
            notes);
    TraceWindow window = new TraceWindow(stack.file(), time);
    TraceSample sample = TraceSample.read(stack, window, notes);
    int first = (int) Math.round(time.indexOf(stack.window().first()));
    boolean[] counted = new boolean[time.count()];
    Arrays.fill(counted, first, first + stack.window().count(), true);
    TieProblem problem =
        new TieProblem(
            sample.live(),
            wells.entries().stream()
                .map(
                    well ->
                        new TieProblem.WellAndTrace(
                            well.coarse(),
                            well.fine(),
                            well.place()
                                .along(
                                    at ->
                                        window
                                            .read(
                                                new int[] {
                                                  stack.lines().get(at.line()).traces()[at.trace()]
                                                })[0])))
                .toList(),
            counted,
            time.step(),
            new TieProblem.Settings(
                shape,
                job.find(GibbsKeys.PHASE).map(Math::toRadians),
                (int) (job.get(GibbsKeys.MAX_SHIFT) / time.step() + 1e-6),
                job.get(GibbsKeys.MAX_STRETCH),
                job.get(GibbsKeys.BALANCE),
                job.has(GibbsKeys.WAVELET) || job.has(GibbsKeys.SCALE)));
    Calibration calibration =
        Calibration.of(
            problem,
            sample.patches(),
            new Calibration.Stated(
                job.find(GibbsKeys.SNR).map(snr -> 1 / snr),
                job.find(GibbsKeys.SCALE),
                job.has(GibbsKeys.WAVELET),
                job.get(GibbsKeys.SAMPLER) == GibbsKeys.Sampler.BLOCK));
    TieInputs ties =
        new TieInputs(
            wells,
            problem,
            calibration,
            calibration.tie().heldBack(problem),
            new BalancedTraces(window, calibration.tie().balance()));
    WaveletInputs.describe(job, problem, calibration, notes);
    ties.describeNoise(job, notes);
    IntStream.range(0, wells.entries().size()).forEach(well -> ties.describe(well, notes));
    return ties;
  }

  private void describeNoise(Job job, Notes notes) {
    Noise noise = calibration.noise();
    double left = calibration.unexplained();
    String stated =
        "gibbs.snr says that "
            + Wording.percent(noise.total())
            + " of the data's energy is noise, but the wells leave ";
    if (!job.has(GibbsKeys.SNR)) {
      notes.say(
          Wording.format(
              "Noise is %s of the data's energy, from %s%s.",
              Wording.percent(noise.total()),
              heldBack.isPresent() && !Calibration.muchMore(left, noise.total())
                  ? "the ties"
                  : "the differences between neighbouring traces",
              noise.coherent() > 0
                  ? ": "
                      + Wording.percent(noise.white())
                      + " random and "
                      + Wording.percent(noise.coherent())
                      + " coherent"
                  : ""));
    } else if (Calibration.muchMore(left, noise.total())) {
      notes.warn(
          stated
              + Wording.percent(left)
              + " unexplained. The error bars are likely too narrow; without the key, the noise comes from the wells.");
    } else if (Calibration.muchMore(noise.total(), left)) {
      notes.warn(
          stated
              + "only "
              + Wording.percent(left)
              + " unexplained. The result has less detail than the data allow.");
    }
  }

  private void describe(int index, Notes notes) {
    TiedLog well = calibration.tie().wells().get(index);
    String name = name(index);
    if (!well.tied()) {
      notes.warn(name + " could not be tied: its trace is dead, or its log is short or constant.");
      return;
    }
    double correlation = well.match().correlation();
    notes.say(
        Wording.format(
            "%s ties by %.2f, and by %.2f on held-back samples. Its log is delayed by %.1f ms, and its velocities change by up to %.1f%%.",
            name,
            correlation,
            heldBack.orElseThrow().wells().get(index).correlation(),
            1000 * problem.interval() * well.shift(),
            100 * well.stretch()));
    if (correlation < SectionTie.POOR) {
      notes.warn(
          Wording.format(
              "%s ties poorly: its synthetic correlates with the data by %.2f. Check its position, its times and the wavelet. A long log often ties better in part: set window.start and window.end around the target.",
              name, correlation));
    }
    if (well.shift() != 0 && Math.abs(well.shift()) >= 0.99 * problem.settings().mostShift()) {
      notes.warn(
          name + " needs the largest shift allowed. Check its times, or raise gibbs.max-shift.");
    }
  }

  /** Returns the tied times of some measured depths in a well; none for a log that came in time. */
  List<TiedDepth> depths(int index, Function<Well, double[]> measured) {
    return wells
        .entries()
        .get(index)
        .source()
        .map(
            well ->
                TiedDepth.of(
                    well.log(), measured.apply(well), calibration.tie(), index, traces.time()))
        .orElse(List.of());
  }
}
