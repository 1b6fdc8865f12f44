package org.seisemble.engine.waveform;

import java.util.Arrays;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.numeric.Cholesky;
import org.seisemble.numeric.Traces;

/**
 * The prior of all unknowns. The nuisances are independent of each other, and their variances are
 * learnt from the data, so that a gather with no gain pays little for the chance of one.
 */
final class Prior {
  private static final double WATER_VELOCITY = 0.01;

  /** The deviation of the seabed's time, in periods. */
  private static final double SEABED = 0.15;

  private static final double TOW_DEPTH = 0.15;

  private static final double LOSS = 0.6;
  private static final double SURFACE = 0.02;

  /** The deviation of the surface's share where the multiples were removed, never wholly. */
  private static final double LEFT_MULTIPLES = 0.25;

  /** Soft sediments can take all of an S wave, and processing may have removed what was left. */
  private static final double SHEAR_LOSS = 1;

  /** The deviations of the gain's bells, and of a known wavelet's taps, before the data speak. */
  private static final double BELL = 0.1;

  private static final double TAP = 0.03;

  /** An unknown wavelet's taps are this many times surer where they cannot be seen alone. */
  private static final double NEAR_ZERO_PHASE = 5;

  /** Learnt deviations stay within these factors on their first values. */
  private static final double MOST = 5;

  private static final double LEAST = 0.02;

  final double[] mean;
  final double[][] precision;
  private final Unknowns unknowns;
  private final double[] first;
  private final double[] most;
  private final RockPrior rocks;

  /** Makes the prior. Where no seabed's reflection shows the wavelet, that is near zero phase. */
  Prior(Unknowns unknowns, FirstGain gain) {
    this.unknowns = unknowns;
    Recording recording = unknowns.recording;
    boolean known = recording.waveletKnown();
    mean = unknowns.mean();
    mean[unknowns.firstTap + unknowns.lead] = known || !recording.seabedSeen() ? gain.scale() : 0;
    mean[unknowns.firstGain + Gain.POWER] = gain.power();
    first = new double[unknowns.count];
    most = new double[unknowns.count];
    first[Derivatives.WATER_VELOCITY] = WATER_VELOCITY;
    first[Derivatives.WATER_DEPTH] = SEABED * recording.band().period() / recording.seabedTime();
    first[Derivatives.SOURCE_DEPTH] = TOW_DEPTH;
    first[Derivatives.RECEIVER_DEPTH] = TOW_DEPTH;
    first[Derivatives.SURFACE] = recording.survey().surface() > 0 ? SURFACE : LEFT_MULTIPLES;
    first[Derivatives.LOSS] = LOSS;
    first[Derivatives.SHEAR_LOSS] = SHEAR_LOSS;
    first[unknowns.direct] = 1;
    double size = Math.abs(gain.scale()) / (recording.seabedSeen() ? 1 : NEAR_ZERO_PHASE);
    for (int k = unknowns.firstTap; k < unknowns.firstGain; k++) {
      double periods =
          (k - unknowns.firstTap - unknowns.lead)
              * recording.time().step()
              / recording.band().period();
      first[k] = known ? TAP : size / (1 + 4 * periods * periods);
      most[k] = known || recording.seabedSeen() ? MOST * first[k] : first[k];
    }
    for (int k = unknowns.firstGain; k < unknowns.direct; k++) {
      boolean bell = k - unknowns.firstGain >= Gain.FIRST_BELL;
      first[k] = bell ? BELL : 1;
      most[k] = bell ? MOST * BELL : 1;
    }
    precision = new double[unknowns.count][unknowns.count];
    rocks = new RockPrior(unknowns.cells);
    rocks.precision(precision);
    for (int k = 0; k < first.length; k++) {
      precision[k][k] += first[k] > 0 ? 1 / (first[k] * first[k]) : 0;
    }
  }

  /** Gives the trend of vs its whole freedom. */
  void release() {
    rocks.release();
    rocks.precision(precision);
  }

  /** Draws the steps' variances anew, given a departure from the mean. */
  void redraw(double[] away, RandomStream random) {
    rocks.redraw(away, random);
    rocks.precision(precision);
  }

  /** Returns the precision times a departure from the mean. */
  double[] pull(double[] away) {
    return Traces.dots(precision, away);
  }

  /** Returns minus twice the logarithm of the density, but for a constant. */
  double cost(double[] away) {
    return Traces.dot(pull(away), away);
  }

  /** Moves the steps' and the nuisances' variances towards the most probable ones. */
  void learn(double[] away, Cholesky posterior) {
    // With the wavelet's phase unknown, the large steps would be sought in the wrong places.
    if (!unknowns.recording.blind()) {
      rocks.learn(away, posterior);
      rocks.precision(precision);
    }
    double[] variances = posterior.inverseDiagonal(unknowns.firstTap);
    double[] before = new double[away.length];
    Arrays.setAll(before, k -> precision[k][k]);
    for (int k = unknowns.firstTap; k < unknowns.direct; k++) {
      double squares = 0;
      double known = 0;
      for (int other = unknowns.firstTap; other < unknowns.direct; other++) {
        if (alike(k, other)) {
          squares += away[other] * away[other];
          known += 1 - variances[other - unknowns.firstTap] * before[other];
        }
      }
      double deviation = Math.sqrt((squares + 1 / before[k]) / (Math.max(0, known) + 1));
      double bounded = Math.max(LEAST * first[k], Math.min(most[k], deviation));
      precision[k][k] = k == unknowns.firstGain ? before[k] : 1 / (bounded * bounded);
    }
  }

  /** Tells whether two nuisances share a variance. An unknown wavelet's varies along it. */
  private boolean alike(int one, int other) {
    if (one < unknowns.firstGain) {
      return other < unknowns.firstGain
          && (unknowns.recording.waveletKnown() || Math.abs(one - other) <= 2);
    }
    int bells = unknowns.firstGain + Gain.FIRST_BELL;
    return one == other
        || (one >= bells
            && other >= bells
            && Gain.common(one - unknowns.firstGain) == Gain.common(other - unknowns.firstGain));
  }
}
