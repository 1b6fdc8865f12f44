package org.seisemble.engine.dix.solve;

/** The least and the greatest interval velocity. */
public record Bounds(double min, double max) {
  public static final Bounds USUAL = new Bounds(300, 9000);

  /** Within this share, a pick that breaks the bounds may only be noisy. */
  public static final double NOISY = 0.03;

  /** How many picks in a row may be impossible. */
  private static final int REACH = 12;

  /**
   * Returns the most picks that layers within the bounds could give, if each is allowed a relative
   * error. Of two picks that contradict each other, the earlier is kept.
   */
  public int[] possible(RmsPicks picks, double error) {
    if (picks.size() == 0) {
      return new int[0];
    }
    int[] counts = new int[picks.size()];
    int[] before = new int[picks.size()];
    int best = 0;
    for (int j = 0; j < counts.length; j++) {
      double velocity = picks.velocities()[j];
      counts[j] = velocity * (1 + error) >= min && velocity * (1 - error) <= max ? 1 : 0;
      before[j] = -1;
      int highest = counts[j] > 0 ? Math.max(0, j - REACH) : j;
      for (int i = j - 1; i >= highest && i + 2 >= counts[j]; i--) {
        if (counts[i] > 0 && counts[i] + 1 >= counts[j] && joins(picks, i, j, error)) {
          counts[j] = counts[i] + 1;
          before[j] = i;
        }
      }
      best = counts[j] > counts[best] ? j : best;
    }
    int[] kept = new int[counts[best]];
    for (int n = kept.length - 1, j = best; n >= 0; n--, j = before[j]) {
      kept[n] = j;
    }
    return kept;
  }

  private boolean joins(RmsPicks picks, int i, int j, double error) {
    double above = picks.velocities()[i] * picks.velocities()[i] * picks.times()[i];
    double below = picks.velocities()[j] * picks.velocities()[j] * picks.times()[j];
    double slack = 2 * error * (above + below);
    double span = picks.times()[j] - picks.times()[i];
    return below - above + slack >= min * min * span && below - above - slack <= max * max * span;
  }

  public double clamp(double velocity) {
    return velocity < min ? min : velocity > max ? max : velocity;
  }
}
