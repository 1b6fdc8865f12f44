package org.seisemble.numeric;

import java.io.Serializable;

/**
 * A zone of the Universal Transverse Mercator projection on the WGS 84 ellipsoid, by Krüger's
 * series to the third power of the third flattening. Within a zone its scale is true to 0.1%.
 *
 * @param number from 1 to 60
 * @param south whether northings count from 10,000 km south of the equator
 */
public record UtmZone(int number, boolean south) implements Serializable {
  private static final double FLATTENING = 1 / 298.257223563;
  private static final double N = FLATTENING / (2 - FLATTENING);
  private static final double ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));
  private static final double SCALED_RADIUS = 0.9996 * 6_378_137 / (1 + N) * (1 + N * N / 4);
  private static final double[] SERIES = {
    N / 2 - 2 * N * N / 3 + 5 * N * N * N / 16,
    13 * N * N / 48 - 3 * N * N * N / 5,
    61 * N * N * N / 240
  };

  /** No survey reaches further from its zone's meridian, in degrees. */
  private static final double WIDEST = 60;

  /** Returns the zone of a place, given in degrees. */
  public static UtmZone of(double longitude, double latitude) {
    return new UtmZone(Math.floorMod((int) Math.floor(longitude / 6) + 30, 60) + 1, latitude < 0);
  }

  /** Tells whether a longitude is near enough to be projected in this zone. */
  public boolean reaches(double longitude) {
    return Math.abs(fromMeridian(longitude)) <= WIDEST;
  }

  /** Returns the easting and the northing of a place, in metres. */
  public double[] project(double longitude, double latitude) {
    double lambda = Math.toRadians(fromMeridian(longitude));
    double sine = StrictMath.sin(Math.toRadians(latitude));
    double conformal = StrictMath.sinh(atanh(sine) - ECCENTRICITY * atanh(ECCENTRICITY * sine));
    double xi = StrictMath.atan2(conformal, StrictMath.cos(lambda));
    double eta = atanh(StrictMath.sin(lambda) / StrictMath.hypot(1, conformal));
    double east = eta;
    double north = xi;
    for (int j = 1; j <= SERIES.length; j++) {
      east += SERIES[j - 1] * StrictMath.cos(2 * j * xi) * StrictMath.sinh(2 * j * eta);
      north += SERIES[j - 1] * StrictMath.sin(2 * j * xi) * StrictMath.cosh(2 * j * eta);
    }
    return new double[] {
      500_000 + SCALED_RADIUS * east, (south ? 10_000_000 : 0) + SCALED_RADIUS * north
    };
  }

  private double fromMeridian(double longitude) {
    return Math.IEEEremainder(longitude - (6 * number - 183), 360);
  }

  private static double atanh(double x) {
    return (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2;
  }

  @Override
  public String toString() {
    return "UTM zone " + number + (south ? "S" : "N");
  }
}
