package org.seisemble.engine.well;

import java.util.List;

/**
 * How a synthetic matches a trace, over the samples where there is a synthetic.
 *
 * @param samples how many such samples there are
 * @param cross the sum of their products
 * @param synthetic the synthetic's energy
 * @param recorded the trace's energy
 */
public record Match(int samples, double cross, double synthetic, double recorded) {
  /** The match of nothing. */
  public static final Match NONE = new Match(0, 0, 0, 0);

  /** Compares a synthetic, which may hold NaN, with a trace. */
  public static Match of(float[] synthetic, float[] trace) {
    int samples = 0;
    double cross = 0;
    double modelled = 0;
    double recorded = 0;
    for (int i = 0; i < trace.length; i++) {
      if (!Float.isNaN(synthetic[i])) {
        samples++;
        cross += (double) synthetic[i] * trace[i];
        modelled += (double) synthetic[i] * synthetic[i];
        recorded += (double) trace[i] * trace[i];
      }
    }
    return new Match(samples, cross, modelled, recorded);
  }

  /** Compares each of several synthetics with its trace, and pools the sums. */
  public static Match of(List<float[]> synthetics, List<float[]> traces) {
    Match all = NONE;
    for (int w = 0; w < traces.size(); w++) {
      all = all.plus(of(synthetics.get(w), traces.get(w)));
    }
    return all;
  }

  /** Returns the match over both sets of samples. */
  public Match plus(Match other) {
    return new Match(
        samples + other.samples,
        cross + other.cross,
        synthetic + other.synthetic,
        recorded + other.recorded);
  }

  /** Returns the correlation, from -1 to 1; 0 where either has no energy. */
  public double correlation() {
    return synthetic > 0 && recorded > 0 ? cross / Math.sqrt(synthetic * recorded) : 0;
  }

  /** Returns the factor on the synthetic that leaves the least residual. */
  public double scale() {
    return synthetic > 0 ? cross / synthetic : 0;
  }

  /** Returns the share of the trace's energy that the best positive scale leaves. */
  public double unexplained() {
    double correlation = Math.max(0, correlation());
    return Math.max(1e-6, 1 - correlation * correlation);
  }

  /**
   * Returns twice the log-likelihood that the synthetic gains over none. Half of the samples are
   * counted, since a seismic residual fills about half of the band.
   */
  double evidence() {
    return -0.5 * samples * StrictMath.log(unexplained());
  }
}
