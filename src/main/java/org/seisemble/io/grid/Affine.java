package org.seisemble.io.grid;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Takes a grid's own coordinates to the map: x = east + eastByU u + eastByV v, and y likewise. */
public record Affine(
    double east, double eastByU, double eastByV, double north, double northByU, double northByV) {
  /** For a grid whose own coordinates are x and y. */
  public static final Affine IDENTITY = new Affine(0, 1, 0, 0, 0, 1);

  /** Returns an anticlockwise turn about a point. */
  public static Affine turning(double degrees, double x, double y) {
    if (degrees % 360 == 0) {
      return IDENTITY;
    }
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    return new Affine(x - cos * x + sin * y, cos, -sin, y - sin * x - cos * y, sin, cos);
  }

  /**
   * Fits the map from crosslines and inlines by least squares. There is none where a point misses
   * it by over half a step. Points on one line give a map with no area.
   */
  static Optional<Affine> fit(double[] u, double[] v, double[] x, double[] y) {
    double[] east = plane(u, v, x);
    double[] north = plane(u, v, y);
    Affine map = new Affine(east[0], east[1], east[2], north[0], north[1], north[2]);
    double most = Math.max(map.lengthOfU(), map.lengthOfV()) / 2;
    return IntStream.range(0, u.length)
            .allMatch(
                k -> StrictMath.hypot(map.x(u[k], v[k]) - x[k], map.y(u[k], v[k]) - y[k]) < most)
        ? Optional.of(map)
        : Optional.empty();
  }

  private static double[] plane(double[] u, double[] v, double[] z) {
    double meanU = Arrays.stream(u).average().orElse(0);
    double meanV = Arrays.stream(v).average().orElse(0);
    double meanZ = Arrays.stream(z).average().orElse(0);
    double uu = 0;
    double uv = 0;
    double vv = 0;
    double uz = 0;
    double vz = 0;
    for (int k = 0; k < z.length; k++) {
      uu += (u[k] - meanU) * (u[k] - meanU);
      uv += (u[k] - meanU) * (v[k] - meanV);
      vv += (v[k] - meanV) * (v[k] - meanV);
      uz += (u[k] - meanU) * (z[k] - meanZ);
      vz += (v[k] - meanV) * (z[k] - meanZ);
    }
    double determinant = uu * vv - uv * uv;
    boolean line = determinant <= 1e-10 * uu * vv;
    double byU = line ? uz / (uu + vv) : (vv * uz - uv * vz) / determinant;
    double byV = line ? vz / (uu + vv) : (uu * vz - uv * uz) / determinant;
    return new double[] {meanZ - byU * meanU - byV * meanV, byU, byV};
  }

  public double x(double u, double v) {
    return east + eastByU * u + eastByV * v;
  }

  public double y(double u, double v) {
    return north + northByU * u + northByV * v;
  }

  /** Returns the map from x and y back to u and v. */
  public Affine inverse() {
    var linear =
        new Affine(
            0, northByV / area(), -eastByV / area(), 0, -northByU / area(), eastByU / area());
    return new Affine(
        -linear.x(east, north),
        linear.eastByU,
        linear.eastByV,
        -linear.y(east, north),
        linear.northByU,
        linear.northByV);
  }

  /** Returns the distance that a unit of u spans. */
  public double lengthOfU() {
    return StrictMath.hypot(eastByU, northByU);
  }

  public double lengthOfV() {
    return StrictMath.hypot(eastByV, northByV);
  }

  /** Returns the direction of u, anticlockwise from east, from 0 to 360. */
  public double degrees() {
    return (Math.toDegrees(StrictMath.atan2(northByU, eastByU)) + 360) % 360;
  }

  /** Returns the area of a unit cell, which is negative where v lies clockwise of u. */
  double area() {
    return eastByU * northByV - eastByV * northByU;
  }

  /** Returns how far a unit of v goes along u's direction, which is 0 where they are square. */
  double shear() {
    return (eastByU * eastByV + northByU * northByV) / lengthOfU();
  }
}
