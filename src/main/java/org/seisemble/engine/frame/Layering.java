package org.seisemble.engine.frame;

import java.util.List;

/**
 * The ages that horizons give. Times and ages are in samples.
 *
 * <p>Each horizon has one age. In a conformable layer the age is linear in time from top to base,
 * and the layer spans its mean thickness. Beds that lap on or are truncated are parallel to the
 * layer's other horizon, and the layer spans its greatest thickness, so that the age jumps where
 * beds are missing. Beyond the outermost horizons the beds are parallel to them, or level if they
 * end against them.
 *
 * <p>Where horizons cross, an unconformity cuts the other one. Otherwise the lower is held at the
 * upper, and the layer pinches out.
 *
 * @param contacts from the top down
 * @param surfaces the horizons' times, as [horizon][place]
 * @param levels the horizons' ages
 * @param ceiling the least time of the last horizon
 * @param floor the greatest time of the first horizon
 */
public record Layering(
    List<Contact> contacts, float[][] surfaces, double[] levels, double ceiling, double floor) {
  /** Checks that each horizon has a contact and an age. */
  public Layering {
    if (surfaces.length == 0
        || contacts.size() != surfaces.length
        || levels.length != surfaces.length) {
      throw new IllegalArgumentException("each horizon needs a contact, a surface and an age");
    }
  }

  /** Gives ages to whole surfaces, which are in order from the top down. */
  public static Layering of(List<Contact> contacts, float[][] surfaces) {
    int count = surfaces.length;
    double[] sums = new double[count];
    double[] greatest = new double[count];
    int[] present = new int[count];
    double ceiling = Double.POSITIVE_INFINITY;
    double floor = Double.NEGATIVE_INFINITY;
    for (int place = 0; place < surfaces[0].length; place++) {
      float[] shapes = shapes(contacts, surfaces, place);
      float[] bounds = bounds(contacts, shapes);
      sums[0] += bounds[0];
      floor = Math.max(floor, bounds[0]);
      ceiling = Math.min(ceiling, bounds[count - 1]);
      for (int h = 1; h < count; h++) {
        if (bounds[h] > bounds[h - 1]) {
          sums[h] += shapes[h] - shapes[h - 1];
          greatest[h] = Math.max(greatest[h], shapes[h] - shapes[h - 1]);
          present[h]++;
        }
      }
    }
    double[] levels = new double[count];
    levels[0] = contacts.get(0).onlap() ? floor : sums[0] / surfaces[0].length;
    for (int h = 1; h < count; h++) {
      double mean = sums[h] / Math.max(1, present[h]);
      levels[h] = levels[h - 1] + (conformable(contacts, h) ? mean : greatest[h]);
    }
    return new Layering(List.copyOf(contacts), surfaces, levels, ceiling, floor);
  }

  /** Tells whether the beds conform to both horizons of the layer above one. */
  public static boolean conformable(List<Contact> contacts, int base) {
    return !contacts.get(base - 1).truncation() && !contacts.get(base).onlap();
  }

  /** Returns the times that shape the beds, which may lie beyond an unconformity. */
  private static float[] shapes(List<Contact> contacts, float[][] surfaces, int place) {
    float[] shapes = new float[surfaces.length];
    for (int h = 0; h < shapes.length; h++) {
      boolean held = h > 0 && conformable(contacts, h);
      shapes[h] = held ? Math.max(shapes[h - 1], surfaces[h][place]) : surfaces[h][place];
    }
    return shapes;
  }

  /** Returns the times at which the layers meet. */
  private static float[] bounds(List<Contact> contacts, float[] shapes) {
    float[] bounds = shapes.clone();
    float eroded = Float.NEGATIVE_INFINITY;
    for (int h = 0; h < bounds.length; h++) {
      bounds[h] = Math.max(bounds[h], eroded);
      eroded = contacts.get(h).truncation() ? bounds[h] : eroded;
    }
    for (int h = bounds.length - 2; h >= 0; h--) {
      bounds[h] = Math.min(bounds[h], bounds[h + 1]);
    }
    return bounds;
  }

  /** Returns the ages at a place of some samples, whose times are first, first + step and so on. */
  public float[] ages(int place, double first, double step, int count) {
    float[] shapes = shapes(contacts, surfaces, place);
    float[] bounds = bounds(contacts, shapes);
    float[] ages = new float[count];
    float least = Float.NEGATIVE_INFINITY;
    for (int base = 0, i = 0; base <= bounds.length && i < count; base++) {
      double end = base < bounds.length ? bounds[base] : Double.POSITIVE_INFINITY;
      double rate = rate(base, shapes);
      double origin = origin(base, shapes, rate);
      for (; i < count && first + i * step < end; i++) {
        float age = (float) (origin + rate * (first + i * step));
        least = age > least ? age : least;
        ages[i] = least;
      }
    }
    return ages;
  }

  private double rate(int base, float[] shapes) {
    return base > 0 && base < shapes.length && conformable(contacts, base)
        ? (levels[base] - levels[base - 1]) / Math.max(1e-6, shapes[base] - shapes[base - 1])
        : 1;
  }

  /** Returns the age that the layer above a horizon would have at time zero. */
  private double origin(int base, float[] shapes, double rate) {
    if (base == 0) {
      return levels[0] - (contacts.get(0).onlap() ? floor : shapes[0]);
    }
    if (contacts.get(base - 1).truncation()) {
      return base == shapes.length ? levels[base - 1] - ceiling : levels[base] - shapes[base];
    }
    return levels[base - 1] - rate * shapes[base - 1];
  }
}
