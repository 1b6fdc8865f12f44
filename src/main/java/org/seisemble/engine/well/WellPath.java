package org.seisemble.engine.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A hole as points that straight lines join, in metres from the rig floor at the wellhead. Beyond
 * its first and last points it goes straight on.
 *
 * @param measured increasing depths along the hole; at least two
 * @param vertical true vertical depths
 */
public record WellPath(double[] measured, double[] vertical, double[] east, double[] north) {
  /** The hole of a well with no survey. */
  public static final WellPath VERTICAL = ofDepths(new double[] {0, 1}, new double[] {0, 1});

  /** Checks that each point has all four values. */
  public WellPath {
    if (measured.length < 2
        || IntStream.of(vertical.length, east.length, north.length)
            .anyMatch(n -> n != measured.length)) {
      throw new IllegalArgumentException("a path needs two points or more, each with four values");
    }
  }

  /** Returns a hole whose vertical depths are known but whose direction is not. */
  public static WellPath ofDepths(double[] measured, double[] vertical) {
    return new WellPath(
        measured, vertical, new double[measured.length], new double[measured.length]);
  }

  /**
   * Joins a survey's stations by minimum curvature, with a point every metre or less. Between unit
   * tangents a and b that are an angle g and a length L apart, the hole is a circular arc, and has
   * moved L ((cos(g - fg) - cos g) a + (1 - cos fg) b) / (g sin g) after a share f of it. The hole
   * starts vertically, unless a station at depth zero says otherwise.
   *
   * @param depths increasing measured depths, none negative
   * @param inclinations in radians from straight down
   * @param azimuths in radians, clockwise from north
   */
  public static WellPath ofSurvey(double[] depths, double[] inclinations, double[] azimuths) {
    List<double[]> points = new ArrayList<>(List.of(new double[4]));
    double[] a = {1, 0, 0};
    for (int i = 0; i <= depths.length; i++) {
      // A last metre along the final tangent sets the direction in which the hole goes on.
      int station = Math.min(i, depths.length - 1);
      double out = StrictMath.sin(inclinations[station]);
      double[] b = {
        StrictMath.cos(inclinations[station]),
        out * StrictMath.sin(azimuths[station]),
        out * StrictMath.cos(azimuths[station])
      };
      double[] start = points.get(points.size() - 1);
      double length = i == station ? depths[i] - start[0] : 1;
      double cosine = a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
      double g = Math.max(1e-4, StrictMath.acos(Math.max(-0.999, Math.min(1, cosine))));
      int steps = (int) Math.ceil(length - 1e-6);
      for (int step = 1; step <= steps; step++) {
        double f = (double) step / steps;
        // The differences of cosines, as products that keep their digits at small angles.
        double scale = 2 * length * StrictMath.sin(f * g / 2) / (g * StrictMath.sin(g));
        double ofA = scale * StrictMath.sin(g - f * g / 2);
        double ofB = scale * StrictMath.sin(f * g / 2);
        double[] point = {start[0] + f * length, 0, 0, 0};
        for (int k = 0; k < 3; k++) {
          point[k + 1] = start[k + 1] + ofA * a[k] + ofB * b[k];
        }
        points.add(point);
      }
      a = b;
    }
    double[][] columns = new double[4][];
    Arrays.setAll(columns, k -> points.stream().mapToDouble(point -> point[k]).toArray());
    return new WellPath(columns[0], columns[1], columns[2], columns[3]);
  }

  /** Returns the true vertical depth at a measured depth. */
  public double verticalAt(double depth) {
    return Resampling.extended(measured, vertical, depth);
  }

  /** Returns how far east of the wellhead the hole is at a measured depth. */
  public double eastAt(double depth) {
    return Resampling.extended(measured, east, depth);
  }

  /** Returns how far north of the wellhead the hole is at a measured depth. */
  public double northAt(double depth) {
    return Resampling.extended(measured, north, depth);
  }

  /** Returns the measured depth at which the hole levels out; infinity where it never does. */
  public double landing() {
    int count = descending();
    return count == measured.length ? Double.POSITIVE_INFINITY : measured[count - 1];
  }

  /** Returns the measured depths of true vertical depths; NaN for those below the landing. */
  public double[] measuredAt(double[] verticalDepths) {
    double[] down = Arrays.copyOf(vertical, descending());
    double landing = landing();
    return Arrays.stream(verticalDepths)
        .map(depth -> down.length < 2 ? Double.NaN : Resampling.extended(down, measured, depth))
        .map(depth -> depth <= landing ? depth : Double.NaN)
        .toArray();
  }

  private int descending() {
    int count = 1;
    while (count < measured.length
        && vertical[count] - vertical[count - 1] > 1e-3 * (measured[count] - measured[count - 1])) {
      count++;
    }
    return count;
  }
}
