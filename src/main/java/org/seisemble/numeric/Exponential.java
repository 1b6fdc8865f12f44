package org.seisemble.numeric;

/** The exponential to a relative 1e-10, the same on every machine and quicker than StrictMath's. */
public final class Exponential {
  private static final double LN_2 = 0.6931471805599453;
  private static final double ROUND = 0x1.8p52;

  private Exponential() {}

  /** Returns e^x, for x within 700 of zero. */
  public static double of(double x) {
    double rounded = x * (1 / LN_2) + ROUND;
    double r = x - (rounded - ROUND) * LN_2;
    double q = r * r;
    double low = (1 + r) + q * (0.5 + r * (1.0 / 6));
    double high = (1.0 / 24 + r * (1.0 / 120)) + q * (1.0 / 720 + r * (1.0 / 5040));
    double power = low + q * q * (high + q * q * (1.0 / 40320 + r * (1.0 / 362880)));
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(power) + (Double.doubleToRawLongBits(rounded) << 52));
  }

  /**
   * Fills an array with factor e^(2 x), to a relative 1e-7 for x from 2 to 14, which holds the
   * logarithm of any velocity. The compiler turns these short loops into vector code.
   */
  public static void squares(double[] x, double factor, double[] into) {
    for (int i = 0; i < x.length; i++) {
      double r = (x[i] - 8) * (1.0 / 128);
      into[i] = 1 + r * (1 + r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24 + r * (1.0 / 120)))));
    }
    for (int i = 0; i < x.length; i++) {
      double second = into[i] * into[i];
      double fourth = second * second;
      double eighth = fourth * fourth;
      into[i] = eighth * eighth;
    }
    double scale = factor * of(16);
    for (int i = 0; i < x.length; i++) {
      double second = into[i] * into[i];
      double fourth = second * second;
      double eighth = fourth * fourth;
      into[i] = scale * (eighth * eighth);
    }
  }
}
