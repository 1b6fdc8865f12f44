package org.seisemble.engine.waveform;

import org.seisemble.engine.kalman.VelocityProfile;

/**
 * What one ensemble found.
 *
 * @param quality its fit on the traces that it used
 * @param level the mean logarithm of the errors' deviation on all traces, by which ensembles of one
 *     gather compare
 * @param heldBack the energy of the traces that it never saw; 0 where it saw all
 * @param heldBackLeft what its forecast leaves of that
 * @param members as {@link VelocityProfile#row} has them
 */
public record Solution(
    VelocityProfile.Quality quality,
    Nuisances nuisances,
    double level,
    double heldBack,
    double heldBackLeft,
    Guide guide,
    float[][] members) {
  /**
   * The unknowns that are not rocks.
   *
   * @param qFactor the factor on the prior's Q of P waves
   * @param qsFactor that of S waves
   * @param surface the share of the multiples that the gather has
   * @param gainPower the power of time in the gain
   * @param channels the deviation of the channels' strengths
   */
  public record Nuisances(
      double waterDepth,
      double waterVelocity,
      double sourceDepth,
      double receiverDepth,
      double qFactor,
      double qsFactor,
      double surface,
      double gainPower,
      double channels) {}
}
