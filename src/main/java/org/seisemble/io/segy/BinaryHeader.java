package org.seisemble.io.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.seisemble.core.Axis;

/**
 * Bytes 3201 to 3600 of a SEG-Y file. Older files hold anything in the bytes that revision 2
 * assigned, so those fields read as zero unless the file is of that revision.
 */
final class BinaryHeader {
  /** The offset just past the textual and binary headers. */
  static final int END = 3600;

  private static final int INTERVAL = 3216;
  private static final int SAMPLES = 3220;
  private static final int FORMAT = 3224;
  private static final int SORTING = 3228;
  private static final int SWEEP_LENGTH = 3236;
  private static final int CORRELATED = 3248;
  private static final int GAIN_RECOVERED = 3250;
  private static final int AMPLITUDE_RECOVERY = 3252;
  private static final int UNITS = 3254;
  private static final int POLARITY = 3256;
  private static final int VIBRATORY_POLARITY = 3258;
  private static final int LONG_SAMPLES = 3268;
  private static final int LONG_INTERVAL = 3272;
  private static final int ORDER_MARK = 3296;
  private static final int REVISION = 3500;
  private static final int FIXED_LENGTH = 3502;
  private static final int TEXT_HEADERS = 3504;
  private static final int EXTRA_HEADERS = 3506;
  private static final int TRACES = 3512;
  private static final int FIRST_TRACE = 3520;
  private static final int TRAILERS = 3528;
  private static final short METRES = 1;
  private static final short FEET = 2;

  private final ByteBuffer bytes;

  /** Views the first 3600 bytes of a file in one byte order. */
  BinaryHeader(byte[] head, ByteOrder order) {
    bytes = ByteBuffer.wrap(head).order(order);
  }

  /** Fills in the header of a revision 1 file of big-endian IEEE floats. */
  static void write(byte[] head, Axis time, boolean feet) {
    ByteBuffer.wrap(head)
        .putShort(INTERVAL, (short) Math.round(time.step() * 1e6))
        .putShort(SAMPLES, (short) time.count())
        .putShort(FORMAT, (short) SampleFormat.IEEE_FLOAT.code())
        .putShort(UNITS, feet ? FEET : METRES)
        .put(REVISION, (byte) 1)
        .putShort(FIXED_LENGTH, (short) 1);
  }

  ByteOrder order() {
    return bytes.order();
  }

  /** Returns "0", "1", "2.0" or "2.1". Anything unknown counts as revision 0. */
  String revision() {
    int asBytes = (bytes.get(REVISION) << 8) | (bytes.get(REVISION + 1) & 0xFF);
    // The standard has a major and a minor byte, but many writers swap them as one 16-bit word.
    return switch (asBytes == 0x0100 || asBytes >> 8 == 2 ? asBytes : bytes.getChar(REVISION)) {
      case 0x0100 -> "1";
      case 0x0200 -> "2.0";
      case 0x0201 -> "2.1";
      default -> "0";
    };
  }

  int formatCode() {
    return bytes.getChar(FORMAT);
  }

  int samples() {
    return bytes.getChar(SAMPLES);
  }

  int interval() {
    return bytes.getChar(INTERVAL);
  }

  boolean feet() {
    return bytes.getShort(UNITS) == FEET;
  }

  Recording recording() {
    return new Recording(
        revision().charAt(0) - '0',
        bytes.getShort(SORTING),
        bytes.getShort(SWEEP_LENGTH),
        bytes.getShort(CORRELATED),
        bytes.getShort(GAIN_RECOVERED),
        bytes.getShort(AMPLITUDE_RECOVERY),
        bytes.getShort(POLARITY),
        bytes.getShort(VIBRATORY_POLARITY));
  }

  /** Returns the number of extended textual headers; -1 where a stanza marks their end. */
  int textHeaders() {
    return bytes.getShort(TEXT_HEADERS);
  }

  long longSamples() {
    return second() ? Integer.toUnsignedLong(bytes.getInt(LONG_SAMPLES)) : 0;
  }

  double longInterval() {
    return second() ? bytes.getDouble(LONG_INTERVAL) : 0;
  }

  boolean swappedInPairs() {
    int mark = bytes.getInt(ORDER_MARK);
    return second() && (mark == 0x02010403 || mark == 0x03040102);
  }

  /** Returns the number of further 240-byte headers in each trace. */
  int extraHeaders() {
    if (!second()) {
      return 0;
    }
    // The count has 32 bits in revision 2.0 and 16 in 2.1, but files marked 2.0 come with both.
    int wide = bytes.getInt(EXTRA_HEADERS);
    return revision().equals("2.0") && wide >>> 16 == 0 ? wide : bytes.getChar(EXTRA_HEADERS);
  }

  long traces() {
    return second() ? bytes.getLong(TRACES) : 0;
  }

  long firstTrace() {
    return second() ? bytes.getLong(FIRST_TRACE) : 0;
  }

  /** Returns the number of 3200-byte records after the traces; -1 where it is not stated. */
  int trailers() {
    return second() ? bytes.getInt(TRAILERS) : 0;
  }

  private boolean second() {
    return revision().startsWith("2");
  }
}
