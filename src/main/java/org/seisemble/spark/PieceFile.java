package org.seisemble.spark;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.seisemble.io.Location;

/**
 * A stored piece, format 1. All is big-endian: the tag SEI1, the number of rows and their length
 * (int32), the rows (float32), the engine's seconds (float64), 1 for the vector kernel (one byte),
 * the number of figures, each figure's length and values, and a CRC-32C of all that.
 *
 * @param location the file
 */
public record PieceFile(Location location) {
  private static final int TAG = 0x53454931;
  private static final int HEAD_BYTES = 12;

  /** Stores rows that a later stage of the same run reads. */
  public void write(float[][] rows) {
    location.write(content(new PieceArrays(rows, new float[0][]), 0, true));
  }

  /**
   * Stores a piece atomically. Another attempt's may stay, since they differ only in their time.
   */
  StoredPiece write(PieceArrays piece, double engineSeconds, boolean vector) {
    location.write(content(piece, engineSeconds, vector), () -> verify().stored());
    return new StoredPiece(piece.figures(), engineSeconds, vector, "");
  }

  private static Location.Content content(PieceArrays piece, double engineSeconds, boolean vector) {
    return file -> {
      CheckedOutputStream checked = new CheckedOutputStream(file, new CRC32C());
      DataOutputStream out = new DataOutputStream(checked);
      out.writeInt(TAG);
      out.writeInt(piece.rows().length);
      out.writeInt(piece.rows().length == 0 ? 0 : piece.rows()[0].length);
      for (float[] row : piece.rows()) {
        out.write(bytes(row));
      }
      out.writeDouble(engineSeconds);
      out.writeBoolean(vector);
      out.writeInt(piece.figures().length);
      for (float[] figure : piece.figures()) {
        out.writeInt(figure.length);
        out.write(bytes(figure));
      }
      out.writeInt((int) checked.getChecksum().getValue());
    };
  }

  /**
   * Reads the whole file, and returns what the driver learns of it, or a failed one where it is cut
   * or corrupt.
   */
  StoredPiece verify() {
    StoredPiece damaged = StoredPiece.failed("damaged");
    long size = location.size();
    try (var checked =
        new CheckedInputStream(new BufferedInputStream(location.open()), new CRC32C())) {
      DataInputStream in = new DataInputStream(checked);
      if (in.readInt() != TAG) {
        return damaged;
      }
      int rows = count(in, size);
      in.skipNBytes(4L * rows * count(in, size));
      double engineSeconds = in.readDouble();
      boolean vector = in.readBoolean();
      float[][] figures = new float[count(in, size)][];
      for (int f = 0; f < figures.length; f++) {
        figures[f] = floats(in, count(in, size));
      }
      int checksum = (int) checked.getChecksum().getValue();
      return in.readInt() == checksum
          ? new StoredPiece(figures, engineSeconds, vector, "")
          : damaged;
    } catch (EOFException e) {
      return damaged;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Returns the CPU time that the piece took. */
  public double engineSeconds() {
    return verify().engineSeconds();
  }

  /** Returns the rows from one index up to, and not including, another. */
  public float[][] rows(int from, int to) {
    try (FSDataInputStream in = location.open()) {
      in.seek(HEAD_BYTES - 4);
      int length = in.readInt();
      in.seek(HEAD_BYTES + 4L * from * length);
      float[][] rows = new float[to - from][];
      for (int r = 0; r < rows.length; r++) {
        rows[r] = floats(in, length);
      }
      return rows;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private UncheckedIOException unreadable(IOException cause) {
    return new UncheckedIOException("cannot read " + location + ": " + cause, cause);
  }

  private static int count(DataInputStream in, long size) throws IOException {
    int count = in.readInt();
    if (count < 0 || 4L * count > size) {
      throw new EOFException("a count runs past the end");
    }
    return count;
  }

  private static byte[] bytes(float[] values) {
    ByteBuffer buffer = ByteBuffer.allocate(4 * values.length);
    buffer.asFloatBuffer().put(values);
    return buffer.array();
  }

  private static float[] floats(DataInputStream in, int count) throws IOException {
    byte[] bytes = new byte[4 * count];
    in.readFully(bytes);
    float[] values = new float[count];
    ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
    return values;
  }
}
