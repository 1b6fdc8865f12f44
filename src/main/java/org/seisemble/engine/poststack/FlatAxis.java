package org.seisemble.engine.poststack;

import java.util.Arrays;
import org.seisemble.numeric.Fourier;

/**
 * The axis of ages, along which beds lie flat. An age is in samples, and never falls down a trace.
 *
 * @param count the ages that hold every trace, from the first
 */
public record FlatAxis(double first, int count) {
  /**
   * Where age rises by more than this from one sample to the next, the beds between are missing.
   */
  private static final double GAP = 4;

  /** Returns an axis that spans some ages, and is quick to transform. */
  public static FlatAxis spanning(double first, double last) {
    return new FlatAxis(
        Math.floor(first), Fourier.quickLength((int) (Math.ceil(last) - Math.floor(first)) + 2));
  }

  /** Returns a trace at each age; NaN where it has no such bed, or no value. */
  float[] flatten(float[] trace, float[] ages) {
    float[] flat = new float[count];
    Arrays.fill(flat, Float.NaN);
    for (int i = 0, k = (int) Math.max(0, Math.ceil(ages[0] - first)); i + 1 < ages.length; i++) {
      double rise = ages[i + 1] - ages[i];
      for (; k < count && first + k <= ages[i + 1]; k++) {
        if (rise <= GAP) {
          flat[k] = cubic(trace, i, rise > 0 ? (float) ((first + k - ages[i]) / rise) : 0);
        }
      }
    }
    return flat;
  }

  /** Adds flat values to a trace, at its samples' ages. */
  void addAtAges(float[] flat, float[] ages, float[] trace) {
    for (int i = 0; i < ages.length; i++) {
      float index = (float) Math.max(0, Math.min(count - 1, ages[i] - first));
      int below = Math.min(count - 2, (int) index);
      trace[i] += cubic(flat, below, index - below);
    }
  }

  /** Returns Catmull and Rom's curve between two values; a straight line beside a missing one. */
  private static float cubic(float[] values, int below, float share) {
    float here = values[below];
    float next = values[below + 1];
    float rise = next - here;
    float early = below > 0 ? (next - values[below - 1]) / 2 - rise : 0;
    float late = below + 2 < values.length ? rise - (values[below + 2] - here) / 2 : 0;
    float bend = (1 - share) * early + share * late;
    return here + share * (rise + (Float.isNaN(bend) ? 0 : (1 - share) * bend));
  }
}
