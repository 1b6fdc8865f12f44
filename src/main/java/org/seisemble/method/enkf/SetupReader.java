package org.seisemble.method.enkf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.kalman.Band;
import org.seisemble.engine.kalman.LayerScheme;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.SourceFit;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Sources;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.Headers;
import org.seisemble.survey.marine.MarineInput;

/** Reads an ensemble Kalman job, and estimates from the middle CMP what it leaves out. */
final class SetupReader {

  /** Without a wavelet it ends here at most, in Hz, since the cost grows as its square. */
  private static final double USUAL_CORNER = 25;

  private static final double POOR_SOURCE = 0.5;

  /** Estimated noise is at least this share of the data's rms, for the errors of the modelling. */
  private static final double LEAST_NOISE = 0.05;

  private SetupReader() {}

  static Setup read(Job job, Notes notes) {
    Layers model = MarineInput.layers(job, notes);
    int members = job.get(EnkfKeys.MEMBERS);
    boolean blocks = job.get(EnkfKeys.SCHEME) == EnkfKeys.Kind.BLOCKS;
    int fewest = (blocks ? 0 : model.count() - 1) + LayerScheme.SPARE_MEMBERS;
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
    int cmp = gathers.cmps() / 2;
    double[] offsets = Setup.offsets(gathers, cmp);
    Axis recorded = gathers.source().time();
    Optional<Sources.Source> source = MarineInput.wavelet(job);
    Survey survey =
        MarineInput.survey(
                job,
                model,
                Traces.widen(gathers.offsets()),
                source.orElseGet(() -> Sources.ricker(USUAL_CORNER, 0)))
            .withOffsets(offsets);
    if (gathers.window().last() < model.reflectionTime(1, offsets[0]) + survey.delay() + 0.1) {
      throw job.fault(
          MarineInput.MODEL,
          "the data end at "
              + Wording.time(gathers.window().last())
              + ", before anything returns from under the seabed",
          "Check the water's depth, or lengthen the window");
    }
    double corner =
        job.find(EnkfKeys.MAX_FREQUENCY)
            .orElseGet(() -> source.isPresent() ? survey.highest(Band.END_SHARE) : USUAL_CORNER);
    Band band = new Band(Math.min(corner, 0.4 / recorded.step()), recorded);
    MarineInput.requireFeasible(
        job, Sampling.quick(model, survey, band.time(), band.top()), model, survey, band.time());
    notes.say(Wording.format("Data and wavelet are low-passed at %.1f Hz.", band.corner()));
    double mute = job.find(EnkfKeys.MUTE).orElse(0.0);
    float[][] data = Setup.filtered(gathers, cmp, band, mute);
    if (!(rms(data, x -> Double.MAX_VALUE, band.time()) > 0)) {
      throw job.fault(
          EnkfKeys.GATHERS,
          "the traces of CMP " + gathers.cdps()[cmp] + " are dead, zero or muted",
          "Check the window and enkf.mute-velocity");
    }
    Survey scaled = calibrated(job, model, survey, band, data, source.isPresent(), notes);
    var settings =
        blocks
            ? new Setup.Blocks(
                job.get(EnkfKeys.DURATION),
                job.get(EnkfKeys.GROUPS),
                job.get(EnkfKeys.LOCALISATION))
            : new Setup.Blocks(0, 0, 0);
    DoubleFunction<Setup> withNoise =
        noise ->
            new Setup(
                gathers,
                model,
                deviations(job, model),
                job.get(EnkfKeys.TIED),
                scaled,
                band,
                noise,
                job.has(EnkfKeys.NOISE),
                mute,
                settings,
                members,
                job.get(JobKeys.SEED));
    return withNoise.apply(
        job.find(EnkfKeys.NOISE)
            .map(std -> std * band.noiseFactor())
            .orElseGet(() -> noise(withNoise.apply(1).problem(cmp), band, notes)));
  }

  private static double[] deviations(Job job, Layers model) {
    double top = job.get(EnkfKeys.STD_TOP);
    double bottom = job.get(EnkfKeys.STD_BOTTOM);
    double span = Math.max(1, model.top()[model.count() - 1] - model.top()[1]);
    double[] deviations =
        IntStream.range(1, model.count())
            .mapToDouble(
                j ->
                    (top + (bottom - top) * (model.top()[j] - model.top()[1]) / span)
                        / model.vp()[j])
            .toArray();
    if (Arrays.stream(deviations).anyMatch(share -> share < 1e-4 || share > 0.5)) {
      throw job.fault(
          EnkfKeys.STD_TOP,
          "the deviation is next to nothing, or over half of a layer's vp",
          "Give enkf.prior.std { top, bottom } in m/s, such as 150 and 500");
    }
    return deviations;
  }

  private static Survey calibrated(
      Job job, Layers model, Survey survey, Band band, float[][] data, boolean given, Notes notes) {
    Optional<Double> stated = job.find(MarineInput.SCALE);
    if (stated.isPresent()) {
      if (!given || stated.get() == 0) {
        throw job.fault(
            MarineInput.SCALE,
            "this is 0, or there is no wavelet to scale",
            "Remove it, or give a wavelet");
      }
      return band.filter(
          survey.withWavelet(
              survey.waveletTime(),
              Arrays.stream(survey.wavelet()).map(s -> s * stated.get()).toArray()));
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
    notes.say(
        Wording.format(
            "The wavelet %s %s, of which it explains %s.",
            given
                ? "is scaled by " + Wording.digits(fit.scale(), 3) + " to match"
                : "is estimated from",
            fit.fromDirect() ? "the direct wave" : "the first arrivals and the prior's seabed",
            Wording.percent(fit.explained())));
    if (fit.explained() < POOR_SOURCE) {
      notes.warn(
          "The wavelet explains only "
              + Wording.percent(fit.explained())
              + " of the first arrivals. Check it, the water's depth and the depths of source and receivers.");
    }
    return fit.survey();
  }

  /** Takes the noise from before anything can have come back from the seabed. */
  private static double noise(Problem problem, Band band, Notes notes) {
    Layers model = problem.model();
    double[] offsets = problem.survey().offsets();
    double fastest = Arrays.stream(model.vp()).max().orElseThrow();
    double lead = problem.survey().delay() - 2 * problem.period();
    double quiet =
        rms(
            problem.data(),
            x -> StrictMath.hypot(2 * model.top()[1] / model.vp()[0], offsets[x] / fastest) + lead,
            problem.time());
    double all = rms(problem.data(), x -> Double.MAX_VALUE, problem.time());
    double noise =
        (quiet > 0 ? Math.max(quiet, LEAST_NOISE * all) : 6 * LEAST_NOISE * all) / band.noiseKept();
    notes.say(
        "The noise's deviation is taken as "
            + Wording.digits(noise / band.noiseFactor(), 3)
            + (quiet > 0
                ? ", from before the first reflections."
                : ", since nothing was recorded before the first reflections."));
    return noise;
  }

  private static double rms(float[][] data, IntToDoubleFunction end, Axis time) {
    Moments moments = new Moments();
    for (int x = 0; x < data.length; x++) {
      for (int i = 0; i < data[x].length && time.at(i) < end.applyAsDouble(x); i++) {
        if (!Float.isNaN(data[x][i])) {
          moments.add(data[x][i]);
        }
      }
    }
    return moments.count() == 0 ? 0 : moments.rms();
  }
}
