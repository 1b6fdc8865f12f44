package org.seisemble.core;

/**
 * Evenly spaced values, such as the times of a trace's samples in seconds.
 *
 * @param first the first value
 * @param step the positive distance between neighbours
 * @param count how many values there are
 */
public record Axis(double first, double step, int count) {
  /** Checks that the axis is finite, increasing and not empty. */
  public Axis {
    if (!Double.isFinite(first) || !Double.isFinite(step) || step <= 0 || count < 1) {
      throw new IllegalArgumentException(
          "not an axis: first " + first + ", step " + step + ", count " + count);
    }
  }

  /** Returns the value at an index. */
  public double at(int index) {
    return first + index * step;
  }

  /** Returns the last value. */
  public double last() {
    return at(count - 1);
  }

  /** Returns the fractional index of a value, which may lie outside the axis. */
  public double indexOf(double value) {
    return (value - first) / step;
  }

  /** Returns the part from one index up to, and not including, another. */
  public Axis slice(int from, int to) {
    return new Axis(at(from), step, to - from);
  }
}
