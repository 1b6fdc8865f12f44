package org.seisemble.engine.moveout;

import org.seisemble.engine.prestack.Moveout;
import org.seisemble.numeric.Exponential;

/**
 * A reflection's time, NMO velocity and effective eta, and how the first two depend on the third.
 *
 * @param information one over the variance of the eta that the traces alone give; 0 for none
 * @param pull that eta less this one, times the information
 * @param logByEta the change in ln v that best makes up for a rise of eta by 1
 * @param timeByEta the change in time that goes with it
 */
public record FittedMoveout(
    double time,
    double velocity,
    double eta,
    double information,
    double pull,
    double logByEta,
    double timeByEta) {
  private static final double LEAST_ETA = -0.1;
  private static final double MOST_ETA = 0.5;

  /** Returns a moveout of which the traces have said nothing. */
  public static FittedMoveout of(double time, double velocity, double eta) {
    return new FittedMoveout(time, velocity, eta, 0, 0, 0, 0);
  }

  /** Returns the best fit with another eta nearby, which is held within what rocks give. */
  public FittedMoveout at(double other) {
    double change = Math.max(LEAST_ETA, Math.min(MOST_ETA, other)) - eta;
    return new FittedMoveout(
        time + timeByEta * change,
        velocity * Exponential.of(logByEta * change),
        eta + change,
        information,
        pull - information * change,
        logByEta,
        timeByEta);
  }

  double recorded(double offset) {
    return Moveout.recorded(time, offset / velocity, eta);
  }
}
