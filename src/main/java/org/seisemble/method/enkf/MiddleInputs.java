package org.seisemble.method.enkf;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.kalman.LowPass;
import org.seisemble.engine.kalman.NoiseEstimate;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.SourceFit;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.engine.waveform.FirstModel;
import org.seisemble.engine.waveform.SeabedScan;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.marine.MarineInput;

/**
 * The middle CMP, from which a job's missing wavelet, seabed, layers and noise are estimated.
 *
 * @param data low-passed; NaN where muted
 */
record MiddleInputs(Job job, Notes notes, Gathers gathers, LowPass band, float[][] data) {
  private static final double POOR_SOURCE = 0.5;

  static MiddleInputs read(Job job, Notes notes, Gathers gathers, LowPass band) {
    float[][] data = EnkfInputs.filtered(gathers, gathers.cmps() / 2, band, EnkfInputs.mute(job));
    return new MiddleInputs(job, notes, gathers, band, data);
  }

  /** Returns it on the same band's shorter axis, and refuses one that is empty there. */
  MiddleInputs within(LowPass shorter) {
    int cmp = gathers.cmps() / 2;
    float[][] cut =
        Arrays.stream(data)
            .map(trace -> Arrays.copyOf(trace, shorter.time().count()))
            .toArray(float[][]::new);
    if (Arrays.stream(cut)
        .flatMapToDouble(t -> Arrays.stream(Traces.widen(t)))
        .noneMatch(v -> v * v > 0)) {
      throw job.fault(
          EnkfKeys.GATHERS,
          "the traces of CMP " + gathers.cdps()[cmp] + " are dead, zero or muted",
          "Check the window and enkf.mute-velocity");
    }
    return new MiddleInputs(job, notes, gathers, shorter, cut);
  }

  double[] offsets() {
    return EnkfInputs.offsets(gathers, gathers.cmps() / 2);
  }

  Axis time() {
    return band.timeUntil(gathers.window().last());
  }

  /**
   * Finds the seabed's reflection, under a wavelet of known delay or not, and keeps to the job's
   * time through the water where the data allow it.
   */
  Optional<SeabedScan.Pick> seabed(double water, OptionalDouble delay, OptionalDouble given) {
    SeabedScan scan = new SeabedScan(data, offsets(), time(), water, band.period());
    Optional<SeabedScan.Pick> pick =
        delay.isPresent() ? scan.find(delay.getAsDouble(), given) : scan.find(given);
    if (pick.isPresent()
        && given.isPresent()
        && Math.abs(pick.get().time() - given.getAsDouble()) > 1e-6) {
      notes.warn(
          Wording.format(
              "The seabed's reflection at CMP %d puts the water's depth at %.0f m, and the job at %.0f m. Fine layers start from the first.",
              gathers.cdps()[gathers.cmps() / 2],
              pick.get().time() * water / 2,
              given.getAsDouble() * water / 2));
    }
    return pick;
  }

  /** Returns layers from its moveout. */
  Layers layers(SeabedScan.Pick seabed) {
    FirstModel first =
        new FirstModel(
            seabed,
            job.get(MarineInput.MULTIPLES),
            job.get(MarineInput.THICKNESS),
            job.get(JobKeys.SEED));
    Axis time = gathers.source().time();
    try (TraceReader reader = gathers.source().file().reader()) {
      int samples = (int) Math.round(time.indexOf(gathers.window().last())) + 1;
      float[][] traces =
          Arrays.stream(gathers.read(reader, gathers.cmps() / 2))
              .map(trace -> Arrays.copyOf(trace, samples))
              .toArray(float[][]::new);
      FirstModel.Found found =
          first.find(
              traces,
              Traces.narrow(offsets()),
              time.slice(0, samples),
              job.find(MarineInput.CAUSAL).orElse(0.0));
      Layers layers = found.layers();
      notes.say(
          Wording.format(
              "The prior comes from the middle CMP's moveout: %.0f m of water over %s, from %.0f to %.0f m/s.",
              layers.top()[1],
              Wording.count(layers.count() - 1, "layer"),
              layers.vp()[1],
              layers.vp()[layers.count() - 1]));
      found
          .usualFrom()
          .ifPresent(
              from ->
                  notes.warn(
                      "From "
                          + Wording.format("%.1f s", from)
                          + " the semblance seems to follow the seabed or its multiples, so the prior there is a usual compaction trend. Give input.model if you know the basin's."));
      return layers;
    }
  }

  /**
   * Returns the survey with a low-passed wavelet in the data's units, if the first arrivals show
   * it. Without fine layers, which can find it themselves, they must.
   */
  Optional<Survey> calibrated(Layers model, Survey survey, boolean given, boolean refines) {
    if (job.has(MarineInput.SCALE)) {
      if (!given || job.get(MarineInput.SCALE) == 0) {
        throw job.fault(
            MarineInput.SCALE,
            "this is 0, or there is no wavelet to scale",
            "Remove it, or give a wavelet");
      }
      return Optional.of(band.filter(survey.scaled(job.get(MarineInput.SCALE))));
    }
    SourceFit.Fit fit =
        given
            ? SourceFit.scale(model, band.filter(survey), band, data)
            : SourceFit.shape(model, survey, band, data);
    if (fit.explained() <= 0) {
      if (!refines) {
        throw job.fault(
            EnkfKeys.GATHERS,
            "neither the direct wave nor the seabed's reflection is there to find the source from",
            "Give a wavelet and wavelet.scale, or check the water's depth and the window");
      }
      if (given) {
        notes.warn(
            "No first arrival gives the wavelet's scale, so the wavelet is estimated whole. Give wavelet.scale to keep it.");
      }
      return Optional.empty();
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
    return Optional.of(fit.survey());
  }

  /** Returns its problem, with the noise as stated or else 1. */
  Problem problem(Layers model, Survey survey) {
    double[] prior = Problem.graded(model, job.get(EnkfKeys.STD_TOP), job.get(EnkfKeys.STD_BOTTOM));
    if (Arrays.stream(prior).anyMatch(share -> share < 1e-4 || share > 0.5)) {
      throw job.fault(
          EnkfKeys.STD_TOP,
          "the deviation is next to nothing, or over half of a layer's vp",
          "Give enkf.prior.std { top, bottom } in m/s, such as 150 and 500");
    }
    Problem problem = Problem.of(model, prior, job.get(EnkfKeys.TIED), survey, band, time(), data);
    return job.find(EnkfKeys.NOISE)
        .map(noise -> problem.withNoise(noise * band.noiseFactor(), true))
        .orElse(problem);
  }

  void sayNoise(Problem problem) {
    NoiseEstimate noise = NoiseEstimate.of(problem);
    notes.say(
        Wording.format(
            "On the job's own layers the middle CMP's noise is taken as %s, %s before the first reflections.",
            Wording.digits(noise.deviation() / band.noiseFactor(), 3),
            noise.measured() ? "from" : "since nothing was recorded"));
  }
}
