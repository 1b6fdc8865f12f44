package org.seisemble.method.depth;

import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.method.velan.VelanKeys;
import org.seisemble.survey.Exports;
import org.seisemble.survey.Notes;
import org.seisemble.survey.depth.DepthWell;
import org.seisemble.survey.depth.DepthWells;
import org.seisemble.survey.depth.SurveyFrame;
import org.seisemble.survey.horizon.HorizonInput;
import org.seisemble.survey.picks.PickInput;
import org.seisemble.survey.picks.Sites;

/**
 * The checked inputs of a depth job.
 *
 * @param time the results' times, from zero
 * @param depthStep the metres between the samples of results in depth
 */
public record DepthInputs(
    GatherInputs survey,
    SurveyFrame frame,
    List<DepthWell> wells,
    HorizonInputs horizons,
    Ensemble ensemble,
    Axis time,
    int depthStep,
    Exports exports) {
  /** The members, and the mean and the deviation of their delta. */
  public record Ensemble(
      int members, long seed, boolean kept, double deltaMean, double deltaDeviation) {}

  /** Reads a job's inputs, or throws the input error. */
  public static DepthInputs read(Job job, Notes notes) {
    GatherInputs survey = GatherInputs.read(job, notes);
    Axis window = survey.gathers().gathers().window();
    List<Horizon> horizons =
        HorizonInput.read(job, new HorizonInput.Survey(survey.geometry(), survey.sites()), notes);
    horizons.forEach(
        horizon ->
            PickInput.requireSameNumbers(
                job, HorizonInput.HORIZONS, Sites.of(horizon), survey.sites(), notes));
    SurveyFrame frame =
        SurveyFrame.of(
            horizons, survey.lattice(), survey.seabed(), window.last(), survey.picking().period());
    if (frame.layers().layers() - frame.layers().firstRock() < 2) {
      throw job.fault(
          VelanKeys.GATHERS,
          "the traces from " + Wording.span(window) + " are too short for two layers",
          "Give a longer window");
    }
    notes.say(
        Wording.format(
            "Velocities are solved for in %s at %s%s.",
            Wording.count(frame.layers().layers(), "layer"),
            Wording.count(survey.lattice().count(), "node"),
            survey.lattice().count() > 1
                ? Wording.format(", %.0f m apart", survey.lattice().along())
                : ""));
    boolean anisotropic = survey.picking().anisotropic();
    if (!anisotropic && (job.has(DepthKeys.DELTA_MEAN) || job.has(DepthKeys.DELTA_STD))) {
      throw job.fault(
          DepthKeys.ANISOTROPY,
          "an isotropic earth has no delta",
          "Remove this key, or depth.delta");
    }
    double step = job.find(DepthKeys.INTERVAL).orElse(window.step());
    Axis time = new Axis(0, step, (int) (window.last() / step + 1e-6) + 1);
    SegyWriter.requireWritable(time);
    return new DepthInputs(
        survey,
        frame,
        within(
            DepthWells.read(
                job,
                survey.geometry(),
                survey.sites(),
                horizons,
                survey.gathers().elevations().datum(),
                notes),
            window.last(),
            notes),
        HorizonInputs.read(job, survey.geometry(), survey.sites(), horizons, notes),
        new Ensemble(
            job.get(DepthKeys.MEMBERS),
            job.get(JobKeys.SEED),
            job.get(JobKeys.KEEP_MEMBERS),
            anisotropic ? job.get(DepthKeys.DELTA_MEAN) : 0,
            anisotropic ? job.get(DepthKeys.DELTA_STD) : 0),
        time,
        job.get(DepthKeys.DEPTH_INTERVAL),
        exports(job, survey, notes));
  }

  private static Exports exports(Job job, GatherInputs survey, Notes notes) {
    Exports asked = Exports.read(job, survey.sites().volume());
    if (asked.statics() && survey.land().isEmpty()) {
      notes.warn("This job finds no residual statics, so export.statics does nothing.");
    }
    return new Exports(asked.picks(), asked.statics() && survey.land().isPresent(), asked.wells());
  }

  private static List<DepthWell> within(List<DepthWell> wells, double end, Notes notes) {
    long below =
        wells.stream()
            .flatMap(well -> well.levels().stream())
            .filter(level -> level.time() > end)
            .count();
    if (below > 0) {
      notes.say(
          "The wells have "
              + Wording.count(below, "level")
              + " below the traces' end, which calibrate nothing.");
    }
    return wells.stream()
        .map(
            well ->
                new DepthWell(
                    well.name(),
                    well.levels().stream().filter(level -> level.time() <= end).toList()))
        .filter(well -> !well.levels().isEmpty())
        .toList();
  }

  /** Returns the gathers' file. */
  public Location file() {
    return survey.gathers().gathers().source().file().location();
  }
}
