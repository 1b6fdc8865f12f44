package org.seisemble.io.segy;

import java.util.List;
import org.seisemble.numeric.UtmZone;

/**
 * Turns a header's longitudes and latitudes into eastings and northings, in the standard fields. A
 * pair of zeros stays as it is.
 *
 * @param keys where the source's x and y lie, and the receiver's
 * @param metres the metres in the file's unit of length, which the results take
 */
public record Projection(CoordinateUnit unit, UtmZone zone, List<HeaderKey> keys, double metres)
    implements Amendment {
  private static final List<HeaderField> TARGETS =
      List.of(
          HeaderField.SX,
          HeaderField.SY,
          HeaderField.GX,
          HeaderField.GY,
          HeaderField.CDPX,
          HeaderField.CDPY);

  /** Returns a pair's easting and northing in the file's unit, or zeros where it is no place. */
  public double[] project(double x, double y) {
    if ((x == 0 && y == 0) || !unit.holds(x, y) || !zone.reaches(unit.degrees(x))) {
      return new double[2];
    }
    double[] place = zone.project(unit.degrees(x), unit.degrees(y));
    return new double[] {
      Math.rint(place[0] / metres * steps()) / steps(),
      Math.rint(place[1] / metres * steps()) / steps()
    };
  }

  /** A northing in hundredths of a foot would overflow its field. */
  private int steps() {
    return metres == 1 ? 100 : 10;
  }

  @Override
  public TraceHeader header(TraceHeader stored) {
    TraceHeader header = stored.with(HeaderField.SCALCO, -steps()).with(HeaderField.COUNIT, 1);
    for (int k = 0; k < TARGETS.size(); k += 2) {
      double[] place = project(stored.coordinate(key(k)), stored.coordinate(key(k + 1)));
      header =
          header
              .with(TARGETS.get(k), (int) Math.round(place[0] * steps()))
              .with(TARGETS.get(k + 1), (int) Math.round(place[1] * steps()));
    }
    return header;
  }

  private HeaderKey key(int k) {
    return k < keys.size() ? keys.get(k) : TARGETS.get(k).key();
  }
}
