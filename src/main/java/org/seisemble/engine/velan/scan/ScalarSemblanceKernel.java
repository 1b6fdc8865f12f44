package org.seisemble.engine.velan.scan;

import java.util.Arrays;
import org.seisemble.numeric.PowerOfTwo;

/** The twin of the vector kernel. */
final class ScalarSemblanceKernel implements SemblanceKernel {
  @Override
  public void locate(
      float[] offsetSquares,
      int traces,
      float timeSquare,
      float slownessSquare,
      float first,
      int length,
      int[] starts) {
    for (int x = 0; x < traces; x++) {
      float time = (float) Math.sqrt(offsetSquares[x] * slownessSquare + timeSquare);
      int fine =
          Float.floatToRawIntBits(time - first + PowerOfTwo.ROUND)
              - Float.floatToRawIntBits(PowerOfTwo.ROUND);
      starts[x] = (fine & (PHASES - 1)) * length + (fine >> 2);
    }
  }

  @Override
  public void stack(float[] table, int[] starts, int traces, int stride, float[] sums) {
    Arrays.fill(sums, 0);
    for (int x = 0; x < traces; x++) {
      for (int k = 0; k < WINDOW; k++) {
        float value = table[x * stride + starts[x] + k];
        sums[k] += value;
        sums[WINDOW + k] += value * value;
      }
    }
  }
}
