package org.seisemble.io.segy;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * Revision 2's first extension of a trace header. Its 64-bit numbers replace those of the standard
 * header wherever they are not zero.
 */
final class HeaderExtension {
  private static final int NAME = 232;
  private static final byte[] ASCII_NAME = "SEG00001".getBytes(StandardCharsets.US_ASCII);
  private static final byte[] EBCDIC_NAME = HexFormat.of().parseHex("e2c5c7f0f0f0f0f1");
  private static final int RECORD = 16;
  private static final int ENSEMBLE = 24;
  private static final int OFFSET = 128;

  /** A length that replaces a field, and its offset in the extension. */
  private record Length(HeaderField field, int offset, ScaledFields scaled) {}

  private static final List<Length> LENGTHS =
      List.of(
          new Length(HeaderField.GELEV, 32, ScaledFields.ELEVATIONS),
          new Length(HeaderField.SELEV, 48, ScaledFields.ELEVATIONS),
          new Length(HeaderField.SDEPTH, 56, ScaledFields.ELEVATIONS),
          new Length(HeaderField.GDEL, 64, ScaledFields.ELEVATIONS),
          new Length(HeaderField.SDEL, 72, ScaledFields.ELEVATIONS),
          new Length(HeaderField.SWDEP, 80, ScaledFields.ELEVATIONS),
          new Length(HeaderField.GWDEP, 88, ScaledFields.ELEVATIONS),
          new Length(HeaderField.SX, 96, ScaledFields.COORDINATES),
          new Length(HeaderField.SY, 104, ScaledFields.COORDINATES),
          new Length(HeaderField.GX, 112, ScaledFields.COORDINATES),
          new Length(HeaderField.GY, 120, ScaledFields.COORDINATES),
          new Length(HeaderField.CDPX, 160, ScaledFields.COORDINATES),
          new Length(HeaderField.CDPY, 168, ScaledFields.COORDINATES));

  private HeaderExtension() {}

  /** Returns a header with the values of the extension at an offset, if that is what lies there. */
  static TraceHeader merged(TraceHeader standard, ByteBuffer bytes, int offset) {
    byte[] name = new byte[ASCII_NAME.length];
    bytes.get(offset + NAME, name);
    if (!Arrays.equals(name, ASCII_NAME) && !Arrays.equals(name, EBCDIC_NAME)) {
      return standard;
    }
    TraceHeader header = whole(standard, HeaderField.FLDR, (double) bytes.getLong(offset + RECORD));
    header = whole(header, HeaderField.CDP, (double) bytes.getLong(offset + ENSEMBLE));
    header = whole(header, HeaderField.OFFSET, bytes.getDouble(offset + OFFSET));
    for (Length length : LENGTHS) {
      double value = bytes.getDouble(offset + length.offset);
      if (usable(value)) {
        header = length.scaled.set(header, length.field, value, Double.POSITIVE_INFINITY);
      }
    }
    return header;
  }

  private static TraceHeader whole(TraceHeader header, HeaderField field, double value) {
    return usable(value) ? header.with(field, (int) Math.round(value)) : header;
  }

  /** Tells whether a standard field can hold a value as more than zero. */
  private static boolean usable(double value) {
    return Math.abs(value) >= 1e-4 && Math.abs(value) < Integer.MAX_VALUE;
  }
}
