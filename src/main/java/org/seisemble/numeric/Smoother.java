package org.seisemble.numeric;

/**
 * Gaussian smoothing. Samples beyond the ends count as zero, so a mean is the smoothed values over
 * the smoothed weights.
 */
public final class Smoother {
  private final float[] taps;
  private final int half;

  /** Makes a smoother whose bell has a deviation, in samples. */
  public Smoother(double deviation) {
    half = (int) Math.ceil(3 * deviation);
    taps = new float[2 * half + 1];
    for (int k = -half; k <= half; k++) {
      taps[k + half] = k == 0 ? 1 : (float) StrictMath.exp(-0.5 * k * k / (deviation * deviation));
    }
  }

  /** Returns the weighted sums along a trace. */
  public float[] sum(float[] trace) {
    return FilterKernel.filter(trace, taps, -half, trace.length);
  }

  /** Returns the weighted sums across the traces of a section. */
  public float[][] sumAcross(float[][] section) {
    float[][] out = new float[section.length][section[0].length];
    for (int j = 0; j < out.length; j++) {
      float[] sum = out[j];
      for (int k = Math.max(-half, -j); k <= Math.min(half, out.length - 1 - j); k++) {
        float tap = taps[k + half];
        float[] trace = section[j + k];
        for (int i = 0; i < sum.length; i++) {
          sum[i] += tap * trace[i];
        }
      }
    }
    return out;
  }

  /** Returns the local means along a trace, leaving NaN out; NaN where no value is in reach. */
  public float[] mean(float[] trace) {
    float[] values = new float[trace.length];
    float[] weights = new float[trace.length];
    for (int i = 0; i < trace.length; i++) {
      if (!Float.isNaN(trace[i])) {
        values[i] = trace[i];
        weights[i] = 1;
      }
    }
    values = sum(values);
    weights = sum(weights);
    for (int i = 0; i < trace.length; i++) {
      values[i] /= weights[i];
    }
    return values;
  }
}
