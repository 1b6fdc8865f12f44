package org.seisemble.io.text;

import java.util.stream.IntStream;

/** Spells a float in seven digits: quickly, and the same on every Java version. */
public final class Digits {
  private static final int OFFSET = 60;
  private static final double[] POWERS =
      IntStream.rangeClosed(-OFFSET, OFFSET)
          .mapToDouble(k -> Double.parseDouble("1e" + k))
          .toArray();

  private Digits() {}

  /** Returns at most 14 characters for a finite value. */
  public static String of(float value) {
    if (value == 0) {
      return "0";
    }
    double size = Math.abs(value);
    int exponent = (int) Math.floor(Math.getExponent(size) * 0.30103 - 1e-3);
    long digits = Math.round(size * POWERS[OFFSET + 6 - exponent]);
    while (digits >= 10_000_000) {
      digits = Math.round(size * POWERS[OFFSET + 6 - ++exponent]);
    }
    StringBuilder text = new StringBuilder(16).append(digits);
    boolean plain = exponent >= -4 && exponent < 7;
    if (plain && exponent < 0) {
      text.insert(0, "0.000", 0, 1 - exponent);
    } else {
      text.insert(plain ? exponent + 1 : 1, '.');
    }
    int end = text.length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    text.setLength(text.charAt(end - 1) == '.' ? end - 1 : end);
    if (!plain) {
      text.append('E').append(exponent);
    }
    return (value < 0 ? text.insert(0, '-') : text).toString();
  }
}
