package org.seisemble.report;

/**
 * Stores each value of an image in a byte, for {@code image.js} to read.
 *
 * <p>Code 0 is a missing value, 1 one below the range and 255 one above it. Codes 2 to 254 span the
 * range; their number is odd so that zero amplitude has a code of its own.
 */
final class Quantiser {
  private static final int MISSING = 0;
  private static final int BELOW = 1;
  private static final int LOWEST = 2;
  private static final int HIGHEST = 254;
  private static final int ABOVE = 255;

  private Quantiser() {}

  /** Returns the codes, column after column. */
  static byte[] codes(float[][] columns, ColourRange range) {
    byte[] codes = new byte[columns.length * columns[0].length];
    double step = (range.high() - range.low()) / (HIGHEST - LOWEST);
    int next = 0;
    for (float[] column : columns) {
      for (float value : column) {
        double code = LOWEST + Math.rint((value - range.low()) / step);
        codes[next++] =
            (byte) (Float.isFinite(value) ? (int) Math.max(BELOW, Math.min(ABOVE, code)) : MISSING);
      }
    }
    return codes;
  }
}
