package org.seisemble.engine.depth;

import java.util.Arrays;
import org.seisemble.numeric.Traces;

/**
 * Every member's layers under one CMP.
 *
 * @param bases the two-way time of each layer's base, in seconds from the datum
 * @param velocities the vertical ones, as [member][layer]
 */
public record DepthColumn(double[] bases, float[][] velocities) {
  /** Returns each member's depth below the datum at a time; NaN below the last layer. */
  public float[] depths(double time) {
    float[] depths = new float[velocities.length];
    double[] spans = spansAbove(bases, time);
    for (int m = 0; m < depths.length; m++) {
      depths[m] =
          time > bases[bases.length - 1]
              ? Float.NaN
              : (float) (Traces.dot(spans, Traces.widen(velocities[m])) / 2);
    }
    return depths;
  }

  /** Returns how much of each layer's time lies above a time. */
  public static double[] spansAbove(double[] bases, double time) {
    double[] spans = new double[bases.length];
    Arrays.setAll(spans, j -> Math.max(0, Math.min(time, bases[j]) - (j == 0 ? 0 : bases[j - 1])));
    return spans;
  }
}
