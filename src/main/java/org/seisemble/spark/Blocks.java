package org.seisemble.spark;

import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.apache.hadoop.fs.FSDataInputStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.Requests;

/**
 * Numbered blocks of integer columns: in memory for a small survey, and else a file each, so that
 * they travel to the executors as a path.
 *
 * <p>A file is big-endian int32: the number of columns; each one's length, how many values are
 * stored, which is 1 where all are the same, and a CRC-32C of the length and the values; and then
 * the values.
 *
 * @param held the blocks, where there is no folder
 */
public record Blocks(int count, List<int[][]> held, Optional<Location> folder) {
  private static final int ENTRY_BYTES = 3 * Integer.BYTES;
  private static final int READ_TOGETHER = 8;
  private static final long MOST_CACHED_BYTES = Runtime.getRuntime().maxMemory() / 16;

  /** A file's name follows from its content, so that what is cached never goes stale. */
  private static final Map<Location, int[][]> CACHE = new LinkedHashMap<>(16, 0.75f, true);

  /** Returns a block, which must not be changed. This process keeps the last few. */
  public int[][] get(int block) {
    if (folder.isEmpty()) {
      return held.get(block);
    }
    Location file = file(folder.get(), block);
    synchronized (CACHE) {
      int[][] kept = CACHE.get(file);
      if (kept != null) {
        return kept;
      }
    }
    int[][] columns = read(block, 0, Integer.MAX_VALUE);
    synchronized (CACHE) {
      long bytes = CACHE.values().stream().mapToLong(Blocks::bytes).sum();
      for (var oldest = CACHE.values().iterator(); bytes > MOST_CACHED_BYTES; oldest.remove()) {
        bytes -= bytes(oldest.next());
      }
      CACHE.put(file, columns);
    }
    return columns;
  }

  private static long bytes(int[][] columns) {
    return Arrays.stream(columns).mapToLong(column -> (long) Integer.BYTES * column.length).sum();
  }

  /** Returns what a function makes of each block's number, in order, working on a few at once. */
  public <T> Stream<T> each(IntFunction<T> function) {
    if (folder.isEmpty()) {
      return IntStream.range(0, count).mapToObj(function);
    }
    return IntStream.iterate(0, first -> first < count, first -> first + READ_TOGETHER)
        .mapToObj(first -> IntStream.range(first, Math.min(count, first + READ_TOGETHER)))
        .flatMap(some -> Requests.each(some.boxed().toList(), function::apply).stream());
  }

  /** Returns each block in order, and keeps none. */
  public Stream<int[][]> stream() {
    return each(block -> read(block, 0, Integer.MAX_VALUE));
  }

  /** Returns a range of a block's columns, which must not be changed. */
  public int[][] read(int block, int from, int to) {
    if (folder.isEmpty()) {
      return Arrays.copyOfRange(held.get(block), from, Math.min(to, held.get(block).length));
    }
    Location file = file(folder.get(), block);
    try (FSDataInputStream in = file.open()) {
      long size = file.size();
      int all = take(in, 0, Integer.BYTES, size).getInt();
      if (all <= from) {
        throw new EOFException("it has too few columns");
      }
      ByteBuffer entries = take(in, Integer.BYTES, (long) ENTRY_BYTES * all, size);
      long at = Integer.BYTES + (long) ENTRY_BYTES * all;
      int[][] columns = new int[Math.min(to, all) - from][];
      for (int k = 0; k < from + columns.length; k++) {
        int length = entries.getInt();
        long bytes = (long) Integer.BYTES * entries.getInt();
        int checksum = entries.getInt();
        if (k >= from) {
          ByteBuffer values = take(in, at, bytes, size);
          if (checksum(length, values) != checksum) {
            throw new EOFException("its checksum fails");
          }
          columns[k - from] = new int[length];
          if (bytes == Integer.BYTES) {
            Arrays.fill(columns[k - from], values.getInt());
          } else {
            values.asIntBuffer().get(columns[k - from]);
          }
        }
        at += bytes;
      }
      return columns;
    } catch (EOFException | InputException damaged) {
      if (damaged instanceof InputException unreadable && file.exists()) {
        throw unreadable;
      }
      file.delete();
      throw new UncheckedIOException(
          file + " of the header index is damaged or gone. The same command makes it anew",
          new IOException(damaged));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private static ByteBuffer take(FSDataInputStream in, long at, long length, long size)
      throws IOException {
    if (at < 0 || length < 0 || at + length > size) {
      throw new EOFException("it is cut short");
    }
    byte[] bytes = new byte[(int) length];
    in.readFully(at, bytes);
    return ByteBuffer.wrap(bytes);
  }

  static Location file(Location folder, int block) {
    return folder.resolve(block + ".bin");
  }

  static void write(Location file, int[][] columns) {
    file.write(
        stream -> {
          DataOutputStream out = new DataOutputStream(stream);
          out.writeInt(columns.length);
          List<byte[]> values = new ArrayList<>();
          for (int[] column : columns) {
            boolean even = Arrays.stream(column).allMatch(value -> value == column[0]);
            int stored = even ? Math.min(1, column.length) : column.length;
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * stored);
            bytes.asIntBuffer().put(column, 0, stored);
            values.add(bytes.array());
            out.writeInt(column.length);
            out.writeInt(stored);
            out.writeInt(checksum(column.length, bytes));
          }
          for (byte[] bytes : values) {
            out.write(bytes);
          }
        });
  }

  private static int checksum(int length, ByteBuffer values) {
    CRC32C sum = new CRC32C();
    sum.update(ByteBuffer.allocate(Integer.BYTES).putInt(length).array());
    sum.update(values.duplicate());
    return (int) sum.getValue();
  }

  /** Returns a column that holds doubles exactly. */
  public static int[] ofDoubles(double... values) {
    int[] column = new int[2 * values.length];
    for (int n = 0; n < values.length; n++) {
      long bits = Double.doubleToRawLongBits(values[n]);
      column[2 * n] = (int) (bits >> 32);
      column[2 * n + 1] = (int) bits;
    }
    return column;
  }

  /** Undoes {@link #ofDoubles}. */
  public static double[] doubles(int[] column) {
    double[] values = new double[column.length / 2];
    for (int n = 0; n < values.length; n++) {
      values[n] =
          Double.longBitsToDouble(
              ((long) column[2 * n] << 32) | Integer.toUnsignedLong(column[2 * n + 1]));
    }
    return values;
  }
}
