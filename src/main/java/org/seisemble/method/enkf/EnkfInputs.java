package org.seisemble.method.enkf;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.kalman.BlockScheme;
import org.seisemble.engine.kalman.LayerScheme;
import org.seisemble.engine.kalman.LowPass;
import org.seisemble.engine.kalman.NoiseEstimate;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.LogBlocking;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Sources;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.engine.waveform.Recording;
import org.seisemble.engine.waveform.Refinement;
import org.seisemble.engine.waveform.SeabedScan;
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
  /** Without a wavelet the band ends here at most, in Hz, since the cost grows as its square. */
  private static final double USUAL_CORNER = 25;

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
    double mute = job.find(EnkfKeys.MUTE).orElse(0.0);
    Optional<Sources.Source> source = MarineInput.wavelet(job);
    Gathers gathers = gathers(job, notes);
    Survey whole =
        MarineInput.survey(
            job,
            Traces.widen(gathers.offsets()),
            source.orElseGet(() -> Sources.ricker(USUAL_CORNER, 0)));
    Survey survey = whole.withOffsets(offsets(gathers, gathers.cmps() / 2));
    double corner = source.isPresent() ? survey.highest(LowPass.END_SHARE) : USUAL_CORNER;
    LowPass band =
        LowPass.upTo(job.find(EnkfKeys.MAX_FREQUENCY).orElse(corner), gathers.source().time());
    given.ifPresent(model -> requireWorkable(job, model, survey, gathers, band));
    notes.say(Wording.format("Data and wavelet are low-passed at %.1f Hz.", band.corner()));
    MiddleInputs middle = MiddleInputs.read(job, notes, gathers, band, mute);

    double water = given.map(model -> model.vp()[0]).orElse(LogBlocking.WATER_VP);
    OptionalDouble depth =
        given.map(model -> model.top()[1]).or(() -> job.find(MarineInput.WATER_DEPTH)).stream()
            .mapToDouble(z -> 2 * z / water)
            .findFirst();
    OptionalDouble delay =
        source.isPresent() ? OptionalDouble.of(survey.delay()) : OptionalDouble.empty();
    Optional<SeabedScan.Pick> seabed =
        refines ? middle.seabed(water, delay, depth) : Optional.empty();
    Layers model =
        given.orElseGet(
            () -> middle.layers(seabed.orElseGet(() -> statedSeabed(job, depth, delay))));
    if (given.isEmpty()) {
      requireWorkable(job, model, survey, gathers, band);
    }

    Optional<Survey> scaled =
        tried || source.isPresent()
            ? middle.calibrated(model, survey, source.isPresent())
            : Optional.empty();
    if (scaled.isEmpty() && !refines) {
      throw job.fault(
          EnkfKeys.GATHERS,
          "neither the direct wave nor the seabed's reflection is there to find the source from",
          "Give a wavelet and wavelet.scale, or check the water's depth and the window");
    }
    boolean known = source.isPresent() && scaled.isPresent();
    if (source.isPresent() && !known) {
      notes.warn(
          "No first arrival gives the wavelet's scale, so the wavelet is estimated whole. Give wavelet.scale to keep it.");
    }
    double lag = seabed.map(SeabedScan.Pick::delay).orElse(Double.NaN);
    Axis instant = new Axis(seabed.isPresent() ? lag : delay.orElse(0), band.recorded().step(), 1);
    Problem fine =
        MiddleInputs.read(job, notes, gathers, band.toTheEnd(), mute)
            .problem(
                model,
                known ? scaled.get() : band.filter(survey.withWavelet(instant, new double[] {1})));
    if (job.get(JobKeys.KEEP_MEMBERS)) {
      notes.warn("keep-members does nothing for enkf: profile.csv has the members' statistics.");
    }
    return new EnkfInputs(
        gathers,
        scaled.map(own -> middle.problem(model, own)).orElse(fine),
        mute,
        published ? Optional.of(blocks(job)) : Optional.empty(),
        tried && scaled.isPresent(),
        refines
            ? Optional.of(new Refinement(fine, known, lag, job.get(EnkfKeys.ENSEMBLES)))
            : Optional.empty(),
        job.get(EnkfKeys.MEMBERS),
        job.get(JobKeys.SEED),
        job.find(EnkfKeys.WELL).map(at -> MarineInput.layers(job, at, notes)));
  }

  private static Gathers gathers(Job job, Notes notes) {
    Headers headers = Headers.read(job, SegyKeys.open(job, EnkfKeys.GATHERS), List.of());
    Gathers gathers = Gathers.of(job, headers, notes);
    if (gathers.farthest() == 0) {
      throw headers.lacking("every trace's offset is 0", "Set segy.offset");
    }
    return gathers;
  }

  private static SeabedScan.Pick statedSeabed(Job job, OptionalDouble time, OptionalDouble delay) {
    if (time.isEmpty()) {
      throw job.fault(
          EnkfKeys.GATHERS,
          "the middle CMP shows no clear reflection from the seabed, and the job gives no water",
          "Give model.water-depth or input.model");
    }
    return new SeabedScan.Pick(time.getAsDouble(), delay.orElse(0));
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

  private static void requireWorkable(
      Job job, Layers model, Survey survey, Gathers gathers, LowPass band) {
    MarineInput.requireInWater(job, model);
    double end = gathers.window().last();
    if (end < model.reflectionTime(1, survey.offsets()[0]) + survey.delay() + 0.1) {
      throw job.fault(
          MarineInput.MODEL,
          "the data end at "
              + Wording.time(end)
              + ", before anything returns from under the seabed",
          "Check the water's depth, or lengthen the window");
    }
    Sampling sampling = Sampling.quick(model, survey, band.time(), band.top());
    MarineInput.requireFeasible(job, sampling.points(model, survey, band.time()));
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
