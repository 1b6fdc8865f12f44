package org.seisemble.engine.gibbs;

/**
 * The evenly spaced values that a cell may take: velocities or impedances.
 *
 * @param min the lowest value, above zero
 * @param max the highest value
 * @param count how many there are, from 2 to {@value #MOST}
 */
public record Levels(double min, double max, int count) {
  /** The largest number of levels. */
  public static final int MOST = 64;

  /** Checks the bounds and the count. */
  public Levels {
    if (!(min > 0 && max > min && Double.isFinite(max)) || count < 2 || count > MOST) {
      throw new IllegalArgumentException(
          "levels need 0 < min < max and a count from 2 to 64: " + min + ", " + max + ", " + count);
    }
  }

  /** Returns the distance between neighbouring levels. */
  public double step() {
    return (max - min) / (count - 1);
  }

  /** Returns the value of a level, counted from 0. */
  public double value(int level) {
    return min + level * step();
  }

  /** Returns the level nearest to a value. */
  public int nearest(double value) {
    return (int) Math.max(0, Math.min(count - 1, Math.rint((value - min) / step())));
  }
}
