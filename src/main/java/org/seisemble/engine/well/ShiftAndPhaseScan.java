package org.seisemble.engine.well;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.seisemble.core.Wavelet;

/**
 * A bulk shift for each well, and one phase for the wavelet, that best match synthetics to traces.
 *
 * <p>A scan finds a better match than the true one in any noise. So a shift or a turn is taken only
 * where it gains {@value #EVIDENCE} in twice the log-likelihood, and inputs that already tie stay
 * exactly as they are. Logs are never stretched.
 *
 * @param phase the turn of the wavelet, in radians
 * @param wells each well's tie, in the order given
 */
public record ShiftAndPhaseScan(double phase, List<Fit> wells) {
  /** What a change to the inputs must gain. */
  static final double EVIDENCE = 10;

  private static final int PHASES = 72;

  /**
   * One well's tie.
   *
   * @param shift the delay of its log, in samples
   * @param ownPhase the turn that this well alone would choose at that shift, in radians
   */
  public record Fit(int shift, double ownPhase) {}

  /**
   * Ties wells.
   *
   * @param mostShift the largest shift to try, in samples, within every site's margin
   * @param fixedPhase the turn of the wavelet, where it is not to be found
   */
  public static ShiftAndPhaseScan of(
      List<TieSite> sites, Wavelet wavelet, int mostShift, OptionalDouble fixedPhase) {
    List<Scan> scans = sites.stream().map(site -> new Scan(site, wavelet)).toList();
    double phase = fixedPhase.orElse(0);
    double best = Double.NEGATIVE_INFINITY;
    for (int step = 0; fixedPhase.isEmpty() && step < PHASES; step++) {
      double evidence = step == 0 ? 0 : -EVIDENCE;
      for (Scan scan : scans) {
        evidence += scan.evidence(angle(step), scan.bestShift(angle(step), mostShift));
      }
      if (evidence > best) {
        best = evidence;
        phase = angle(step);
      }
    }
    List<Fit> fits = new ArrayList<>();
    for (Scan scan : scans) {
      int shift = scan.bestShift(phase, mostShift);
      fits.add(new Fit(shift, scan.bestPhase(shift)));
    }
    return new ShiftAndPhaseScan(phase, fits);
  }

  /** Returns each well's synthetic, for a wavelet that has been turned already. */
  public List<float[]> synthetics(List<TieSite> sites, Wavelet turned) {
    List<float[]> synthetics = new ArrayList<>();
    for (int w = 0; w < sites.size(); w++) {
      synthetics.add(sites.get(w).synthetic(turned, wells.get(w).shift()));
    }
    return synthetics;
  }

  private static double angle(int step) {
    return 2 * Math.PI * (step <= PHASES / 2 ? step : step - PHASES) / PHASES;
  }

  private record Scan(TieSite site, float[] inPhase, float[] quadrature) {
    Scan(TieSite site, Wavelet wavelet) {
      this(site, site.synthetic(wavelet), site.synthetic(Wavelets.rotated(wavelet, Math.PI / 2)));
    }

    double evidence(double phase, int shift) {
      float[] synthetic = site.cut(inPhase, shift);
      float[] turned = site.cut(quadrature, shift);
      float cosine = (float) StrictMath.cos(phase);
      float sine = (float) StrictMath.sin(phase);
      for (int i = 0; i < synthetic.length; i++) {
        synthetic[i] = cosine * synthetic[i] + sine * turned[i];
      }
      double evidence = site.canTie() ? Match.of(synthetic, site.trace()).evidence() : 0;
      return evidence - (shift == 0 ? 0 : EVIDENCE);
    }

    int bestShift(double phase, int most) {
      int best = 0;
      double mostEvidence = evidence(phase, 0);
      for (int shift = -most; shift <= most; shift++) {
        double evidence = evidence(phase, shift);
        if (evidence > mostEvidence) {
          mostEvidence = evidence;
          best = shift;
        }
      }
      return best;
    }

    double bestPhase(int shift) {
      return StrictMath.atan2(
          Match.of(site.cut(quadrature, shift), site.trace()).scale(),
          Match.of(site.cut(inPhase, shift), site.trace()).scale());
    }
  }
}
