package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.List;
import org.seisemble.numeric.Cosines;
import org.seisemble.numeric.Dips;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Traces;

/**
 * The inverse of a Gaussian field's precision if its layers were flat, as a preconditioner. A
 * cosine transform of each trace then leaves one tridiagonal system for each frequency. Dip is
 * allowed for by weakening the link between traces at the frequencies that it puts out of phase.
 */
final class FlatInverse {
  /** A log that covers less than this share of its trace is left to the iterations. */
  private static final double WHOLE_LOG = 0.97;

  private final int recorded;

  /** The length that is transformed. */
  private final int samples;

  private final Cosines cosines;

  /** The factors L D L' of the systems: L below the diagonal, and one over D. */
  private final double[] lower;

  private final double[] inversePivot;

  FlatInverse(
      Texture texture, Dips dips, GaussianField.Recording recording, List<GaussianField.Log> logs) {
    int traces = dips.slopes().length;
    recorded = dips.slopes()[0].length;
    samples = Fourier.quickLength(recorded);
    cosines = new Cosines(samples);
    lower = new double[(traces + 1) * samples];
    inversePivot = new double[traces * samples];
    double a = texture.lateral();
    double dipVariance =
        Arrays.stream(dips.slopes()).mapToDouble(Traces::energy).sum() / (traces * recorded);
    double[] logWeight = new double[traces];
    for (GaussianField.Log log : logs) {
      long known = Arrays.stream(log.values()).filter(Double::isFinite).count();
      logWeight[log.trace()] += known > WHOLE_LOG * recorded ? log.weight() : 0;
    }
    for (int k = 0; k < samples; k++) {
      double frequency = Math.PI * k / samples;
      double prior = texture.whiteningPower(frequency);
      double data = recording.wavelet().power(frequency) * (1 - StrictMath.cos(frequency)) / 2;
      double link = -a * prior / (1 - a * a) / (1 + dipVariance * frequency * frequency / 2);
      for (int j = 0, at = k; j < traces; j++, at += samples) {
        double own = ((j == 0 ? 1 - a * a : 1) + (j < traces - 1 ? a * a : 0)) / (1 - a * a);
        double diagonal = prior * (own + logWeight[j]) + recording.weights()[j] * data;
        lower[at] = j == 0 ? 0 : link * inversePivot[at - samples];
        inversePivot[at] = 1 / (diagonal - lower[at] * link);
      }
    }
  }

  double[] apply(double[] residual) {
    int traces = residual.length / recorded;
    int cells = traces * samples;
    double[] x = new double[cells + samples];
    for (int j = 0; j < traces; j++) {
      System.arraycopy(residual, j * recorded, x, j * samples, recorded);
    }
    cosines.forward(x, traces);
    for (int at = samples; at < cells; at++) {
      x[at] -= lower[at] * x[at - samples];
    }
    for (int at = cells - 1; at >= 0; at--) {
      x[at] = x[at] * inversePivot[at] - lower[at + samples] * x[at + samples];
    }
    double[] eased = new double[residual.length];
    cosines.inverse(x, traces);
    for (int j = 0; j < traces; j++) {
      System.arraycopy(x, j * samples, eased, j * recorded, recorded);
    }
    return eased;
  }
}
