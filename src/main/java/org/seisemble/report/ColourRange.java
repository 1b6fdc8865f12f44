package org.seisemble.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The values at the two ends of a colour bar.
 *
 * @param low the value at the bottom
 * @param high the value at the top
 */
public record ColourRange(double low, double high) {
  private static final double AMPLITUDE_CLIP = 0.99;

  /** Checks the ends, and parts them if they are equal, as a constant field's are. */
  public ColourRange {
    if (!Double.isFinite(low) || !Double.isFinite(high) || low > high) {
      throw new IllegalArgumentException("not a colour range: " + low + " to " + high);
    }
    if (low == high) {
      double margin = low == 0 ? 1 : 0.01 * Math.abs(low);
      low -= margin;
      high += margin;
    }
  }

  /** Returns the range that a palette gives to these values by default. */
  static ColourRange of(Palette palette, float[][] columns) {
    return switch (palette) {
      case AMPLITUDE -> symmetric(finite(columns).map(Math::abs).sorted().toArray());
      case PROPERTY ->
          new ColourRange(finite(columns).min().orElse(0), finite(columns).max().orElse(1));
      case SPREAD -> new ColourRange(0, finite(columns).filter(v -> v > 0).max().orElse(1));
      case PROBABILITY -> new ColourRange(0, 1);
    };
  }

  /** Zeros do not count: mutes and sparse reflectivity would pull the clip down to nothing. */
  private static ColourRange symmetric(double[] sortedMagnitudes) {
    double[] live = Arrays.stream(sortedMagnitudes).filter(v -> v > 0).toArray();
    double clip = live.length == 0 ? 1 : live[(int) Math.ceil(AMPLITUDE_CLIP * live.length) - 1];
    return new ColourRange(-clip, clip);
  }

  private static DoubleStream finite(float[][] columns) {
    return Arrays.stream(columns)
        .flatMapToDouble(column -> IntStream.range(0, column.length).mapToDouble(i -> column[i]))
        .filter(Double::isFinite);
  }
}
