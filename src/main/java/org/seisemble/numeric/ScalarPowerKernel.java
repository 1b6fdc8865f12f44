package org.seisemble.numeric;

/** The twin of the vector kernel. */
final class ScalarPowerKernel implements PowerKernel {
  @Override
  public void exponentiate(float[] values, float best, float scale) {
    for (int i = 0; i < values.length; i++) {
      values[i] = PowerOfTwo.ofMinus(Math.abs(values[i] - best) * scale);
    }
  }
}
