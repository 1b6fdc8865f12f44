package org.seisemble.engine.frame;

/** Arithmetic on one trace's ages, which rise with the sample's index. */
final class Ages {
  /** A layer is at most the inverse of this times as thick as its ages' span. */
  private static final float LEAST_RATE = 0.2f;

  private Ages() {}

  /** Returns the ages of level beds. */
  static float[] level(int samples) {
    float[] ages = new float[samples];
    for (int i = 0; i < samples; i++) {
      ages[i] = i;
    }
    return ages;
  }

  /** Returns the age at a fractional index. Beyond the ends it rises by 1 a sample. */
  static float at(float[] ages, float index) {
    int last = ages.length - 1;
    if (index <= 0 || index >= last) {
      return index <= 0 ? ages[0] + index : ages[last] + index - last;
    }
    int below = (int) index;
    return ages[below] + (index - below) * (ages[below + 1] - ages[below]);
  }

  /** Returns for each sample the age that lay some samples below it. */
  static float[] shifted(float[] ages, float[] shifts) {
    float[] moved = new float[ages.length];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = at(ages, i + shifts[i]);
    }
    return moved;
  }

  /** Mends ages that stall or fall, by the mean of the mendings from above and from below. */
  static float[] rising(float[] ages) {
    float[] mended = new float[ages.length];
    float bound = ages[0];
    for (int i = 0; i < ages.length; i++, bound += LEAST_RATE) {
      bound = ages[i] > bound ? ages[i] : bound;
      mended[i] = bound;
    }
    bound = ages[ages.length - 1];
    for (int i = ages.length - 1; i >= 0; i--, bound -= LEAST_RATE) {
      bound = ages[i] < bound ? ages[i] : bound;
      mended[i] = (mended[i] + bound) / 2;
    }
    return mended;
  }

  /**
   * Returns the fractional indices of the ages first, first + 1 and so on; NaN beyond the trace.
   */
  static float[] times(float[] ages, int first, int count) {
    float[] times = new float[count];
    int last = ages.length - 1;
    for (int a = 0, i = 0; a < count; a++) {
      float age = first + a;
      if (age < ages[0] || age >= ages[last]) {
        times[a] = Float.NaN;
      } else {
        while (ages[i + 1] <= age) {
          i++;
        }
        times[a] = i + (age - ages[i]) / (ages[i + 1] - ages[i]);
      }
    }
    return times;
  }

  /** Returns ages on another scale, given one trace's ages on both. */
  static float[] converted(float[] ages, float[] from, float[] to) {
    float[] converted = new float[ages.length];
    int last = from.length - 1;
    for (int i = 0, k = 0; i < ages.length; i++) {
      while (k < last && from[k + 1] <= ages[i]) {
        k++;
      }
      float beyond = ages[i] - from[k];
      boolean inside = beyond > 0 && k < last;
      converted[i] = to[k] + beyond * (inside ? (to[k + 1] - to[k]) / (from[k + 1] - from[k]) : 1);
    }
    return converted;
  }

  /** Returns the middle one of three traces' ages at each sample. */
  static float[] median(float[] first, float[] second, float[] third) {
    float[] median = new float[first.length];
    for (int i = 0; i < median.length; i++) {
      float low = Math.min(first[i], second[i]);
      median[i] = Math.max(low, Math.min(Math.max(first[i], second[i]), third[i]));
    }
    return median;
  }

  /** Adds a multiple of some values to a sum. */
  static void add(float[] sum, float factor, float[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  /** Returns a series at indices less an origin, by Catmull and Rom's cubic; zero beyond it. */
  static float[] sampled(float[] series, float[] indices, int origin) {
    float[] values = new float[indices.length];
    for (int k = 0; k < values.length; k++) {
      float index = indices[k] - origin;
      if (index >= 1 && index < series.length - 2) {
        int i = (int) index;
        float x = index - i;
        float before = series[i - 1];
        float from = series[i];
        float to = series[i + 1];
        float after = series[i + 2];
        float cubic = 3 * (from - to) + after - before;
        float square = 2 * before - 5 * from + 4 * to - after;
        values[k] = from + x / 2 * (to - before + x * (square + x * cubic));
      }
    }
    return values;
  }
}
