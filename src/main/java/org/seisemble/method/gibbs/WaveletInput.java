package org.seisemble.method.gibbs;

import java.util.List;
import java.util.Optional;
import org.seisemble.core.InputException;
import org.seisemble.core.Wavelet;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.well.Wavelets;
import org.seisemble.io.Location;
import org.seisemble.io.well.WaveletFile;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.Notes;

/** The shape of a job's wavelet, before the wells turn and scale it. */
final class WaveletInput {
  enum Type {
    FILE,
    RICKER,
    DATA
  }

  static final Key<Location> FILE = Key.of("input.wavelet", Value::file);
  static final Key<Type> TYPE = Key.of("wavelet.type", value -> value.choice(Type.class));
  static final Key<Double> PEAK = Key.of("wavelet.peak", Value::hertz);
  static final Key<Double> LENGTH = Key.of("wavelet.length", Value::duration);
  static final Key<Double> PHASE = Key.of("wavelet.phase", value -> value.number(-180, 180));
  static final Key<Double> SCALE = Key.of("wavelet.scale", WaveletInput::scale);
  static final List<Key<?>> KEYS = List.of(FILE, TYPE, PEAK, LENGTH, PHASE, SCALE);

  private static final int MOST_SAMPLES = 8000;

  /** The default length of a wavelet from the data, in periods of their main frequency. */
  private static final double PERIODS = 3.5;

  private WaveletInput() {}

  static Wavelet read(
      Job job, double interval, List<double[]> traces, List<double[]> reflectivity, Notes notes) {
    Type implied = job.has(FILE) ? Type.FILE : job.has(PEAK) ? Type.RICKER : Type.DATA;
    Type type = job.find(TYPE).orElse(implied);
    refuseUnless(type == Type.FILE, job, FILE);
    refuseUnless(type == Type.RICKER, job, PEAK);
    refuseUnless(type == Type.DATA, job, LENGTH);
    return switch (type) {
      case FILE -> fromFile(job.get(FILE), interval, notes);
      case RICKER -> ricker(job, interval, traces, notes);
      case DATA -> fromData(job, interval, traces, reflectivity, notes);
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

  private static Wavelet ricker(Job job, double interval, List<double[]> traces, Notes notes) {
    Optional<Double> stated = job.find(PEAK);
    double peak = stated.orElseGet(() -> Wavelets.rickerPeak(traces) / interval);
    if (stated.isPresent() && (peak * interval > 0.25 || peak * interval * MOST_SAMPLES < 2.5)) {
      throw job.fault(
          PEAK,
          "samples " + Wording.time(interval) + " apart cannot hold this wavelet",
          "Give the data's main frequency in Hz, at most " + Wording.digits(0.25 / interval, 3));
    }
    notes.say(
        Wording.format(
            "The wavelet is a %.1f Hz Ricker%s.",
            peak, stated.isPresent() ? "" : ", to match the data's spectrum"));
    return Wavelet.ricker(peak, interval);
  }

  private static Wavelet fromData(
      Job job, double interval, List<double[]> traces, List<double[]> reflectivity, Notes notes) {
    double samples =
        job.find(LENGTH)
            .map(length -> length / interval)
            .orElseGet(() -> PERIODS / Wavelets.rickerPeak(traces));
    int half = (int) Math.max(2, Math.min(traces.get(0).length / 2, Math.round(samples / 2)));
    notes.say(
        "The wavelet has the data's spectrum, and lasts "
            + Wording.time(2 * half * interval)
            + ".");
    return Wavelets.fromSpectrum(traces, reflectivity, half);
  }

  private static double scale(Value value) {
    if (value.number() <= 0) {
      throw value.isNot("a number above 0; for the opposite polarity, set wavelet.phase = 180");
    }
    return value.number();
  }
}
