package org.seisemble.stats;

import java.util.List;

/**
 * Gelman and Rubin's potential scale reduction: the spread of all draws over the spread within one
 * chain. It is near 1 where every chain explores the same distribution.
 */
public final class RHat {
  private RHat() {}

  /**
   * One chain's draws of one quantity, or half of a chain's.
   *
   * @param variance the unbiased variance
   */
  public record Draws(double mean, double variance) {}

  /**
   * Returns R-hat for two or more chains of equal length. It is 1 for chains that all stay at one
   * value, and infinite for chains that stay at different ones.
   */
  public static double of(List<Draws> chains, int length) {
    Moments means = new Moments();
    double within = 0;
    for (Draws chain : chains) {
      means.add(chain.mean());
      within += chain.variance() / chains.size();
    }
    double overall = within * (length - 1) / length + means.variance();
    return overall == 0 ? 1 : Math.sqrt(overall / within);
  }
}
