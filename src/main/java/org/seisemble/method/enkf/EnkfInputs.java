package org.seisemble.method.enkf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.kalman.BlockScheme;
import org.seisemble.engine.kalman.LayerScheme;
import org.seisemble.engine.kalman.LowPass;
import org.seisemble.engine.kalman.NoiseEstimate;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.kalman.SourceFit;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Sources;
import org.seisemble.engine.reflectivity.Survey;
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
 * @param problem the middle CMP's, from which the others differ only in their traces
 * @param mute samples before the offset over this velocity are left out; 0 for none
 * @param blocks the published scheme's settings; empty for the default scheme
 * @param well what to test the middle CMP on; the inversion never sees it
 */
public record EnkfInputs(
    Gathers gathers,
    Problem problem,
    double mute,
    Optional<BlockScheme.Blocks> blocks,
    int members,
    long seed,
    Optional<Layers> well) {
  /** Without a wavelet the band ends here at most, in Hz, since the cost grows as its square. */
  private static final double USUAL_CORNER = 25;

  private static final double POOR_SOURCE = 0.5;

  public EnkfInputs {
    if (members < fewestMembers(problem.model(), blocks.isPresent()) || !(mute >= 0)) {
      throw new IllegalArgumentException(members + " members, or a mute at " + mute + " m/s");
    }
  }

  /** Reads a job, and estimates from the middle CMP what it leaves out. */
  public static EnkfInputs read(Job job, Notes notes) {
    Layers model = MarineInput.layers(job, job.get(MarineInput.MODEL), notes);
    int members = job.get(EnkfKeys.MEMBERS);
    boolean published = job.get(EnkfKeys.SCHEME) == EnkfKeys.Kind.BLOCKS;
    Optional<BlockScheme.Blocks> blocks = published ? Optional.of(blocks(job)) : Optional.empty();
    int fewest = fewestMembers(model, published);
    if (members < fewest) {
      throw job.fault(
          EnkfKeys.MEMBERS,
          "too few for a Kalman update of " + Wording.count(model.count() - 1, "layer"),
          "Give " + fewest + " or more");
    }
    Headers headers = Headers.read(job, SegyKeys.open(job, EnkfKeys.GATHERS), List.of());
    Gathers gathers = Gathers.of(job, headers, notes);
    if (Traces.energy(gathers.offsets()) == 0) {
      throw headers.lacking("every trace's offset is 0", "Set segy.offset");
    }
    double mute = job.find(EnkfKeys.MUTE).orElse(0.0);
    Problem problem = readProblem(job, model, gathers, mute, notes);
    Optional<Layers> well = job.find(EnkfKeys.WELL).map(at -> MarineInput.layers(job, at, notes));
    if (job.get(JobKeys.KEEP_MEMBERS)) {
      notes.warn("keep-members does nothing for enkf: profile.csv has the members' statistics.");
    }
    return new EnkfInputs(gathers, problem, mute, blocks, members, job.get(JobKeys.SEED), well);
  }

  private static BlockScheme.Blocks blocks(Job job) {
    return new BlockScheme.Blocks(
        job.get(EnkfKeys.DURATION), job.get(EnkfKeys.GROUPS), job.get(EnkfKeys.LOCALISATION));
  }

  private static int fewestMembers(Layers model, boolean blocks) {
    return (blocks ? 0 : model.count() - 1) + LayerScheme.SPARE_MEMBERS;
  }

  private static Problem readProblem(
      Job job, Layers model, Gathers gathers, double mute, Notes notes) {
    int cmp = gathers.cmps() / 2;
    double[] offsets = offsets(gathers, cmp);
    Optional<Sources.Source> source = MarineInput.wavelet(job);
    Sources.Source first = source.orElseGet(() -> Sources.ricker(USUAL_CORNER, 0));
    Survey survey =
        MarineInput.survey(job, model, Traces.widen(gathers.offsets()), first).withOffsets(offsets);
    double end = gathers.window().last();
    if (end < model.reflectionTime(1, offsets[0]) + survey.delay() + 0.1) {
      throw job.fault(
          MarineInput.MODEL,
          "the data end at "
              + Wording.time(end)
              + ", before anything returns from under the seabed",
          "Check the water's depth, or lengthen the window");
    }
    double corner = source.isPresent() ? survey.highest(LowPass.END_SHARE) : USUAL_CORNER;
    LowPass band =
        LowPass.upTo(job.find(EnkfKeys.MAX_FREQUENCY).orElse(corner), gathers.source().time());
    Sampling sampling = Sampling.quick(model, survey, band.time(), band.top());
    MarineInput.requireFeasible(job, sampling.points(model, survey, band.time()));
    notes.say(Wording.format("Data and wavelet are low-passed at %.1f Hz.", band.corner()));
    float[][] data = filtered(gathers, cmp, band, mute);
    if (Arrays.stream(data)
        .flatMapToDouble(t -> Arrays.stream(Traces.widen(t)))
        .noneMatch(v -> v * v > 0)) {
      throw job.fault(
          EnkfKeys.GATHERS,
          "the traces of CMP " + gathers.cdps()[cmp] + " are dead, zero or muted",
          "Check the window and enkf.mute-velocity");
    }
    Survey scaled = calibrated(job, model, survey, band, data, source.isPresent(), notes);
    double[] prior = Problem.graded(model, job.get(EnkfKeys.STD_TOP), job.get(EnkfKeys.STD_BOTTOM));
    if (Arrays.stream(prior).anyMatch(share -> share < 1e-4 || share > 0.5)) {
      throw job.fault(
          EnkfKeys.STD_TOP,
          "the deviation is next to nothing, or over half of a layer's vp",
          "Give enkf.prior.std { top, bottom } in m/s, such as 150 and 500");
    }
    boolean tied = job.get(EnkfKeys.TIED);
    Problem problem = Problem.of(model, prior, tied, scaled, band, band.timeUntil(end), data);
    if (job.has(EnkfKeys.NOISE)) {
      return problem.withNoise(job.get(EnkfKeys.NOISE) * band.noiseFactor(), true);
    }
    NoiseEstimate noise = NoiseEstimate.of(problem);
    notes.say(
        Wording.format(
            "The noise's deviation is taken as %s, %s before the first reflections.",
            Wording.digits(noise.deviation() / band.noiseFactor(), 3),
            noise.measured() ? "from" : "since nothing was recorded"));
    return problem.withNoise(noise.deviation(), false);
  }

  private static Survey calibrated(
      Job job,
      Layers model,
      Survey survey,
      LowPass band,
      float[][] data,
      boolean given,
      Notes notes) {
    if (job.has(MarineInput.SCALE)) {
      if (!given || job.get(MarineInput.SCALE) == 0) {
        throw job.fault(
            MarineInput.SCALE,
            "this is 0, or there is no wavelet to scale",
            "Remove it, or give a wavelet");
      }
      return band.filter(survey.scaled(job.get(MarineInput.SCALE)));
    }
    SourceFit.Fit fit =
        given
            ? SourceFit.scale(model, band.filter(survey), band, data)
            : SourceFit.shape(model, survey, band, data);
    if (fit.explained() <= 0) {
      throw job.fault(
          EnkfKeys.GATHERS,
          "neither the direct wave nor the seabed's reflection is there to find the source from",
          "Give a wavelet and wavelet.scale, or check the water's depth and the window");
    }
    String share = Wording.percent(fit.explained());
    String scaled = "is scaled by " + Wording.digits(fit.scale(), 3) + " to match";
    String how = given ? scaled : "is estimated from";
    String on = fit.fromDirect() ? "the direct wave" : "the first arrivals and the prior's seabed";
    notes.say("The wavelet " + how + " " + on + ", of which it explains " + share + ".");
    if (fit.explained() < POOR_SOURCE) {
      notes.warn(
          "The wavelet explains only "
              + share
              + " of the first arrivals. Check it, the water's depth and the depths of source and receivers.");
    }
    return fit.survey();
  }

  private static double[] offsets(Gathers gathers, int cmp) {
    int[] starts = gathers.starts();
    return Traces.widen(Arrays.copyOfRange(gathers.offsets(), starts[cmp], starts[cmp + 1]));
  }

  private static float[][] filtered(Gathers gathers, int cmp, LowPass band, double mute) {
    try (TraceReader reader = gathers.source().file().reader()) {
      return band.live(gathers.read(reader, cmp), offsets(gathers, cmp), gathers.window(), mute);
    }
  }

  /** Returns the CMP that the report shows in full and that the well tests. */
  public int middle() {
    return gathers.cmps() / 2;
  }

  /** Reads a CMP's traces, and returns the scheme that inverts them. */
  Scheme scheme(int cmp) {
    Problem own =
        problem.withGather(offsets(gathers, cmp), filtered(gathers, cmp, problem.band(), mute));
    return blocks.isPresent()
        ? new BlockScheme(own, members, seed, blocks.get())
        : new LayerScheme(own, members, seed);
  }
}
