package org.seisemble.method.dix;

import java.util.List;
import java.util.Optional;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.job.Job;
import org.seisemble.method.velan.VelanInputs;
import org.seisemble.method.velan.VelanKeys;
import org.seisemble.method.velan.VelanResult;
import org.seisemble.survey.Exports;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.horizon.HorizonInput;
import org.seisemble.survey.picks.CmpGrid;
import org.seisemble.survey.picks.PickInput;
import org.seisemble.survey.picks.PickSource;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.StackReader;

/**
 * The inputs of a Dix inversion: either picks, or gathers to pick first.
 *
 * @param file where they came from, for messages
 * @param time the results' times, from zero
 */
public record DixInputs(
    Location file,
    Optional<Picked> picks,
    Optional<VelanInputs> gathers,
    Axis time,
    DixSolverInputs solver) {
  private static final double USUAL_INTERVAL = 0.004;
  private static final long MOST_CMPS = 50_000_000;

  /** A field's traces come from far fewer, so they would count many times over when coupled. */
  private static final int LATERAL_EVERY = 20;

  /** Analysed CMPs further apart than this on average are probably numbered through a volume. */
  private static final int WIDEST_GAP = 500;

  /**
   * The picks to invert.
   *
   * @param grid the CMPs of the results, and the stack if the dips are to come from one
   * @param interfaces any that were found with the picks
   */
  public record Picked(PickSource source, CmpGrid grid, List<Horizon> interfaces) {
    /** Returns what a velocity analysis has just made. */
    public static Picked of(VelanResult velan) {
      PickSource source = PickSource.Listed.of(velan.gathers().picks());
      return new Picked(source, velan.gathers().stack(), List.of(velan.interfaces()));
    }
  }

  public DixInputs {
    if (picks.isPresent() == gathers.isPresent() || time.first() != 0) {
      throw new IllegalArgumentException("give either picks or gathers, and times from zero");
    }
  }

  /** Returns the inputs for picks that are already known. */
  public static DixInputs of(Location file, Picked picks, Axis time, DixSolverInputs solver) {
    return new DixInputs(file, Optional.of(picks), Optional.empty(), time, solver);
  }

  /** Reads a job's inputs, or throws the input error. */
  public static DixInputs read(Job job, Notes notes) {
    if (job.has(VelanKeys.GATHERS) && (job.has(PickInput.PICKS) || job.has(DixKeys.STACK))) {
      throw job.fault(
          VelanKeys.GATHERS,
          "gathers make their own picks and stack",
          "Remove this, or input.picks and input.stack");
    }
    DixSolverInputs solver = DixSolverInputs.read(job, notes);
    DixInputs inputs;
    Sites picked;
    if (job.has(VelanKeys.GATHERS)) {
      VelanInputs velan = VelanInputs.read(job, notes);
      Axis time = time(job, velan.gathers().window().last(), velan.gathers().window().step());
      inputs = new DixInputs(velan.file(), Optional.empty(), Optional.of(velan), time, solver);
      picked = velan.sites();
    } else {
      inputs = readPicks(job, solver, notes);
      picked = inputs.picks.orElseThrow().source.sites();
    }
    for (Horizon each : solver.horizons()) {
      PickInput.requireSameNumbers(job, HorizonInput.HORIZONS, Sites.of(each), picked, notes);
    }
    String step = Wording.time(inputs.time.step());
    notes.say("The results run from " + Wording.span(inputs.time) + ", every " + step + ".");
    return inputs;
  }

  private static DixInputs readPicks(Job job, DixSolverInputs solver, Notes notes) {
    if (!job.has(PickInput.PICKS)) {
      throw job.fault(
          PickInput.PICKS,
          "this key is missing",
          "Give picks, an rms field, or else input.gathers to pick");
    }
    if (job.has(Exports.PICKS)) {
      throw job.fault(
          Exports.PICKS,
          "this job makes no picks of its own to export",
          "Remove this key, or give input.gathers to pick");
    }
    Location file = job.get(PickInput.PICKS);
    Optional<Stack> section =
        job.find(DixKeys.STACK)
            .map(each -> StackReader.whole(job, SegyKeys.openOther(job, DixKeys.STACK), notes));
    Optional<CmpGrid> stack = section.map(CmpGrid::of);
    PickSource source;
    CmpGrid grid;
    double interval = USUAL_INTERVAL;
    if (SegyKeys.holdsTraces(job, file)) {
      Stack field = StackReader.read(job, SegyKeys.open(job, PickInput.PICKS), notes);
      int every = job.find(DixKeys.EVERY).orElse(solver.lateral() ? LATERAL_EVERY : 1);
      source = PickInput.field(job, field, every, notes);
      grid = stack.orElseGet(() -> CmpGrid.of(field));
      interval = field.window().step();
    } else {
      source = PickSource.Listed.of(PickInput.read(job, file, section, notes));
      grid = stack.isPresent() ? stack.get() : CmpGrid.of(between(job, source.sites(), notes));
    }
    Axis time = time(job, source.end(), interval);
    if (stack.isPresent()) {
      PickInput.requireSameNumbers(job, DixKeys.STACK, grid.sites(), source.sites(), notes);
    }
    return of(file, new Picked(source, grid, List.of()), time, solver);
  }

  /** Returns the analysed CMPs, or all those between them. */
  private static Sites between(Job job, Sites analysed, Notes notes) {
    boolean scattered = !analysed.volume() && analysed.area() > 1.0 * WIDEST_GAP * analysed.count();
    if (scattered && !job.has(DixKeys.CMPS)) {
      notes.warn(
          "The picks' CDP numbers are so far apart that they may run through a 3-D survey, so the results have only those CMPs. Set picks.crosslines for a volume, or dix.cmps = all for a line.");
    }
    if (job.find(DixKeys.CMPS).map(DixKeys.Outputs.ANALYSED::equals).orElse(scattered)) {
      return analysed;
    }
    if (analysed.area() > MOST_CMPS) {
      throw job.fault(
          DixKeys.CMPS,
          "the picks span over 50 million CMPs",
          "Set this to analysed, or give input.stack");
    }
    return analysed.filled();
  }

  /** Returns the times that a job asks for, by default those of its picks. */
  public static Axis time(Job job, double lastPick, double interval) {
    double step = job.find(DixKeys.INTERVAL).orElse(interval);
    double end = job.find(DixKeys.END).orElse(0.0);
    if (end == 0 && lastPick < step) {
      throw new InputException(
          "dix.end-time",
          "the picks end within the first sample, so they set no length",
          "Add this key to the job, or check the picks' unit of time");
    }
    SegyWriter.requireWritable(
        new Axis(0, step, (int) Math.min(1e9, Math.max(end, lastPick) / step + 1)));
    return new Axis(0, step, (int) ((end > 0 ? end : lastPick) / step + 1e-6) + 1);
  }
}
