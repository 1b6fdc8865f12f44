package org.seisemble.engine.frame;

/**
 * A rising map from one scale of ages to another.
 *
 * @param values the new ages of the old ages first, first + 1 and so on
 */
public record AgeScale(int first, float[] values) {
  /** Returns the scale that changes nothing. */
  static AgeScale same(AgeRange range) {
    float[] values = new float[range.count()];
    for (int a = 0; a < values.length; a++) {
      values[a] = range.first() + a;
    }
    return new AgeScale(range.first(), values);
  }

  /** Returns the scale on which each bed spans its mean thickness in some traces. */
  static AgeScale ofThickness(float[][] ages) {
    AgeRange range = AgeRange.of(ages);
    float[] sums = new float[range.count()];
    int[] counts = new int[range.count()];
    for (float[] trace : ages) {
      float[] times = Ages.times(trace, range.first(), range.count());
      for (int a = 1; a < times.length; a++) {
        if (!Float.isNaN(times[a] - times[a - 1])) {
          sums[a] += times[a] - times[a - 1];
          counts[a]++;
        }
      }
    }
    float[] values = new float[range.count()];
    values[0] = range.first();
    for (int a = 1; a < values.length; a++) {
      values[a] = values[a - 1] + (counts[a] == 0 ? 1 : sums[a] / counts[a]);
    }
    return new AgeScale(range.first(), values);
  }

  /** Returns ages on the new scale. */
  public float[] apply(float[] ages) {
    float[] scaled = new float[ages.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = Ages.at(values, ages[i] - first);
    }
    return scaled;
  }
}
