package org.seisemble.io.text;

import java.util.Arrays;

/** Generous limits on what rocks can be, in SI, by which wrong units and bad samples are known. */
public enum Plausible {
  /** No rock is this fast, but teaching models go to 10 km/s and beyond. */
  VELOCITY(200, 15_000),
  DENSITY(800, 6000),
  IMPEDANCE(1e5, 5e7);

  private final double min;
  private final double max;

  Plausible(double min, double max) {
    this.min = min;
    this.max = max;
  }

  /** Tells whether a value is within the limits. NaN is not. */
  public boolean holds(double value) {
    return value >= min && value <= max;
  }

  /** Returns the median of the positive values, or NaN where there are none. */
  public static double typical(double[] values) {
    double[] positive = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    return positive.length == 0 ? Double.NaN : positive[positive.length / 2];
  }
}
