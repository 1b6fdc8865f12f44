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
}
