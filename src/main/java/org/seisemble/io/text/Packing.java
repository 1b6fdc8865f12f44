package org.seisemble.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;

/** Gzip and zip, and the limit on what a file may unpack to. */
public final class Packing {
  static final int MAX_MEGABYTES = 256;
  static final long MAX_BYTES = (long) MAX_MEGABYTES << 20;

  private Packing() {}

  /** Tells from its first bytes, one in each character, whether a file is gzip or zip. */
  public static boolean isPacked(String head) {
    byte[] bytes = head.getBytes(StandardCharsets.ISO_8859_1);
    return isGzip(bytes) || isZip(bytes);
  }

  /** Returns a file's name without the ending that gzip adds. */
  public static String plainName(Location file) {
    return file.fileName().replaceFirst("(?i)(?<=.)\\.gz$", "");
  }

  static boolean isGzip(byte[] bytes) {
    return bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b && bytes[2] == 8;
  }

  static boolean isZip(byte[] bytes) {
    return bytes.length > 3 && ByteBuffer.wrap(bytes).getInt() == 0x504b0304;
  }

  /** Counts first and keeps nothing, since the size that gzip records may be false. */
  static byte[] gunzip(Location file, byte[] packed) {
    try {
      long size = 0;
      try (InputStream in = stream(packed)) {
        byte[] scrap = new byte[1 << 16];
        for (int count = 0; count >= 0; count = in.read(scrap)) {
          size += count;
          requireWithinLimit(file, size);
        }
      }
      TextFile.requireHeap(file, size);
      try (InputStream in = stream(packed)) {
        return in.readNBytes((int) size);
      }
    } catch (IOException e) {
      throw new InputException(
          file.name(), "this gzip file is damaged or cut short", "Pack or copy it again");
    }
  }

  static void requireWithinLimit(Location file, long bytes) {
    if (bytes > MAX_BYTES) {
      throw new InputException(
          file.name(),
          "it unpacks to more than the limit of " + MAX_MEGABYTES + " MB",
          "Export only the part that is needed. Only text may be packed: unpack SEG-Y first");
    }
  }

  /** Java reads each empty member of a gzip file by one more nested call. */
  private static InputStream stream(byte[] packed) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(packed)) {
      private int nesting;

      @Override
      public int read(byte[] into, int from, int count) throws IOException {
        if (++nesting > 100) {
          throw new ZipException("too many empty members");
        }
        int read = super.read(into, from, count);
        nesting--;
        return read;
      }
    };
  }
}
