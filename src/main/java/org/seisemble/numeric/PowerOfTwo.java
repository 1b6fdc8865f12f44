package org.seisemble.numeric;

import static java.lang.Math.fma;

/**
 * 2^-x in float arithmetic that a vector kernel can repeat bit for bit: x is split into a whole
 * number, which goes into the exponent's bits, and a fraction within 1/2, for a polynomial. The
 * relative error is under 4e-6.
 */
public final class PowerOfTwo {
  /** Arguments are cut to this, which keeps every result a normal float. */
  public static final float LIMIT = 100;

  /** Adding this rounds to a whole number and leaves it in the low bits. */
  public static final float ROUND = 0x1.8p23f;

  /** The factor that makes exp(-x) of 2^-x. */
  public static final float LOG2_E = 1.442695f;

  public static final float C1 = 0.6931472f;
  public static final float C2 = 0.2402265f;
  public static final float C3 = 0.05550411f;
  public static final float C4 = 0.009618129f;
  public static final float C5 = 0.001333356f;

  private PowerOfTwo() {}

  /** Returns 2^-x for x of 0 or more. */
  public static float ofMinus(float x) {
    float bounded = Math.min(x, LIMIT);
    float rounded = bounded + ROUND;
    float f = (rounded - ROUND) - bounded;
    float power = fma(fma(fma(fma(fma(f, C5, C4), f, C3), f, C2), f, C1), f, 1);
    return Float.intBitsToFloat(
        Float.floatToRawIntBits(power) - (Float.floatToRawIntBits(rounded) << 23));
  }
}
