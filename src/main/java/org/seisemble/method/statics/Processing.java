package org.seisemble.method.statics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.engine.statics.solve.Phases;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.io.Location;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.PrestackKeys;
import org.seisemble.survey.picks.PickInput;

/**
 * How raw traces become the working ones that are correlated.
 *
 * @param picks the velocities for moveout; empty where it has been removed
 * @param decimation how many of the file's samples make a working one
 * @param equalize whether each working trace is scaled to the same rms
 * @param phases the knots of a frequency-dependent phase, in cycles a sample of the file
 */
record Processing(
    Gathers gathers,
    Spread spread,
    Conditioner.Settings conditioning,
    List<VelocityFunction> picks,
    double mostStretch,
    int decimation,
    boolean equalize,
    Phases phases) {
  /** A working trace keeps at least this many samples in its rms period. */
  private static final double PERIOD = 7;

  private static final int SAMPLED_CMPS = 20;

  /** A velocity function is short if it ends before this share of the time that others reach. */
  private static final double SHORT_FUNCTION = 0.7;

  static Processing read(Job job, Gathers gathers, Spread spread, Notes notes) {
    Axis time = gathers.source().time();
    List<VelocityFunction> picks =
        job.find(StaticsKeys.PICKS).map(file -> picks(job, file, gathers, notes)).orElse(List.of());
    double stretch = picks.isEmpty() ? 0 : job.get(PrestackKeys.STRETCH);
    boolean equalize = job.get(StaticsKeys.EQUALIZE);
    var full =
        new Processing(
            gathers,
            spread,
            PrestackKeys.conditioning(job, time),
            picks,
            stretch,
            1,
            equalize,
            new Phases(new Axis(0, 1, 1)));
    double period = full.period();
    double shift = job.get(StaticsKeys.MAX_SHIFT) / time.step();
    int decimation = (int) Math.max(1, Math.min(period / PERIOD, shift / 3));
    notes.say(
        Wording.format(
            "The traces' rms frequency is %.0f Hz, so they are correlated every %s%s.",
            1 / period / time.step(),
            Wording.time(decimation * time.step()),
            picks.isEmpty() ? ". With no input.picks, their moveout is taken to be removed" : ""));
    int knots = Math.max(1, job.get(StaticsKeys.KNOTS));
    Axis frequencies =
        new Axis((knots > 1 ? 0.3 : 1) / period, 1.4 / period / Math.max(1, knots - 1), knots);
    return new Processing(
        gathers,
        spread,
        full.conditioning,
        picks,
        stretch,
        decimation,
        equalize,
        new Phases(frequencies));
  }

  private static List<VelocityFunction> picks(
      Job job, Location file, Gathers gathers, Notes notes) {
    List<VelocityFunction> all = PickInput.read(job, file, notes);
    if (Traces.energy(gathers.offsets()) == 0) {
      throw job.fault(
          StaticsKeys.PICKS,
          "moveout needs offsets, and every trace's is 0",
          "Set segy.offset, or remove this key");
    }
    var cdps = Arrays.stream(gathers.cdps()).summaryStatistics();

    if (all.size() > 1
        && (all.get(0).cdp() > cdps.getMax() || all.get(all.size() - 1).cdp() < cdps.getMin())) {
      notes.warn(
          Wording.format(
              "No CDP of %s lies among the traces' %d to %d, so the nearest function serves them all.",
              file.fileName(), cdps.getMin(), cdps.getMax()));
    }
    double reach =
        Math.min(
            gathers.window().last(),
            all.stream().mapToDouble(VelocityFunction::end).max().orElseThrow());
    all.stream()
        .min(Comparator.comparingDouble(VelocityFunction::end))
        .filter(each -> each.end() < SHORT_FUNCTION * reach)
        .ifPresent(
            each ->
                notes.warn(
                    Wording.format(
                        "The picks at CDP %d of %s end at %s, where others reach %s. The last velocity is held below, and the statics take up the moveout that it leaves. Add deeper picks, or set window.end.",
                        each.cdp(),
                        file.fileName(),
                        Wording.time(each.end()),
                        Wording.time(reach))));
    return all;
  }

  /** Returns the rms period of some working traces, in samples. */
  private double period() {
    double next = 0;
    double energy = 0;
    try (Processor processor = new Processor(this, Correction.none(spread.stations()))) {
      for (int c = 0; c < gathers.cmps(); c += Math.max(1, gathers.cmps() / SAMPLED_CMPS)) {
        for (float[] trace : processor.working(c)) {
          energy += Traces.energy(trace);
          next +=
              IntStream.range(1, trace.length)
                  .mapToDouble(i -> (double) trace[i] * trace[i - 1])
                  .sum();
        }
      }
    }
    if (energy == 0) {
      throw new InputException(
          gathers.source().file().location().name(),
          "the traces are dead, zero or muted from " + Wording.span(gathers.window()),
          "Choose a window that has data"
              + (picks.isEmpty() ? "" : ", or raise traces.max-stretch"));
    }
    return 2 * Math.PI / StrictMath.acos(next / energy);
  }

  /** Returns the working traces' sample interval. */
  double step() {
    return decimation * gathers.window().step();
  }
}
