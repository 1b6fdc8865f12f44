package org.seisemble.engine.prestack;

/** Stacks the traces of a gather. */
public final class Stacking {
  private Stacking() {}

  /** Returns their sum. */
  public static float[] sum(float[][] gather) {
    float[] sum = new float[gather[0].length];
    for (float[] trace : gather) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += trace[i];
      }
    }
    return sum;
  }

  /** Returns the mean of the samples that are not muted. */
  public static float[] mean(float[][] gather) {
    float[] mean = sum(gather);
    int[] live = new int[mean.length];
    for (float[] trace : gather) {
      for (int i = 0; i < mean.length; i++) {
        live[i] += trace[i] == 0 ? 0 : 1;
      }
    }
    for (int i = 0; i < mean.length; i++) {
      mean[i] /= Math.max(1, live[i]);
    }
    return mean;
  }
}
