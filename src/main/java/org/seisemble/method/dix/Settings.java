package org.seisemble.method.dix;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.engine.dix.solve.Bounds;
import org.seisemble.engine.dix.solve.Evidence;
import org.seisemble.engine.dix.solve.Solver;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.method.velan.VelanKeys;
import org.seisemble.survey.Notes;

/**
 * What a job asks of the inversion, whatever its picks are. A time of 0 follows from the picks.
 *
 * @param reach the lateral correlation's reach in CMPs, or 0
 * @param depthStep the interval of the results in depth, or 0 for none
 */
record Settings(
    double interval,
    double end,
    Bounds bounds,
    Evidence evidence,
    DixKeys.Formula formula,
    boolean lateral,
    DixKeys.DipSource dips,
    double reach,
    List<Horizon> horizons,
    List<Horizon> interfaces,
    double smoothing,
    double shared,
    double depthStep,
    int members,
    boolean keepMembers,
    long seed) {
  private static final double USUAL_INTERVAL = 0.004;

  static Settings read(Job job, Notes notes) {
    Bounds bounds = new Bounds(job.get(DixKeys.MIN), job.get(DixKeys.MAX));
    if (bounds.min() < 50 || bounds.max() < 1.05 * bounds.min()) {
      throw job.fault(
          DixKeys.MIN,
          "the bounds leave no room, or start under 50 m/s",
          "Give dix.velocity { min, max } in m/s, such as 1400 and 6000");
    }
    double reference = job.find(DixKeys.REFERENCE).orElse(0.0);
    if (job.has(DixKeys.REFERENCE) && bounds.clamp(reference) != reference) {
      throw job.fault(DixKeys.REFERENCE, "this is outside dix.velocity", "Give a velocity in m/s");
    }
    List<Horizon> horizons = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (DixKeys.HorizonFile each : job.find(DixKeys.HORIZONS).orElse(List.of())) {
      horizons.addAll(Horizon.read(each.file(), each.name(), remarks));
      notes.say(each.file(), remarks);
      remarks.clear();
    }
    List<Horizon> interfaces =
        job.find(DixKeys.INTERFACES).map(file -> Horizon.interfaces(file, remarks)).stream()
            .toList();
    job.find(DixKeys.INTERFACES).ifPresent(file -> notes.say(file, remarks));
    boolean stacked = job.has(DixKeys.STACK) || job.has(VelanKeys.GATHERS);
    var settings =
        new Settings(
            job.find(DixKeys.INTERVAL).orElse(0.0),
            job.find(DixKeys.END).orElse(0.0),
            bounds,
            new Evidence(
                job.find(DixKeys.STD).orElse(0.0),
                job.find(DixKeys.TIME).orElse(0.0),
                job.find(DixKeys.ERROR).orElse(0.0),
                reference),
            job.get(DixKeys.SOLVER),
            job.get(DixKeys.COUPLING) == DixKeys.Coupled.LATERAL,
            job.find(DixKeys.DIPS)
                .orElse(
                    horizons.size() > 1
                        ? DixKeys.DipSource.HORIZONS
                        : stacked ? DixKeys.DipSource.STACK : DixKeys.DipSource.VELOCITIES),
            job.find(DixKeys.REACH).orElse(0.0),
            horizons,
            interfaces,
            job.get(DixKeys.SMOOTHING),
            job.get(DixKeys.SHARED),
            job.find(DixKeys.DEPTH).orElse(0.0),
            job.get(DixKeys.MEMBERS),
            job.get(JobKeys.KEEP_MEMBERS),
            job.get(JobKeys.SEED));
    settings.check(job, stacked);
    return settings;
  }

  private void check(Job job, boolean stacked) {
    if (lateral
        && formula != DixKeys.Formula.GAUSS_NEWTON
        && (formula != DixKeys.Formula.BLOCKY || horizons.isEmpty() || !interfaces.isEmpty())) {
      throw job.fault(
          DixKeys.SOLVER,
          "lateral coupling needs gauss-newton, or blocky with input.horizons alone",
          "Change one of them");
    }
    if (!interfaces.isEmpty() && formula != DixKeys.Formula.BLOCKY) {
      throw job.fault(
          DixKeys.INTERFACES, "only the blocky solver has interfaces", "Set dix.solver = blocky");
    }
    if (lateral
        && (dips == DixKeys.DipSource.STACK
            ? !stacked
            : dips == DixKeys.DipSource.HORIZONS && horizons.isEmpty())) {
      throw job.fault(
          DixKeys.DIPS, "the job has no such input", "Give input.stack or input.horizons");
    }
    if (keepMembers && !lateral) {
      throw job.fault(
          JobKeys.KEEP_MEMBERS,
          "CMPs on their own are solved exactly, with no members",
          "Set dix.coupling = lateral for realizations");
    }
  }

  /** Returns the results' times, or throws the input error. */
  Axis time(double lastPick, double ownInterval) {
    double step = interval > 0 ? interval : ownInterval > 0 ? ownInterval : USUAL_INTERVAL;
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

  /** Returns the plan for some picks, and any interfaces that their analysis found. */
  DixPlan plan(Source source, Axis time, List<Horizon> found) {
    boolean blocky = formula == DixKeys.Formula.BLOCKY;
    List<Horizon> points = !interfaces.isEmpty() || !horizons.isEmpty() ? interfaces : found;
    Solver solver =
        switch (formula) {
          case GAUSS_NEWTON -> Solver.REGULARISED;
          case BLOCKY ->
              horizons.isEmpty() && points.isEmpty() ? Solver.FIND_INTERFACES : Solver.REGULARISED;
          case CLASSIC -> Solver.CLASSIC;
          case CLASSIC_MONOTONE -> Solver.MONOTONE;
        };
    return new DixPlan(
        source,
        new Axis(0, time.step(), Math.max(time.count(), (int) (source.end() / time.step()) + 1)),
        bounds,
        evidence,
        solver,
        blocky ? horizons : List.of(),
        blocky ? points : List.of());
  }
}
