package org.seisemble.stats;

/** A running mean and variance. Two can merge, and a large mean costs the variance no digits. */
public final class Moments {
  private long count;
  private double mean;
  private double squares;

  /** Returns the moments of some values. */
  public static Moments of(float[] values) {
    Moments moments = new Moments();
    for (float value : values) {
      moments.add(value);
    }
    return moments;
  }

  /** Takes in one value. */
  public void add(double value) {
    double before = value - mean;
    count++;
    mean += before / count;
    squares += before * (value - mean);
  }

  /** Takes in all the values that another has seen. */
  public void merge(Moments other) {
    if (other.count > 0) {
      double gap = other.mean - mean;
      double share = (double) other.count / (count + other.count);
      squares += other.squares + gap * gap * count * share;
      mean += gap * share;
      count += other.count;
    }
  }

  /** Returns how many values there were. */
  public long count() {
    return count;
  }

  /** Returns the mean; 0 with no values. */
  public double mean() {
    return mean;
  }

  /** Returns the unbiased variance; 0 with fewer than two values. */
  public double variance() {
    return count > 1 ? squares / (count - 1) : 0;
  }

  /** Returns the root of {@link #variance}. */
  public double deviation() {
    return Math.sqrt(variance());
  }

  /** Returns the root of the mean square. */
  public double rms() {
    return Math.sqrt(mean * mean + squares / Math.max(1, count));
  }
}
