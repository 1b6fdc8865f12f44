package org.seisemble.method.statics;

import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.statics.solve.Correction;
import org.seisemble.engine.statics.solve.Metropolis;
import org.seisemble.engine.statics.solve.Panels;
import org.seisemble.engine.statics.solve.Phases;
import org.seisemble.engine.statics.solve.SearchRange;
import org.seisemble.engine.statics.solve.Solver;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.engine.statics.solve.TraceCut;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.survey.Exports;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.gather.FlatGathers;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.Headers;
import org.seisemble.survey.gather.Stations;

/**
 * The checked inputs of a statics run, from a job or from another method through {@link #of}.
 *
 * @param flat the traces, and the velocities that flatten them
 * @param cut how they become the working traces
 * @param knots of the frequency-dependent phase, where the settings ask for one
 * @param search in working samples
 */
public record StaticsInputs(
    FlatGathers flat,
    Stations stations,
    Settings settings,
    TraceCut cut,
    Phases knots,
    SearchRange search,
    Panels panels,
    Exports exports,
    boolean keepMembers) {
  private static final int SAMPLED_CMPS = 20;

  /**
   * The settings, as their keys describe them. Times are in seconds.
   *
   * @param knots how many the phase has; 0 for delays alone
   * @param chains how many search each panel
   * @param draws how many members the posterior has
   */
  public record Settings(
      double mostShift,
      boolean equalize,
      Solver solver,
      double dipWeight,
      double freeDip,
      int knots,
      long panelBytes,
      int chains,
      int draws,
      long seed) {
    public Settings {
      if (!(mostShift > 0 && dipWeight >= 0 && knots >= 0 && chains > 0 && draws > 0)) {
        throw new IllegalArgumentException(
            "statics need a shift, chains and draws above zero, and no negative setting");
      }
    }

    /** Returns the settings that a job has by default, but for the largest shift and the chains. */
    public static Settings usual(double mostShift, int chains, long seed) {
      return new Settings(
          mostShift,
          true,
          new Solver(Solver.Kind.ANNEAL, new Metropolis(0, 0, 0, 0)),
          0,
          0,
          0,
          100_000_000,
          chains,
          1,
          seed);
    }

    /** Reads a job's settings for traces in a window. */
    public static Settings read(Job job, Axis window, Notes notes) {
      double shift = job.get(StaticsKeys.MAX_SHIFT);
      if (2 * shift >= window.last() - window.first()) {
        throw job.fault(
            StaticsKeys.MAX_SHIFT,
            Wording.format(
                "a shot and a receiver could shift a trace by %s, which is not less than the window from %s",
                Wording.time(2 * shift), Wording.span(window)),
            "Lower it, or lengthen the window");
      }
      return new Settings(
          shift,
          job.get(StaticsKeys.EQUALIZE),
          readSolver(job, notes),
          job.get(StaticsKeys.DIP_WEIGHT),
          job.find(StaticsKeys.FREE_DIP).orElse(0.0),
          job.get(StaticsKeys.KNOTS),
          job.get(StaticsKeys.PANEL) * 1_000_000L,
          job.get(JobKeys.MEMBERS),
          job.get(StaticsKeys.DRAWS),
          job.get(JobKeys.SEED));
    }
  }

  /** Reads a job's traces and settings, or throws the input error. */
  public static StaticsInputs read(Job job, Notes notes) {
    Headers headers =
        Headers.read(job, SegyKeys.open(job, StaticsKeys.TRACES), Stations.extras(job));
    Gathers gathers = Gathers.of(job, headers, notes);
    Stations stations = Stations.of(job, headers, 0, notes);
    FlatGathers flat =
        FlatGathers.read(job, gathers, stations.spread(gathers, headers, notes), notes);
    StaticsInputs own = of(flat, stations, Settings.read(job, gathers.window(), notes), notes);
    return new StaticsInputs(
        flat,
        stations,
        own.settings,
        own.cut,
        own.knots,
        own.search,
        own.panels,
        Exports.read(job, false),
        job.get(JobKeys.KEEP_MEMBERS));
  }

  /** Samples the traces to choose the working interval, and cuts the survey into panels. */
  public static StaticsInputs of(
      FlatGathers flat, Stations stations, Settings settings, Notes notes) {
    Gathers gathers = flat.gathers();
    Axis window = gathers.window();
    int first = (int) Math.round(gathers.source().time().indexOf(window.first()));
    TraceCut full = new TraceCut(first, window.count(), 1, settings.equalize);
    int every = Math.max(1, gathers.cmps() / SAMPLED_CMPS);
    int[] sampled = IntStream.range(0, gathers.cmps()).filter(c -> c % every == 0).toArray();
    double period = TraceCut.period(flat.cut(sampled, Correction.none(stations.count()), full));
    boolean raw = !flat.picks().isEmpty();
    if (Double.isNaN(period)) {
      throw new InputException(
          gathers.source().file().location().name(),
          "the traces are dead, zero or muted from " + Wording.span(window),
          "Choose a window that has data" + (raw ? ", or raise traces.max-stretch" : ""));
    }
    TraceCut cut = full.decimated(period, settings.mostShift / window.step());
    double step = cut.decimation() * window.step();
    notes.say(
        Wording.format(
            "The traces' rms frequency is %.0f Hz, so they are correlated every %s%s.",
            1 / period / window.step(),
            Wording.time(step),
            raw ? "" : ". With no input.picks, their moveout is taken to be removed"));
    var search = SearchRange.of(settings.mostShift, settings.dipWeight, settings.freeDip, step);
    long mostPairs = Math.max(1, settings.panelBytes / search.pairBytes());
    Panels panels =
        Panels.cut(gathers.starts(), gathers.places().x(), gathers.places().y(), mostPairs);
    if (panels.count() > 1) {
      notes.say("The survey is solved in " + panels.count() + " overlapping panels.");
    }
    Phases knots = Phases.around(period, Math.max(1, settings.knots));
    return new StaticsInputs(
        flat, stations, settings, cut, knots, search, panels, Exports.NONE, false);
  }

  Gathers gathers() {
    return flat.gathers();
  }

  /** Returns a panel's window as a survey of its own. */
  Spread.Part window(int panel) {
    return flat.spread().part(panels.list().get(panel).window());
  }

  Solver solver() {
    return settings.solver;
  }

  /** Returns the working traces' sample interval. */
  double step() {
    return cut.decimation() * gathers().window().step();
  }

  private static Solver readSolver(Job job, Notes notes) {
    Solver.Kind kind = job.get(StaticsKeys.SOLVER);
    if (kind != Solver.Kind.METROPOLIS
        && StaticsKeys.METROPOLIS.stream()
            .filter(key -> kind != Solver.Kind.QUENCH || !key.equals(StaticsKeys.SWEEPS))
            .anyMatch(job::has)) {
      notes.warn(
          "With statics.solver = "
              + Wording.spelling(kind)
              + ", the schedule in statics.metropolis does nothing.");
    }
    if (kind == Solver.Kind.ANNEAL || kind == Solver.Kind.CROSS_CORRELATION) {
      return new Solver(kind, new Metropolis(0, 0, 0, 0));
    }
    double t0 = kind == Solver.Kind.QUENCH ? 0 : job.find(StaticsKeys.T0).orElse(Double.NaN);
    return new Solver(
        kind,
        new Metropolis(
            t0, job.get(StaticsKeys.BETA), job.get(StaticsKeys.K0), job.get(StaticsKeys.SWEEPS)));
  }
}
