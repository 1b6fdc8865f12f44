package org.seisemble.method.enkf;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.kalman.LowPass;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.LogBlocking;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Sources;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.engine.waveform.Refinement;
import org.seisemble.engine.waveform.SeabedScan;
import org.seisemble.job.Job;
import org.seisemble.survey.Notes;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.marine.MarineInput;

/**
 * Where the inversions start: the job's layers and wavelet, or their estimates from the middle CMP.
 *
 * @param own the middle CMP's problem on the job's own layers; empty where no wavelet was scaled
 */
record StartInputs(Optional<Problem> own, Refinement fine) {
  /** Without a wavelet the band ends here at most, in Hz, since the cost grows as its square. */
  private static final double USUAL_CORNER = 25;

  /**
   * Reads them.
   *
   * @param tried whether the job's own layers are to be fitted
   * @param refines whether fine layers may follow
   */
  static StartInputs read(
      Job job,
      Notes notes,
      Gathers gathers,
      Optional<Layers> given,
      boolean tried,
      boolean refines) {
    Optional<Sources.Source> source = MarineInput.wavelet(job);
    Survey survey = survey(job, gathers, source.orElseGet(() -> Sources.ricker(USUAL_CORNER, 0)));
    double corner = source.isPresent() ? survey.highest(LowPass.END_SHARE) : USUAL_CORNER;
    LowPass band =
        LowPass.upTo(job.find(EnkfKeys.MAX_FREQUENCY).orElse(corner), gathers.source().time());
    given.ifPresent(model -> requireWorkable(job, model, survey, gathers, band));
    notes.say(Wording.format("Data and wavelet are low-passed at %.1f Hz.", band.corner()));
    MiddleInputs whole = MiddleInputs.read(job, notes, gathers, band.toTheEnd());
    MiddleInputs middle = whole.within(band);

    OptionalDouble delay =
        source.isPresent() ? OptionalDouble.of(survey.delay()) : OptionalDouble.empty();
    Optional<SeabedScan.Pick> seabed =
        refines ? middle.seabed(water(given), delay, waterTime(job, given)) : Optional.empty();
    Layers model =
        given.orElseGet(
            () ->
                middle.layers(
                    seabed.orElseGet(() -> statedSeabed(job, waterTime(job, given), delay))));
    if (given.isEmpty()) {
      requireWorkable(job, model, survey, gathers, band);
    }

    Optional<Survey> scaled =
        tried || source.isPresent()
            ? middle.calibrated(model, survey, source.isPresent(), refines)
            : Optional.empty();
    boolean known = source.isPresent() && scaled.isPresent();
    double lag = seabed.map(SeabedScan.Pick::delay).orElse(Double.NaN);
    Axis instant = new Axis(seabed.isPresent() ? lag : delay.orElse(0), band.recorded().step(), 1);
    Problem fine =
        whole.problem(
            model,
            known ? scaled.get() : band.filter(survey.withWavelet(instant, new double[] {1})));
    Optional<Problem> own = scaled.map(wavelet -> middle.problem(model, wavelet));
    own.filter(problem -> tried && !problem.noiseKnown()).ifPresent(middle::sayNoise);
    return new StartInputs(own, new Refinement(fine, known, lag, job.get(EnkfKeys.ENSEMBLES)));
  }

  /**
   * Returns the middle CMP's survey, once every CMP's nearest receiver is known to be off the
   * source.
   */
  private static Survey survey(Job job, Gathers gathers, Sources.Source source) {
    double[] nearest =
        IntStream.range(0, gathers.cmps()).mapToDouble(cmp -> gathers.offsets(cmp)[0]).toArray();
    return MarineInput.survey(job, nearest, source)
        .withOffsets(EnkfInputs.offsets(gathers, gathers.cmps() / 2));
  }

  private static double water(Optional<Layers> given) {
    return given.map(model -> model.vp()[0]).orElse(LogBlocking.WATER_VP);
  }

  /** Returns the two-way time through the water, if the job gives its depth. */
  private static OptionalDouble waterTime(Job job, Optional<Layers> given) {
    return given.map(model -> model.top()[1]).or(() -> job.find(MarineInput.WATER_DEPTH)).stream()
        .mapToDouble(depth -> 2 * depth / water(given))
        .findFirst();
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
}
