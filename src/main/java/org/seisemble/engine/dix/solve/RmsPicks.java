package org.seisemble.engine.dix.solve;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What is known at one CMP.
 *
 * @param times the picks' two-way times, rising from zero or later
 * @param velocities their rms velocities
 * @param weights one over their variances, relative to a usual pick's
 * @param interfaces the times at which the velocity may jump
 * @param interpolated whether the picks were taken from a curve that had been drawn through others
 */
public record RmsPicks(
    double[] times,
    double[] velocities,
    double[] weights,
    double[] interfaces,
    boolean interpolated) {
  /** Picks that are usually closer than this, in seconds, are samples of a curve. */
  private static final double DENSE = 0.03;

  private static final double CLOSEST_KNOTS = 0.0235;
  private static final int FEWEST_IN_A_CURVE = 12;

  /** A curve tells no more than picks this far apart would, with this relative error. */
  private static final double CURVE_SPACING = 0.2;

  public static final double CURVE_ERROR = 0.005;

  /** Returns picks as they are, or the corners of the curve that they sample. */
  public static RmsPicks of(double[] times, double[] velocities, double[] weights) {
    RmsPicks all = belowSurface(times, velocities, weights);
    if (all.size() < FEWEST_IN_A_CURVE) {
      return all;
    }
    RmsPicks knots = ofCurve(times, velocities, weights);
    return all.lastTime() - all.times[0] < DENSE * all.size() || 2 * knots.size() <= all.size()
        ? knots
        : all;
  }

  /** Returns the corners of what is known to be a curve. */
  public static RmsPicks ofCurve(double[] times, double[] velocities, double[] weights) {
    RmsPicks all = belowSurface(times, velocities, weights);
    RmsPicks knots = all.size() < 2 ? all : all.only(all.filled(all.corners()));
    return new RmsPicks(knots.times, knots.velocities, knots.weights, all.interfaces, true);
  }

  private static RmsPicks belowSurface(double[] times, double[] velocities, double[] weights) {
    RmsPicks all = new RmsPicks(times, velocities, weights, new double[0], false);
    return times.length == 0 || times[0] >= 0
        ? all
        : all.only(IntStream.range(0, times.length).filter(j -> times[j] >= 0).toArray());
  }

  /** Ends each straight stretch where no line from its start stays within the rounding. */
  private int[] corners() {
    boolean rounded = Arrays.stream(velocities).allMatch(v -> v == Math.rint(v));
    IntStream.Builder corners = IntStream.builder().add(0);
    double kept = times[0];
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int j = 1, start = 0; j < times.length; j++) {
      double rise = velocities[j] - velocities[start];
      double run = times[j] - times[start];
      if (rise < low * run || rise > high * run) {
        start = j - 1;
        if (times[start] - kept >= CLOSEST_KNOTS) {
          corners.add(start);
          kept = times[start];
        }
        low = Double.NEGATIVE_INFINITY;
        high = Double.POSITIVE_INFINITY;
        rise = velocities[j] - velocities[start];
        run = times[j] - times[start];
      }
      double tolerance = rounded ? 1 : 0.1;
      low = rise - tolerance > low * run ? (rise - tolerance) / run : low;
      high = rise + tolerance < high * run ? (rise + tolerance) / run : high;
    }
    return corners.add(times.length - 1).build().toArray();
  }

  /**
   * Where corners crowd, the curve was not drawn with straight lines, so its straight stretches are
   * data too.
   */
  private int[] filled(int[] corners) {
    int[] gaps =
        IntStream.range(1, corners.length).map(k -> corners[k] - corners[k - 1]).sorted().toArray();
    int usual = gaps[gaps.length / 2];
    if (corners.length < FEWEST_IN_A_CURVE
        || usual * (lastTime() - times[0]) / size() > 2 * DENSE) {
      return corners;
    }
    IntStream.Builder filled = IntStream.builder().add(0);
    for (int k = 1; k < corners.length; k++) {
      int gap = corners[k] - corners[k - 1];
      for (int part = 1, parts = Math.max(1, gap / (2 * usual)); part <= parts; part++) {
        filled.add(corners[k - 1] + gap * part / parts);
      }
    }
    return filled.build().toArray();
  }

  public int size() {
    return times.length;
  }

  public double lastTime() {
    return times[times.length - 1];
  }

  /** Returns some of the picks. */
  public RmsPicks only(int[] picks) {
    UnaryOperator<double[]> part =
        values -> Arrays.stream(picks).mapToDouble(j -> values[j]).toArray();
    return new RmsPicks(
        part.apply(times), part.apply(velocities), part.apply(weights), interfaces, interpolated);
  }

  public RmsPicks withInterfaces(double[] others) {
    return new RmsPicks(times, velocities, weights, others, interpolated);
  }

  public RmsPicks withWeights(double[] others) {
    return new RmsPicks(times, velocities, others, interfaces, interpolated);
  }

  /** Returns the variance of each pick's logarithm, for a usual pick's relative error. */
  double[] noise(double error) {
    double[] noise = new double[size()];
    for (int j = 0; j < noise.length; j++) {
      noise[j] = error * error / weights[j];
    }
    return noise;
  }

  /** The same for the error bars. A curve hides its errors, so its knots share a usual pick's. */
  double[] doubt(double error) {
    double[] noise = noise(error);
    for (int j = 0; interpolated && j < noise.length; j++) {
      double span = (times[Math.min(noise.length - 1, j + 1)] - times[Math.max(0, j - 1)]) / 2;
      double usual = Math.max(error, CURVE_ERROR);
      noise[j] = usual * usual / weights[j] * Math.max(1, CURVE_SPACING / Math.max(span, 1e-3));
    }
    return noise;
  }
}
