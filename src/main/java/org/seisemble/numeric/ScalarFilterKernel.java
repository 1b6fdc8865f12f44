package org.seisemble.numeric;

/** The twin of the vector kernel. */
final class ScalarFilterKernel implements FilterKernel {
  @Override
  public void slide(double[] in, double[] taps, double[] out) {
    for (int i = 0; i < out.length; i++) {
      double sum = 0;
      for (int t = 0; t < taps.length; t++) {
        sum += in[i + t] * taps[t];
      }
      out[i] = sum;
    }
  }

  @Override
  public void slide(float[] in, float[] taps, float[] out) {
    for (int i = 0; i < out.length; i++) {
      float sum = 0;
      for (int t = 0; t < taps.length; t++) {
        sum += in[i + t] * taps[t];
      }
      out[i] = sum;
    }
  }
}
