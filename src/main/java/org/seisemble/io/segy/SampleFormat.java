package org.seisemble.io.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** The ways in which SEG-Y stores a sample. */
public enum SampleFormat {
  IBM_FLOAT(1, 4, "IBM float"),
  INT32(2, 4, "32-bit integer"),
  INT16(3, 2, "16-bit integer"),
  FIXED_WITH_GAIN(4, 4, "fixed point with gain"),
  IEEE_FLOAT(5, 4, "IEEE float"),
  IEEE_DOUBLE(6, 8, "IEEE double"),
  INT24(7, 3, "24-bit integer"),
  INT8(8, 1, "8-bit integer"),
  INT64(9, 8, "64-bit integer"),
  UINT32(10, 4, "unsigned 32-bit integer"),
  UINT16(11, 2, "unsigned 16-bit integer"),
  UINT64(12, 8, "unsigned 64-bit integer"),
  UINT24(15, 3, "unsigned 24-bit integer"),
  UINT8(16, 1, "unsigned 8-bit integer");

  /** What one unit of an IBM fraction is worth, for each value of the sign and exponent byte. */
  private static final double[] IBM_UNIT = new double[256];

  static {
    Arrays.setAll(IBM_UNIT, i -> Math.scalb(i < 128 ? 1.0 : -1.0, 4 * ((i & 127) - 64) - 24));
  }

  private final int code;
  private final int width;
  private final String label;

  SampleFormat(int code, int width, String label) {
    this.code = code;
    this.width = width;
    this.label = label;
  }

  static Optional<SampleFormat> withCode(int code) {
    return Arrays.stream(values()).filter(format -> format.code == code).findFirst();
  }

  /** Returns the code that byte 3225 holds for this format. */
  public int code() {
    return code;
  }

  /** Tells whether samples are stored as whole numbers. */
  public boolean integral() {
    return this != IBM_FLOAT && this != IEEE_FLOAT && this != IEEE_DOUBLE;
  }

  int width() {
    return width;
  }

  String label() {
    return label;
  }

  /** Decodes samples from an offset onwards, in the buffer's byte order. */
  float[] decode(ByteBuffer bytes, int offset, int count) {
    float[] samples = new float[count];
    switch (this) {
      case IEEE_FLOAT ->
          bytes.slice(offset, 4 * count).order(bytes.order()).asFloatBuffer().get(samples);
      case IBM_FLOAT -> {
        for (int i = 0; i < count; i++) {
          samples[i] = ibm(bytes.getInt(offset + 4 * i));
        }
      }
      default -> {
        for (int i = 0; i < count; i++) {
          samples[i] = sample(bytes, offset + width * i);
        }
      }
    }
    return samples;
  }

  private float sample(ByteBuffer bytes, int at) {
    return switch (this) {
      case IBM_FLOAT -> ibm(bytes.getInt(at));
      case INT32 -> (float) bytes.getInt(at);
      case INT16 -> bytes.getShort(at);
      case FIXED_WITH_GAIN -> gained(bytes.getInt(at));
      case IEEE_FLOAT -> bytes.getFloat(at);
      case IEEE_DOUBLE -> (float) bytes.getDouble(at);
      case INT24 -> (float) ((threeBytes(bytes, at) << 8) >> 8);
      case INT8 -> bytes.get(at);
      case INT64 -> (float) bytes.getLong(at);
      case UINT32 -> (float) Integer.toUnsignedLong(bytes.getInt(at));
      case UINT16 -> bytes.getChar(at);
      case UINT64 -> unsigned(bytes.getLong(at));
      case UINT24 -> (float) threeBytes(bytes, at);
      case UINT8 -> (float) Byte.toUnsignedInt(bytes.get(at));
    };
  }

  /** Multiplies the parts out, since moving bits about is wrong for an unnormalised fraction. */
  private static float ibm(int word) {
    return (float) ((word & 0xFFFFFF) * IBM_UNIT[word >>> 24]);
  }

  private static float gained(int word) {
    return Math.scalb((float) (short) word, (word >> 16) & 0xFF);
  }

  private static int threeBytes(ByteBuffer bytes, int at) {
    return bytes.order().equals(ByteOrder.BIG_ENDIAN)
        ? (bytes.getChar(at) << 8) | Byte.toUnsignedInt(bytes.get(at + 2))
        : (bytes.getChar(at + 1) << 8) | Byte.toUnsignedInt(bytes.get(at));
  }

  private static float unsigned(long word) {
    return word >= 0 ? (float) word : 2 * (float) ((word >>> 1) | (word & 1));
  }
}
