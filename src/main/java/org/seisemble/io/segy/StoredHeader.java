package org.seisemble.io.segy;

import java.nio.ByteBuffer;
import java.util.List;

/** Turns a trace header as a file stores it into a big-endian SEG-Y one. */
final class StoredHeader {
  private static final List<HeaderField> FIELDS = List.of(HeaderField.values());

  /** Where SU and SEG-Y part: six floats, a 32-bit count and 16-bit words follow in SU. */
  private static final int SU_FLOATS = 180;

  private static final int SU_COUNT = 204;

  /** Two unassigned words, or since revision 2 the header's name. */
  private static final int TAIL = 232;

  private StoredHeader() {}

  /** Converts the header at an offset, which is in the buffer's byte order. */
  static TraceHeader read(ByteBuffer stored, int offset, boolean su) {
    ByteBuffer header = ByteBuffer.allocate(TraceHeader.BYTES);
    header.put(0, stored, offset, TraceHeader.BYTES);
    if (!stored.order().equals(header.order())) {
      swap(header, su);
    }
    if (su) {
      clearSuFields(header);
    }
    return TraceHeader.of(header.array());
  }

  private static void swap(ByteBuffer header, boolean su) {
    for (HeaderField field : FIELDS) {
      if (!su || field.position() <= SU_FLOATS) {
        reverse(header, field.position() - 1, field.width());
      }
    }
    if (su) {
      reverseAll(header, SU_FLOATS, SU_COUNT + 4, 4);
      reverseAll(header, SU_COUNT + 4, TraceHeader.BYTES, 2);
    } else if (!isName(header)) {
      reverseAll(header, TAIL, TraceHeader.BYTES, 4);
    }
  }

  private static boolean isName(ByteBuffer header) {
    byte[] tail = new byte[TraceHeader.BYTES - TAIL];
    header.get(TAIL, tail);
    return TextHeader.beginsAsText(tail);
  }

  /**
   * Clears what SEG-Y would take for coordinates, line numbers and a time scalar. Converters often
   * leave SEG-Y's integers in the place of SU's floats, and those stay.
   */
  private static void clearSuFields(ByteBuffer header) {
    // A northing in centimetres can pass for a float, but the easting before it cannot.
    boolean coordinates = header.getInt(SU_FLOATS) != 0 && !isFloat(header, SU_FLOATS);
    for (int at = coordinates ? SU_FLOATS + 8 : SU_FLOATS; at < SU_COUNT; at += 4) {
      if (isFloat(header, at)) {
        header.putInt(at, 0);
      }
    }
    header.putShort(HeaderField.SCALTIME.position() - 1, (short) 0);
  }

  private static boolean isFloat(ByteBuffer header, int at) {
    float size = Math.abs(header.getFloat(at));
    return size > 1e-7f && size < 1e10f;
  }

  private static void reverseAll(ByteBuffer header, int from, int to, int width) {
    for (int at = from; at < to; at += width) {
      reverse(header, at, width);
    }
  }

  private static void reverse(ByteBuffer header, int at, int width) {
    if (width == 4) {
      header.putInt(at, Integer.reverseBytes(header.getInt(at)));
    } else {
      header.putShort(at, Short.reverseBytes(header.getShort(at)));
    }
  }
}
