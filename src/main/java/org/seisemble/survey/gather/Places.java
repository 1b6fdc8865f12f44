package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.seisemble.io.segy.Projection;

/**
 * A pair of coordinates, or of header values, for each of some items.
 *
 * @param x the first of each
 * @param y the second
 */
public record Places(double[] x, double[] y) {

  record Place(double x, double y) {}

  /** Makes room for some items. */
  public static Places ofSize(int size) {
    return new Places(new double[size], new double[size]);
  }

  /** Takes header values. */
  static Places of(int[] x, int[] y) {
    return new Places(
        Arrays.stream(x).asDoubleStream().toArray(), Arrays.stream(y).asDoubleStream().toArray());
  }

  static Places of(Collection<Place> places) {
    return new Places(
        places.stream().mapToDouble(Place::x).toArray(),
        places.stream().mapToDouble(Place::y).toArray());
  }

  /** Returns the places of some of the items. */
  Places only(int[] items) {
    return new Places(
        Arrays.stream(items).mapToDouble(i -> x[i]).toArray(),
        Arrays.stream(items).mapToDouble(i -> y[i]).toArray());
  }

  /** Returns longitudes and latitudes as eastings and northings. */
  Places projected(Projection projection) {
    Places projected = ofSize(x.length);
    Map<Place, double[]> known = new HashMap<>();
    for (int i = 0; i < x.length; i++) {
      double[] place =
          known.computeIfAbsent(at(i), angles -> projection.project(angles.x, angles.y));
      projected.x[i] = place[0];
      projected.y[i] = place[1];
    }
    return projected;
  }

  /** Tells whether some of the items lie at different places. */
  public boolean vary(IntPredicate wanted) {
    return IntStream.range(0, x.length)
            .filter(wanted)
            .mapToObj(this::at)
            .distinct()
            .limit(2)
            .count()
        > 1;
  }

  Place at(int item) {
    // Adding zero makes -0 and 0 one place.
    return new Place(x[item] + 0.0, y[item] + 0.0);
  }
}
