package org.seisemble.io.array;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** How an array stores a number, under NumPy's names. */
public enum ElementType {
  FLOAT32('f', 4),
  FLOAT64('f', 8),
  INT8('i', 1),
  INT16('i', 2),
  INT32('i', 4),
  INT64('i', 8),
  UINT8('u', 1),
  UINT16('u', 2),
  UINT32('u', 4);

  private final char letter;
  private final int width;

  ElementType(char letter, int width) {
    this.letter = letter;
    this.width = width;
  }

  /** Returns the type that NumPy abbreviates so, as in f4. */
  static Optional<ElementType> abbreviated(String text) {
    return Arrays.stream(values())
        .filter(type -> text.equals("" + type.letter + type.width))
        .findFirst();
  }

  int width() {
    return width;
  }

  double next(ByteBuffer bytes) {
    return switch (this) {
      case FLOAT32 -> bytes.getFloat();
      case FLOAT64 -> bytes.getDouble();
      case INT8 -> bytes.get();
      case INT16 -> bytes.getShort();
      case INT32 -> bytes.getInt();
      case INT64 -> (double) bytes.getLong();
      case UINT8 -> Byte.toUnsignedInt(bytes.get());
      case UINT16 -> bytes.getChar();
      case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt());
    };
  }
}
