package org.seisemble.io.array;

import java.io.EOFException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FSDataInputStream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;

/**
 * Where an array's numbers lie. It keeps nothing open and can be sent to executors.
 *
 * @param shape the length of each axis
 * @param firstFastest whether the first index changes fastest, as in Fortran, and not the last
 * @param offset the bytes before the first number
 * @param listed the numbers of a text file; empty for a binary one
 * @param description such as "NumPy array, 250 x 1000, little-endian float32"
 */
public record NumberArray(
    Location location,
    List<Integer> shape,
    boolean firstFastest,
    ElementType type,
    boolean littleEndian,
    long offset,
    double[] listed,
    String description)
    implements Serializable {
  /** More than any file holds, and far from overflowing a count of bytes. */
  private static final double MOST_NUMBERS = 1e15;

  /** Returns how many numbers a shape has, or throws the input error for none or too many. */
  static long count(Location file, List<Integer> shape) {
    double count = shape.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
    if (shape.isEmpty() || count < 1 || count > MOST_NUMBERS) {
      throw new InputException(
          file.name(),
          "an array of shape " + shape + " is empty, or too large for any file",
          "Give an array with data");
    }
    return (long) count;
  }

  static NumberArray binary(
      Location file,
      String kind,
      List<Integer> shape,
      boolean firstFastest,
      ElementType type,
      boolean littleEndian,
      long offset) {
    return new NumberArray(
        file,
        shape,
        firstFastest,
        type,
        littleEndian,
        offset,
        new double[0],
        Wording.format(
            "%s, %s, %s-endian %s",
            kind, inWords(shape), littleEndian ? "little" : "big", Wording.spelling(type)));
  }

  /** Spells a shape, as in "250 x 1000". */
  public static String inWords(List<Integer> shape) {
    return shape.stream().map(String::valueOf).collect(Collectors.joining(" x "));
  }

  public long count() {
    return count(location, shape);
  }

  /** Returns how many numbers lie between neighbours along an axis. */
  public long stride(int axis) {
    return (firstFastest ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size()))
        .stream().mapToLong(length -> length).reduce(1, (a, b) -> a * b);
  }

  /**
   * Tells whether a number is the one that marks a gap, as closely as this array can store that.
   */
  public boolean equal(double value, double mark) {
    return value == mark || (type == ElementType.FLOAT32 && value == (float) mark);
  }

  /** Opens the numbers. The caller closes the reader. */
  public Reader reader() {
    return new Reader();
  }

  /** Reads runs of numbers in the order in which they are stored, on one thread. */
  public final class Reader implements AutoCloseable {
    private final FSDataInputStream in = location.open();

    private Reader() {}

    public double[] read(long first, int count) {
      if (listed.length > 0) {
        return Arrays.copyOfRange(listed, (int) first, (int) first + count);
      }
      ByteBuffer bytes =
          ByteBuffer.allocate(count * type.width())
              .order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      try {
        in.readFully(offset + first * type.width(), bytes.array());
      } catch (EOFException e) {
        throw new InputException(
            location.name(),
            "the file has become shorter since it was opened",
            "Run again when nothing is writing to it");
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + location + ": " + e.getMessage(), e);
      }
      double[] values = new double[count];
      Arrays.setAll(values, k -> type.next(bytes));
      return values;
    }

    @Override
    public void close() {
      try {
        in.close();
      } catch (IOException e) {
        throw new UncheckedIOException("cannot close " + location + ": " + e.getMessage(), e);
      }
    }
  }
}
