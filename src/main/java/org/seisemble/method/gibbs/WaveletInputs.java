package org.seisemble.method.gibbs;

import java.util.Arrays;
import org.seisemble.core.InputException;
import org.seisemble.core.Wavelet;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.poststack.Calibration;
import org.seisemble.engine.well.SectionTie;
import org.seisemble.engine.well.TieProblem;
import org.seisemble.engine.well.WaveletShape;
import org.seisemble.engine.well.Wavelets;
import org.seisemble.io.Location;
import org.seisemble.io.well.WaveletFile;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.method.gibbs.GibbsKeys.WaveletType;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;

/** A job's wavelet: its shape before the tie, and what the tie made of it. */
final class WaveletInputs {
  private static final int MOST_SAMPLES = 8000;

  private WaveletInputs() {}

  static WaveletShape read(Job job, double interval, Notes notes) {
    WaveletType implied =
        job.has(GibbsKeys.WAVELET)
            ? WaveletType.FILE
            : job.has(GibbsKeys.PEAK) ? WaveletType.RICKER : WaveletType.DATA;
    WaveletType type = job.find(GibbsKeys.WAVELET_TYPE).orElse(implied);
    refuseUnless(type == WaveletType.FILE, job, GibbsKeys.WAVELET);
    refuseUnless(type == WaveletType.RICKER, job, GibbsKeys.PEAK);
    refuseUnless(type == WaveletType.DATA, job, GibbsKeys.LENGTH);
    return switch (type) {
      case FILE -> new WaveletShape.Given(fromFile(job.get(GibbsKeys.WAVELET), interval, notes));
      case RICKER ->
          job.has(GibbsKeys.PEAK)
              ? new WaveletShape.Given(ricker(job, interval, notes))
              : new WaveletShape.MatchedRicker(interval);
      case DATA ->
          new WaveletShape.FromData(job.find(GibbsKeys.LENGTH).map(length -> length / interval));
    };
  }

  private static void refuseUnless(boolean used, Job job, Key<?> key) {
    if (!used && job.has(key)) {
      throw job.fault(
          key, "this type of wavelet has no use for it", "Remove it, or change wavelet.type");
    }
  }

  private static Wavelet fromFile(Location location, double interval, Notes notes) {
    WaveletFile file = WaveletFile.read(location);
    double span = file.time().last() - file.time().first();
    double farthest = Math.max(-file.time().first(), file.time().last());
    if (span < interval || Math.max(span, farthest) > MOST_SAMPLES * interval) {
      throw new InputException(
          location.name(),
          Wording.format(
              "the wavelet runs from %s, and the section has a sample every %s",
              Wording.span(file.time()), Wording.time(interval)),
          "Check the unit of its times");
    }
    boolean same = Math.abs(file.time().step() / interval - 1) < 1e-3;
    notes.say(
        Wording.format(
            "%s: a wavelet from %s%s.",
            location.fileName(),
            Wording.span(file.time()),
            same ? "" : ", resampled from " + Wording.time(file.time().step())));
    return Wavelets.resampled(file.time(), file.amplitude(), interval);
  }

  private static Wavelet ricker(Job job, double interval, Notes notes) {
    double peak = job.get(GibbsKeys.PEAK);
    if (peak * interval > 0.25 || peak * interval * MOST_SAMPLES < 2.5) {
      throw job.fault(
          GibbsKeys.PEAK,
          "samples " + Wording.time(interval) + " apart cannot hold this wavelet",
          "Give the data's main frequency in Hz, at most " + Wording.digits(0.25 / interval, 3));
    }
    notes.say(Wording.format("The wavelet is a %.1f Hz Ricker.", peak));
    return Wavelet.ricker(peak, interval);
  }

  /**
   * Notes the balance and the wavelet, or throws the input error for a scale that cannot be right.
   */
  static void describe(Job job, TieProblem problem, Calibration calibration, Notes notes) {
    SectionTie tie = calibration.tie();
    boolean wells = !tie.trusted().isEmpty();
    if (!tie.balance().tilt().isEmpty()) {
      notes.say(
          "The data's spectrum tilts with time, as absorption makes it, so the wavelet varies with time.");
    }
    if (tie.balance().gains()) {
      var range = Arrays.stream(Traces.widen(tie.balance().gain())).summaryStatistics();
      notes.say(
          Wording.format(
              "Amplitude changes with time by a factor of %.1f more than %s, so the traces were balanced.",
              range.getMax() / range.getMin(),
              wells ? "the wells explain" : "a steady earth would give"));
    }
    if (problem.settings().shape() instanceof WaveletShape.MatchedRicker ricker) {
      notes.say(
          Wording.format(
              "The wavelet is a %.1f Hz Ricker, to match the data's spectrum.",
              ricker.peak(problem.sample(tie.balance()).stream().map(Traces::widen).toList())));
    } else if (problem.settings().shape() instanceof WaveletShape.FromData) {
      notes.say(
          "The wavelet has the data's spectrum"
              + (wells ? ", fitted to the wells by least squares" : "")
              + ", and lasts "
              + Wording.time((tie.wavelet().samples().length - 1) * problem.interval())
              + ".");
    }
    notes.say(
        Wording.format(
            "The wavelet is turned by %d degrees and scaled by %s.",
            Math.round(Math.toDegrees(tie.phase())), Wording.digits(calibration.scale(), 3)));
    if (!wells && !problem.settings().trueAmplitudes()) {
      notes.warn(
          "No well scales the wavelet, so the size of every contrast is a guess: the rms reflection coefficient is taken as "
              + Calibration.USUAL_REFLECTIVITY
              + ". Set wavelet.scale, or add a well.");
    }
    if (calibration.reflectivity() > 1 || calibration.reflectivity() < 1e-4) {
      throw job.fault(
          GibbsKeys.SCALE,
          "the wavelet and the data differ in scale, since reflection coefficients would be near "
              + Wording.digits(calibration.reflectivity(), 2),
          job.has(GibbsKeys.SCALE)
              ? "Correct or remove this key: it is the data's amplitude for a coefficient of 1"
              : "Add a well that ties, or set this key to the data's amplitude for a coefficient of 1");
    }
  }
}
