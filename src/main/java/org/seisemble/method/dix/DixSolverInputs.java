package org.seisemble.method.dix;

import java.util.List;
import java.util.Optional;
import org.seisemble.engine.dix.solve.Bounds;
import org.seisemble.engine.dix.solve.PriorSearch;
import org.seisemble.io.Location;
import org.seisemble.io.format.FileFormat;
import org.seisemble.io.format.Formats;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.picks.Horizon;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.method.velan.VelanInputs;
import org.seisemble.method.velan.VelanKeys;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.horizon.HorizonInput;
import org.seisemble.survey.picks.PickInput;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.StackReader;

/**
 * What is asked of a Dix inversion, whatever its picks are.
 *
 * @param reach the lateral correlation's reach in CMPs, or 0 to choose it
 * @param interfaces times at single CMPs at which the velocity may jump
 * @param depthStep the interval of the results in depth, or 0 for none
 */
public record DixSolverInputs(
    Bounds bounds,
    PriorSearch search,
    Formula formula,
    boolean lateral,
    DipSource dips,
    double reach,
    List<Horizon> horizons,
    List<Horizon> interfaces,
    double smoothing,
    double sharedError,
    double depthStep,
    int members,
    boolean keepMembers,
    long seed) {
  /** The values of dix.solver. */
  public enum Formula {
    GAUSS_NEWTON,
    BLOCKY,
    CLASSIC,
    CLASSIC_MONOTONE
  }

  /** What lateral coupling follows. */
  public enum DipSource {
    VELOCITIES,
    STACK,
    HORIZONS,
    FLAT
  }

  public DixSolverInputs {
    if (reach < 0 || smoothing < 0 || sharedError < 0 || depthStep < 0 || members < 1) {
      throw new IllegalArgumentException("give a member or more, and no negative length or error");
    }
  }

  /**
   * Returns the map of the job's traces, if it has any. They are remarked on where they are used.
   */
  private static Optional<HorizonInput.Survey> survey(Job job) {
    Notes repeated = new Notes();
    if (job.has(VelanKeys.GATHERS)) {
      Stack first = VelanInputs.read(job, repeated).gathers().firstTraces();
      return Optional.of(HorizonInput.Survey.of(first, Geometry.of(first, repeated)));
    }
    return job.find(DixKeys.STACK)
        .map(file -> StackReader.whole(job, SegyKeys.openOther(job, DixKeys.STACK), repeated))
        .or(
            () ->
                job.find(PickInput.PICKS)
                    .filter(
                        file -> Formats.of(new InputFile(file)).kind() == FileFormat.Kind.TRACES)
                    .map(
                        file ->
                            StackReader.read(job, SegyKeys.open(job, PickInput.PICKS), repeated)))
        .map(stack -> HorizonInput.Survey.of(stack, Geometry.of(stack, repeated)));
  }

  /** Reads them, or throws the input error. */
  public static DixSolverInputs read(Job job, Notes notes) {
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
    List<Horizon> horizons = HorizonInput.read(job, () -> survey(job), notes);

    Optional<Location> jumps = job.find(DixKeys.INTERFACES);
    List<Horizon> interfaces =
        jumps
            .map(file -> HorizonInput.interfaces(file, () -> survey(job), notes))
            .orElse(List.of());
    boolean stacked = job.has(DixKeys.STACK) || job.has(VelanKeys.GATHERS);
    DipSource usual = stacked ? DipSource.STACK : DipSource.VELOCITIES;
    DipSource dips =
        job.find(DixKeys.DIPS).orElse(horizons.size() > 1 ? DipSource.HORIZONS : usual);
    Formula formula = job.get(DixKeys.SOLVER);
    boolean lateral = job.get(DixKeys.COUPLING) == DixKeys.Coupled.LATERAL;
    boolean layered = formula == Formula.BLOCKY && !horizons.isEmpty() && jumps.isEmpty();
    if (lateral && formula != Formula.GAUSS_NEWTON && !layered) {
      throw job.fault(
          DixKeys.SOLVER,
          "lateral coupling needs gauss-newton, or blocky with input.horizons alone",
          "Change one of them");
    }
    if (jumps.isPresent() && formula != Formula.BLOCKY) {
      throw job.fault(
          DixKeys.INTERFACES, "only the blocky solver has interfaces", "Set dix.solver = blocky");
    }
    boolean unfollowed = dips == DipSource.HORIZONS && horizons.isEmpty();
    if (lateral && (unfollowed || (dips == DipSource.STACK && !stacked))) {
      throw job.fault(
          DixKeys.DIPS, "the job has no such input", "Give input.stack or input.horizons");
    }
    if (job.get(JobKeys.KEEP_MEMBERS) && !lateral) {
      throw job.fault(
          JobKeys.KEEP_MEMBERS,
          "CMPs on their own are solved exactly, with no members",
          "Set dix.coupling = lateral for realizations");
    }
    return new DixSolverInputs(
        bounds,
        new PriorSearch(
            job.find(DixKeys.STD).orElse(0.0),
            job.find(DixKeys.TIME).orElse(0.0),
            job.find(DixKeys.ERROR).orElse(0.0),
            reference),
        formula,
        lateral,
        dips,
        job.find(DixKeys.REACH).orElse(0.0),
        horizons,
        interfaces,
        job.get(DixKeys.SMOOTHING),
        job.get(DixKeys.SHARED),
        job.find(DixKeys.DEPTH).orElse(0.0),
        job.get(DixKeys.MEMBERS),
        job.get(JobKeys.KEEP_MEMBERS),
        job.get(JobKeys.SEED));
  }
}
