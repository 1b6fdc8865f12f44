package org.seisemble.io.segy;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The 240 bytes before a trace's samples, always big-endian and with SEG-Y's meanings. */
public final class TraceHeader implements HeaderValues, Serializable {
  /** The size of a trace header. */
  public static final int BYTES = 240;

  private static final long serialVersionUID = 1;
  private static final TraceHeader BLANK = new TraceHeader(new byte[BYTES]);
  private static final int DEAD = 2;
  private static final int DUMMY = 3;

  private final byte[] bytes;

  private TraceHeader(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns the header whose fields are all zero. */
  public static TraceHeader blank() {
    return BLANK;
  }

  /** Returns the header with a copy of these 240 big-endian bytes. */
  public static TraceHeader of(byte[] bytes) {
    if (bytes.length != BYTES) {
      throw new IllegalArgumentException("a trace header has 240 bytes, not " + bytes.length);
    }
    return new TraceHeader(bytes.clone());
  }

  /** Returns a copy of the bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns a field as it is stored, with no scalar applied. */
  public int get(HeaderField field) {
    return get(field.position(), field.width());
  }

  @Override
  public int get(HeaderKey key) {
    return get(key.position(), key.width());
  }

  /** Returns a copy with one field changed. The value must fit the field. */
  public TraceHeader with(HeaderField field, int value) {
    return with(field.key(), value);
  }

  /** Returns a copy with the integer at a key changed. The value must fit. */
  public TraceHeader with(HeaderKey key, int value) {
    ByteBuffer copy = ByteBuffer.wrap(bytes());
    if (key.width() == 4) {
      copy.putInt(key.position() - 1, value);
    } else if (value == (unsigned(key.position()) ? value & 0xFFFF : (short) value)) {
      copy.putShort(key.position() - 1, (short) value);
    } else {
      throw new IllegalArgumentException(value + " does not fit in " + key);
    }
    return new TraceHeader(copy.array());
  }

  /** Returns the time of the first sample in seconds. */
  public double delay() {
    return time(HeaderField.DELRT);
  }

  /** Returns one of the times in bytes 95 to 114, such as a static, in seconds. */
  public double time(HeaderField field) {
    return ScaledFields.TIMES.value(this, get(field)) / 1000;
  }

  /**
   * Returns a copy with one of the times in bytes 95 to 114 set, in seconds. The time scalar
   * changes where another holds the time more closely, and the other times keep their values.
   */
  public TraceHeader withTime(HeaderField field, double seconds) {
    return ScaledFields.TIMES.set(this, field, seconds * 1000, Double.POSITIVE_INFINITY);
  }

  /** Returns a coordinate in the file's unit of length, with this trace's scalar applied. */
  public double coordinate(HeaderKey key) {
    return ScaledFields.COORDINATES.value(this, get(key));
  }

  /**
   * Returns a copy with a source, receiver or CDP coordinate set. The coordinate scalar changes
   * where another holds the value more closely, and the other coordinates keep their values.
   */
  public TraceHeader withCoordinate(HeaderField field, double value) {
    return ScaledFields.COORDINATES.set(this, field, value, Double.POSITIVE_INFINITY);
  }

  /** Tells whether the trace identification code marks the trace as dead or as a dummy. */
  public boolean dead() {
    return marksDead(get(HeaderField.TRID));
  }

  /** Tells the same of a code. */
  public static boolean marksDead(int code) {
    return TraceCensus.plain(code) == DEAD || TraceCensus.plain(code) == DUMMY;
  }

  /** Returns what a stored number stands for under a scalar, such as the one at byte 69. */
  public static double scaled(int stored, int scalar) {
    return ScaledFields.apply(scalar, stored);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TraceHeader header && Arrays.equals(bytes, header.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return Arrays.stream(HeaderField.values())
        .filter(field -> get(field) != 0)
        .map(field -> field.label() + "=" + get(field))
        .toList()
        .toString();
  }

  private int get(int position, int width) {
    return get(ByteBuffer.wrap(bytes), 0, position, width);
  }

  /** Returns an integer of the header that starts at an offset in a buffer. */
  static int get(ByteBuffer buffer, int offset, int position, int width) {
    int at = offset + position - 1;
    if (width == 4) {
      return buffer.getInt(at);
    }
    return unsigned(position) ? buffer.getChar(at) : buffer.getShort(at);
  }

  private static boolean unsigned(int position) {
    return position == HeaderField.NS.position() || position == HeaderField.DT.position();
  }
}
