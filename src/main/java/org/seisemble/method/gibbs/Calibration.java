package org.seisemble.method.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.Wavelet;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.gibbs.block.Continuity;
import org.seisemble.engine.gibbs.block.Noise;
import org.seisemble.engine.gibbs.block.PriorFit;
import org.seisemble.engine.well.Gain;
import org.seisemble.engine.well.Match;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.TraceWindow;

/**
 * What the wells and a sample of the traces say of the gain, the wavelet and the noise.
 *
 * @param wavelet the wavelet, turned and scaled
 * @param phase its turn, in radians
 * @param scale the factor by which it was scaled
 * @param correlation the synthetics' correlation with the traces, over all wells; NaN for no tie
 * @param lateral the data's correlation from trace to trace along the dips
 * @param reflectivity the rms reflection coefficient that the data imply
 */
record Calibration(
    BalancedTraces traces,
    Wavelet wavelet,
    double phase,
    double scale,
    Noise noise,
    List<TiedWell> wells,
    double correlation,
    double lateral,
    double reflectivity) {

  /** A tie is poor below this correlation. */
  static final double POOR_TIE = 0.6;

  /** Chance alone gives a tie of up to this correlation. */
  static final double NO_TIE = 0.25;

  /** The rms reflection coefficient assumed where nothing scales the wavelet. */
  private static final double USUAL_REFLECTIVITY = 0.04;

  private static final double LEAST_NOISE = 0.002;
  private static final double MOST_NOISE = 0.96;

  static Calibration of(
      Job job, Stack stack, TraceWindow window, List<PlacedWell> wells, Notes notes) {
    BalancedTraces traces = balance(job, stack, window, wells, notes);
    DataSample sample = DataSample.read(stack, traces);
    sample.describe(stack, notes);
    Tie tie = Tie.of(job, stack, traces, sample, wells, notes);
    Match match = tie.match();
    Continuity continuity = Continuity.of(sample.patches(), tie.wavelet());
    Noise noise = noise(job, match, continuity, notes);
    double unscaled = PriorFit.reflectivity(sample.live(), tie.wavelet(), noise);
    double scale =
        job.find(WaveletInput.SCALE).orElseGet(() -> scale(job, match, noise, unscaled, notes));
    Wavelet wavelet = tie.wavelet().times(scale);
    notes.say(
        Wording.format(
            "The wavelet is turned by %d degrees and scaled by %s.",
            Math.round(Math.toDegrees(tie.fit().phase())), Wording.digits(scale, 3)));
    double reflectivity = unscaled / scale;
    if (reflectivity > 1 || reflectivity < 1e-4) {
      throw job.fault(
          WaveletInput.SCALE,
          "the wavelet and the data differ in scale, since reflection coefficients would be near "
              + Wording.digits(reflectivity, 2),
          job.has(WaveletInput.SCALE)
              ? "Correct or remove this key: it is the data's amplitude for a coefficient of 1"
              : "Add a well that ties, or set this key to the data's amplitude for a coefficient of 1");
    }
    List<TiedWell> tied = tie.tied(wavelet, window.time().step());
    warnOfTies(tied, tie.mostShift() * window.time().step(), notes);
    return new Calibration(
        traces,
        wavelet,
        tie.fit().phase(),
        scale,
        noise,
        tied,
        match.samples() > 0 ? match.correlation() : Double.NaN,
        continuity.lateral(),
        reflectivity);
  }

  private static BalancedTraces balance(
      Job job, Stack stack, TraceWindow window, List<PlacedWell> wells, Notes notes) {
    BalancedTraces raw = BalancedTraces.unchanged(window);
    if (!job.get(GibbsKeys.BALANCE)) {
      return raw;
    }
    DataSample sample = DataSample.read(stack, raw);
    Tie tie = Tie.of(job, stack, raw, sample, wells, new Notes());
    // With no well to say otherwise, a wavelet in the data's own units vouches for the amplitudes.
    if (tie.traces().isEmpty() && (job.has(WaveletInput.FILE) || job.has(WaveletInput.SCALE))) {
      return raw;
    }
    Optional<float[]> gain =
        Gain.of(sample.live(), tie.synthetics(), tie.traces(), window.time().step());
    gain.map(curve -> Arrays.stream(Traces.widen(curve)).summaryStatistics())
        .ifPresent(
            range ->
                notes.say(
                    Wording.format(
                        "Amplitude changes with time by a factor of %.1f more than %s, so the traces were balanced.",
                        range.getMax() / range.getMin(),
                        tie.traces().isEmpty()
                            ? "a steady earth would give"
                            : "the wells explain")));
    return gain.map(curve -> new BalancedTraces(window, curve)).orElse(raw);
  }

  /**
   * What the wells leave unexplained is noise. What neighbouring traces share of it is coherent.
   */
  private static Noise noise(Job job, Match match, Continuity continuity, Notes notes) {
    Optional<Double> stated = job.find(GibbsKeys.SNR).map(snr -> 1 / snr);
    double white = stated.orElse(continuity.noiseShare());
    double total =
        match.samples() > 0
            ? Math.max(LEAST_NOISE, Math.min(MOST_NOISE, match.unexplained()))
            : white;
    boolean more = muchMore(total, white);
    if (stated.isPresent()) {
      if (more) {
        notes.warn(
            Wording.format(
                "gibbs.snr says that %s of the data's energy is noise, but the wells leave %s"
                    + " unexplained. The error bars are likely too narrow; without the key, the"
                    + " noise comes from the wells.",
                Wording.percent(white), Wording.percent(total)));
      }
      if (muchMore(white, total)) {
        notes.warn(
            Wording.format(
                "gibbs.snr says that %s of the data's energy is noise, but the wells leave only %s"
                    + " unexplained. The result has less detail than the data allow.",
                Wording.percent(white), Wording.percent(total)));
      }
      return new Noise(white, 0);
    }
    // A few short logs measure the noise roughly; within that error, neighbouring traces decide.
    double slack = 1 + 2 * Math.sqrt(2.0 / Math.max(1, match.samples()));
    double pooled = Math.max(total / slack, Math.min(total * slack, white));
    Noise noise = new Noise(more ? white : pooled, 0);
    if (more && job.get(GibbsKeys.SAMPLER) == GibbsKeys.Sampler.BLOCK) {
      noise = new Noise(white, total - white);
    }
    notes.say(
        Wording.format(
            "Noise is %s of the data's energy, from %s%s.",
            Wording.percent(noise.total()),
            match.samples() > 0 && (!more || noise.coherent() > 0)
                ? "the ties"
                : "the differences between neighbouring traces",
            noise.coherent() > 0
                ? ": "
                    + Wording.percent(noise.white())
                    + " random and "
                    + Wording.percent(noise.coherent())
                    + " coherent"
                : ""));
    return noise;
  }

  private static boolean muchMore(double share, double than) {
    return share > 1.5 * than + 0.05;
  }

  private static double scale(Job job, Match match, Noise noise, double unscaled, Notes notes) {
    boolean fromFile = job.has(WaveletInput.FILE);
    if (match.samples() == 0) {
      if (fromFile) {
        return 1;
      }
      notes.warn(
          "No well scales the wavelet, so the size of every contrast is a guess: the rms reflection"
              + " coefficient is taken as "
              + USUAL_REFLECTIVITY
              + ". Set wavelet.scale, or add a well.");
      return unscaled / USUAL_REFLECTIVITY;
    }
    // Where more of the data is fitted than the wells explain, the logs' contrasts must still hold.
    if (muchMore(match.unexplained(), noise.total()) || match.unexplained() > MOST_NOISE) {
      return Math.sqrt((1 - noise.total()) * match.recorded() / match.synthetic());
    }
    double error =
        match.scale()
            * Math.sqrt(2 * match.unexplained() / (1 - match.unexplained()) / match.samples());
    return fromFile && Math.abs(match.scale() - 1) < 3 * error ? 1 : match.scale();
  }

  private static void warnOfTies(List<TiedWell> wells, double mostShift, Notes notes) {
    for (TiedWell well : wells) {
      String name = well.well().name();
      double correlation = well.match().correlation();
      if (!well.tied()) {
        notes.warn(
            name + " could not be tied: its trace is dead, or its log is short or constant.");
      } else if (correlation < POOR_TIE) {
        notes.warn(
            Wording.format(
                "%s ties poorly: its synthetic correlates with the data by %.2f. Check its position, its times and the wavelet.",
                name, correlation));
      }
      if (well.shift() != 0 && Math.abs(well.shift()) >= 0.999 * mostShift) {
        notes.warn(
            name + " needs the largest shift allowed. Check its times, or raise gibbs.max-shift.");
      }
    }
  }
}
