package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.Comparator;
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
  /**
   * The distinct places, in rising order of x and then y.
   *
   * @param numbers each item's place among them; -1 for an item that was left out
   * @param firsts the first item at each
   */
  public record Numbering(int[] numbers, int[] firsts) {
    public int count() {
      return firsts.length;
    }
  }

  private record Place(double x, double y) {}

  /** Makes room for some items. */
  public static Places ofSize(int size) {
    return new Places(new double[size], new double[size]);
  }

  /** Takes header values. */
  static Places of(int[] x, int[] y) {
    return new Places(
        Arrays.stream(x).asDoubleStream().toArray(), Arrays.stream(y).asDoubleStream().toArray());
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

  /** Numbers the places of some of the items. */
  public Numbering number(IntPredicate wanted) {
    Map<Place, Integer> firsts = new HashMap<>();
    IntStream.range(0, x.length).filter(wanted).forEach(i -> firsts.putIfAbsent(at(i), i));
    int[] sorted =
        firsts.values().stream()
            .sorted(Comparator.<Integer>comparingDouble(i -> x[i]).thenComparingDouble(i -> y[i]))
            .mapToInt(i -> i)
            .toArray();
    IntStream.range(0, sorted.length).forEach(n -> firsts.put(at(sorted[n]), n));
    return new Numbering(
        IntStream.range(0, x.length)
            .map(i -> wanted.test(i) ? firsts.getOrDefault(at(i), -1) : -1)
            .toArray(),
        sorted);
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

  private Place at(int item) {
    // Adding zero makes -0 and 0 one place.
    return new Place(x[item] + 0.0, y[item] + 0.0);
  }
}
