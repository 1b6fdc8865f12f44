package org.seisemble.engine.well;

import java.util.stream.IntStream;

/**
 * How a sonic drifts from its checkshots, in seconds of two-way time. The integrated sonic is
 * started so that the applied drift is zero at the first level.
 *
 * @param depths the levels' measured depths; a long table is averaged down to 400
 * @param measured checkshot time less integrated sonic
 * @param applied the smooth drift that was added to the integrated sonic
 */
public record Drift(double[] depths, double[] measured, double[] applied) {
  /** Checks that each level has all three values. */
  public Drift {
    if (measured.length != depths.length || applied.length != depths.length) {
      throw new IllegalArgumentException("each level needs a measured and an applied drift");
    }
  }

  /** Returns the rms distance of the levels from the applied drift; NaN where there are none. */
  public double scatter() {
    return Math.sqrt(
        IntStream.range(0, depths.length)
            .mapToDouble(i -> (measured[i] - applied[i]) * (measured[i] - applied[i]))
            .average()
            .orElse(Double.NaN));
  }
}
