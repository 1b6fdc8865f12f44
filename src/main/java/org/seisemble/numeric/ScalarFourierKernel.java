package org.seisemble.numeric;

/** The twin of the vector kernel. */
final class ScalarFourierKernel implements FourierKernel {
  @Override
  public void forward(float[] values, int span, float[] turns) {
    for (int block = 0; block < values.length; block += 2 * span * ROW) {
      for (int k = 0, first = block; k < span; k++, first += ROW) {
        float cos = turns[2 * (span + k)];
        float sin = turns[2 * (span + k) + 1];
        float less = -sin;
        for (int lane = 0; lane < SERIES; lane++) {
          int a = first + lane;
          int b = a + span * ROW;
          float x = values[a] - values[b];
          float y = values[a + SERIES] - values[b + SERIES];
          values[a] += values[b];
          values[a + SERIES] += values[b + SERIES];
          values[b] = Math.fma(x, cos, y * less);
          values[b + SERIES] = Math.fma(y, cos, x * sin);
        }
      }
    }
  }

  @Override
  public void inverse(float[] values, int span, float[] turns) {
    for (int block = 0; block < values.length; block += 2 * span * ROW) {
      for (int k = 0, first = block; k < span; k++, first += ROW) {
        float cos = turns[2 * (span + k)];
        float sin = turns[2 * (span + k) + 1];
        float less = -sin;
        for (int lane = 0; lane < SERIES; lane++) {
          int a = first + lane;
          int b = a + span * ROW;
          float x = Math.fma(values[b], cos, values[b + SERIES] * sin);
          float y = Math.fma(values[b + SERIES], cos, values[b] * less);
          values[b] = values[a] - x;
          values[b + SERIES] = values[a + SERIES] - y;
          values[a] += x;
          values[a + SERIES] += y;
        }
      }
    }
  }

  @Override
  public void scale(float[] in, float[] gains, float[] out) {
    for (int i = 0; i < in.length; i++) {
      out[i] = in[i] * gains[i / ROW];
    }
  }
}
