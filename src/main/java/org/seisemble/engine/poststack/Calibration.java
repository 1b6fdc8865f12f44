package org.seisemble.engine.poststack;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seisemble.engine.gibbs.block.Continuity;
import org.seisemble.engine.gibbs.block.Noise;
import org.seisemble.engine.gibbs.block.PriorFit;
import org.seisemble.engine.well.Match;
import org.seisemble.engine.well.SectionTie;
import org.seisemble.engine.well.TieProblem;
import org.seisemble.numeric.Traces;

/**
 * What the wells and a sample of the traces say of the wavelet's scale, the noise and the earth.
 *
 * @param tie the tie, with its wavelet scaled
 * @param scale the factor by which it was scaled
 * @param unexplained the share of the data's energy that the wells leave; without wells, the
 *     noise's
 * @param lateral the data's correlation from trace to trace along the dips
 * @param reflectivity the rms reflection coefficient that the data imply
 */
public record Calibration(
    SectionTie tie,
    double scale,
    Noise noise,
    double unexplained,
    double lateral,
    double reflectivity) {
  /** The rms reflection coefficient assumed where nothing scales the wavelet. */
  public static final double USUAL_REFLECTIVITY = 0.04;

  private static final double LEAST_NOISE = 0.002;
  private static final double MOST_NOISE = 0.96;

  /**
   * What a job states, which the data then do not decide.
   *
   * @param noise the share of the data's energy that is noise
   * @param inDataUnits whether the wavelet's own size is meant
   * @param coherentNoise whether the sampler can allow for noise that traces share
   */
  public record Stated(
      Optional<Double> noise, Optional<Double> scale, boolean inDataUnits, boolean coherentNoise) {}

  /** Ties the wells and calibrates, given also some runs of neighbouring traces as recorded. */
  public static Calibration of(TieProblem problem, List<float[][]> patches, Stated stated) {
    SectionTie tie = SectionTie.of(problem);
    Match match = tie.match();
    Continuity continuity =
        Continuity.of(
            patches.stream()
                .map(
                    patch -> Arrays.stream(patch).map(tie.balance()::apply).toArray(float[][]::new))
                .toList(),
            tie.wavelet());
    double white = stated.noise.orElse(continuity.noiseShare());
    double total =
        match.samples() > 0
            ? Math.max(LEAST_NOISE, Math.min(MOST_NOISE, match.unexplained()))
            : white;
    Noise noise =
        stated.noise.isPresent()
            ? new Noise(white, 0)
            : noise(white, total, match, stated.coherentNoise);
    double unscaled =
        PriorFit.reflectivity(
            problem.sample(tie.balance()).stream().map(Traces::widen).toList(),
            tie.wavelet(),
            noise);
    double scale =
        stated.scale.orElse(
            match.samples() > 0
                ? scale(match, noise, stated.inDataUnits)
                : stated.inDataUnits ? 1 : unscaled / USUAL_REFLECTIVITY);
    return new Calibration(
        tie.times(scale), scale, noise, total, continuity.lateral(), unscaled / scale);
  }

  /**
   * What the wells leave unexplained is noise. What neighbouring traces share of it is coherent.
   */
  private static Noise noise(double white, double total, Match match, boolean coherent) {
    if (muchMore(total, white)) {
      return new Noise(white, coherent ? total - white : 0);
    }
    // A few short logs measure the noise roughly; within that error, neighbouring traces decide.
    double slack = 1 + 2 * Math.sqrt(2.0 / Math.max(1, match.samples()));
    return new Noise(Math.max(total / slack, Math.min(total * slack, white)), 0);
  }

  /** Tells whether one share of the data's energy exceeds another beyond doubt. */
  public static boolean muchMore(double share, double than) {
    return share > 1.5 * than + 0.05;
  }

  private static double scale(Match match, Noise noise, boolean inDataUnits) {
    // Where more of the data is fitted than the wells explain, the logs' contrasts must still hold.
    if (muchMore(match.unexplained(), noise.total()) || match.unexplained() > MOST_NOISE) {
      return Math.sqrt((1 - noise.total()) * match.recorded() / match.synthetic());
    }
    double error =
        match.scale()
            * Math.sqrt(2 * match.unexplained() / (1 - match.unexplained()) / match.samples());
    return inDataUnits && Math.abs(match.scale() - 1) < 3 * error ? 1 : match.scale();
  }
}
