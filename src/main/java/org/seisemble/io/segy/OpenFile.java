package org.seisemble.io.segy;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.hadoop.fs.FSDataInputStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;

/** A file that is read by position, with no read-ahead. */
final class OpenFile implements AutoCloseable {
  private final Location location;
  private final long size;
  private final FSDataInputStream in;

  OpenFile(Location location) {
    this.location = location;
    this.size = location.size();
    this.in = location.open();
  }

  Location location() {
    return location;
  }

  long size() {
    return size;
  }

  /** Returns the bytes at an offset; fewer where the file ends first. */
  byte[] upTo(long offset, int length) {
    byte[] bytes = new byte[(int) Math.max(0, Math.min(length, size - offset))];
    fill(bytes, offset, bytes.length);
    return bytes;
  }

  ByteBuffer read(long offset, int length, ByteOrder order) {
    byte[] bytes = new byte[length];
    fill(bytes, offset, length);
    return ByteBuffer.wrap(bytes).order(order);
  }

  void fill(byte[] bytes, long offset, int length) {
    try {
      in.readFully(offset, bytes, 0, length);
    } catch (EOFException e) {
      throw fault(
          "byte " + (offset + length),
          "the file has become shorter since it was opened",
          "Run again when nothing is writing to it");
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + location + ": " + e.getMessage(), e);
    }
  }

  InputException fault(String spot, String problem, String cure) {
    return new InputException(location + ", " + spot, problem, cure);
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
