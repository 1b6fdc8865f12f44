package org.seisemble.method.enkf;

import java.util.List;
import java.util.Optional;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.kalman.BlockScheme;
import org.seisemble.engine.kalman.LayerScheme;
import org.seisemble.engine.kalman.LowPass;
import org.seisemble.engine.kalman.NoiseEstimate;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.waveform.Recording;
import org.seisemble.engine.waveform.Refinement;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.Headers;
import org.seisemble.survey.marine.MarineInput;

/**
 * The checked inputs of an ensemble Kalman inversion.
 *
 * @param problem the middle CMP's, from which the others differ only in their traces and noise
 * @param mute samples before the offset over this velocity are left out; 0 for none
 * @param blocks the published scheme's settings; empty for the default scheme
 * @param ownLayers whether the job's own layers are tried first
 * @param refinement how to go on where they do not fit; empty where they are to stand
 * @param well what to test the middle CMP on; the inversion never sees it
 */
public record EnkfInputs(
    Gathers gathers,
    Problem problem,
    double mute,
    Optional<BlockScheme.Blocks> blocks,
    boolean ownLayers,
    Optional<Refinement> refinement,
    int members,
    long seed,
    Optional<Layers> well) {
  public EnkfInputs {
    if ((ownLayers
            ? members < fewestMembers(problem.model(), blocks.isPresent())
            : refinement.isEmpty())
        || !(mute >= 0)) {
      throw new IllegalArgumentException(
          members + " members, no layers, or a mute at " + mute + " m/s");
    }
  }

  /** Reads a job, and estimates from the middle CMP what it leaves out. */
  public static EnkfInputs read(Job job, Notes notes) {
    boolean published = job.get(EnkfKeys.SCHEME) == EnkfKeys.Kind.BLOCKS;
    EnkfKeys.Refine refine = published ? EnkfKeys.Refine.NEVER : job.get(EnkfKeys.REFINE);
    boolean refines = refine != EnkfKeys.Refine.NEVER;
    Optional<Layers> given =
        (refines ? job.find(MarineInput.MODEL) : Optional.of(job.get(MarineInput.MODEL)))
            .map(at -> MarineInput.layers(job, at, notes));
    boolean tried = given.isPresent() && refine != EnkfKeys.Refine.ALWAYS;
    if (tried) {
      requireMembers(job, given.get(), published);
    }
    Gathers gathers = gathers(job, notes);
    StartInputs start = StartInputs.read(job, notes, gathers, given, tried, refines);
    if (job.get(JobKeys.KEEP_MEMBERS)) {
      notes.warn("keep-members does nothing for enkf: profile.csv has the members' statistics.");
    }
    return new EnkfInputs(
        gathers,
        start.own().orElse(start.fine().problem()),
        mute(job),
        published ? Optional.of(blocks(job)) : Optional.empty(),
        tried && start.own().isPresent(),
        refines ? Optional.of(start.fine()) : Optional.empty(),
        job.get(EnkfKeys.MEMBERS),
        job.get(JobKeys.SEED),
        job.find(EnkfKeys.WELL).map(at -> MarineInput.layers(job, at, notes)));
  }

  static double mute(Job job) {
    return job.find(EnkfKeys.MUTE).orElse(0.0);
  }

  private static Gathers gathers(Job job, Notes notes) {
    Headers headers = Headers.read(job, SegyKeys.open(job, EnkfKeys.GATHERS), List.of());
    Gathers gathers = Gathers.of(job, headers, notes);
    if (gathers.farthest() == 0) {
      throw headers.lacking("every trace's offset is 0", "Set segy.offset");
    }
    return gathers;
  }

  private static BlockScheme.Blocks blocks(Job job) {
    return new BlockScheme.Blocks(
        job.get(EnkfKeys.DURATION), job.get(EnkfKeys.GROUPS), job.get(EnkfKeys.LOCALISATION));
  }

  private static int fewestMembers(Layers model, boolean blocks) {
    return (blocks ? 0 : model.count() - 1) + LayerScheme.SPARE_MEMBERS;
  }

  private static void requireMembers(Job job, Layers model, boolean blocks) {
    if (job.get(EnkfKeys.MEMBERS) < fewestMembers(model, blocks)) {
      throw job.fault(
          EnkfKeys.MEMBERS,
          "too few for a Kalman update of " + Wording.count(model.count() - 1, "layer"),
          "Give " + fewestMembers(model, blocks) + " or more");
    }
  }

  static double[] offsets(Gathers gathers, int cmp) {
    return Traces.widen(gathers.offsets(cmp));
  }

  static float[][] filtered(Gathers gathers, int cmp, LowPass band, double mute) {
    try (TraceReader reader = gathers.source().file().reader()) {
      return band.live(gathers.read(reader, cmp), offsets(gathers, cmp), gathers.window(), mute);
    }
  }

  /** Returns the CMP that the report shows in full and that the well tests. */
  public int middle() {
    return gathers.cmps() / 2;
  }

  /** Reads a CMP's traces, and returns the scheme that fits the job's own layers to them. */
  Scheme scheme(int cmp) {
    Problem own =
        problem.withGather(offsets(gathers, cmp), filtered(gathers, cmp, problem.band(), mute));
    Problem noisy =
        own.noiseKnown() ? own : own.withNoise(NoiseEstimate.of(own).deviation(), false);
    return blocks.isPresent()
        ? new BlockScheme(noisy, members, seed, blocks.get())
        : new LayerScheme(noisy, members, seed);
  }

  /** Reads a CMP's traces for fine cells, which start from some layers or else from the prior. */
  Recording recording(int cmp, Optional<Layers> start) {
    Refinement fine = refinement.orElseThrow();
    float[][] data = filtered(gathers, cmp, fine.problem().band(), mute);
    double[] offsets = offsets(gathers, cmp);
    return start
        .map(layers -> fine.recording(layers, offsets, data))
        .orElseGet(() -> fine.recording(offsets, data));
  }
}
