package org.seisemble.engine.depth;

import java.util.Comparator;
import java.util.List;
import org.seisemble.engine.dix.solve.CmpProfile;
import org.seisemble.engine.well.Resampling;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * A well's level as it is predicted without that well.
 *
 * @param plain the depth that the other wells alone give it; NaN where there are none
 */
public record BlindLevel(
    int well,
    WellLevel level,
    double mean,
    double deviation,
    double low,
    double high,
    double plain) {
  /** Takes each member's depth there. The band is that of a measurement, with its own error. */
  public static BlindLevel of(
      int well,
      WellLevel level,
      double[] depths,
      List<List<WellLevel>> others,
      NodeLattice lattice) {
    Moments moments = Moments.of(Traces.narrow(depths));
    double deviation = StrictMath.hypot(moments.deviation(), level.deviation());
    return new BlindLevel(
        well,
        level,
        moments.mean(),
        deviation,
        moments.mean() - CmpProfile.P90 * deviation,
        moments.mean() + CmpProfile.P90 * deviation,
        plain(level, others, lattice));
  }

  /**
   * Weights each other well's average velocity, to the same top or else the same time, by inverse
   * distance.
   */
  private static double plain(WellLevel level, List<List<WellLevel>> others, NodeLattice lattice) {
    double sum = 0;
    double weights = 0;
    for (List<WellLevel> well : others) {
      WellLevel nearest =
          well.stream()
              .min(
                  Comparator.<WellLevel, Boolean>comparing(
                          own -> level.name().isEmpty() || !own.name().equals(level.name()))
                      .thenComparingDouble(own -> Math.abs(own.time() - level.time())))
              .orElseThrow();
      double velocity =
          !level.name().isEmpty() && nearest.name().equals(level.name())
              ? nearest.depth() / nearest.time()
              : Resampling.held(
                  well.stream().mapToDouble(WellLevel::time).toArray(),
                  well.stream().mapToDouble(own -> own.depth() / own.time()).toArray(),
                  level.time());
      double weight =
          1
              / (1
                  + StrictMath.hypot(
                      (nearest.cdp() - level.cdp()) / lattice.cdps().step() * lattice.along(),
                      (nearest.inline() - level.inline())
                          / lattice.inlines().step()
                          * lattice.across()));
      sum += weight * velocity;
      weights += weight;
    }
    return level.time() * sum / weights;
  }

  public boolean inBand() {
    return level.depth() >= low && level.depth() <= high;
  }
}
