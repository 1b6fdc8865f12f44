package org.seisemble.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.seisemble.io.Heap;
import org.seisemble.io.Location;

/**
 * The entries of a zip archive in memory, found through its central directory. The JDK reads that
 * only from a local file, and its stream fails on entries whose sizes follow their data.
 */
final class ZipArchive {
  private static final int END = 0x06054b50;
  private static final int END_64 = 0x06064b50;
  private static final int CENTRAL = 0x02014b50;
  private static final long IN_EXTRA_FIELD = 0xffffffffL;
  private static final int DEFLATED = 8;
  private static final int HEAP_A_BYTE = 6;

  private record Entry(int method, int checksum, long size, long offset) {}

  private final Location file;
  private final ByteBuffer bytes;
  private final Map<String, Entry> entries = new HashMap<>();
  private long unpacked;

  ZipArchive(Location file, byte[] content) throws ZipException {
    this.file = file;
    bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    try {
      for (int at = directory(); bytes.getInt(at) == CENTRAL; ) {
        int extra = at + 46 + bytes.getChar(at + 28);
        int comment = extra + bytes.getChar(at + 30);
        String name = new String(content, at + 46, extra - at - 46, StandardCharsets.UTF_8);
        entries.put(key(name), entry(at, extra, comment));
        at = comment + bytes.getChar(at + 32);
      }
    } catch (IndexOutOfBoundsException e) {
      throw new ZipException("the directory is damaged");
    }
  }

  boolean has(String name) {
    return entries.containsKey(key(name));
  }

  /** Returns how many bytes have been unpacked. */
  long unpacked() {
    return unpacked;
  }

  /** Unpacks an entry, to no more than its stated size. All entries share one limit. */
  byte[] read(String name) throws IOException {
    Entry entry = entries.get(key(name));
    int length = bytes.limit();
    if (entry == null || entry.size < 0 || entry.offset < 0 || entry.offset > length - 30) {
      throw new ZipException(name + " is missing");
    }
    Packing.requireWithinLimit(file, entry.size);
    unpacked += entry.size;
    Packing.requireWithinLimit(file, unpacked);
    Heap.require(
        file.name(), "reading this workbook", HEAP_A_BYTE * unpacked, "save the sheet as CSV");
    int at = (int) entry.offset;
    int start = Math.min(length, at + 30 + bytes.getChar(at + 26) + bytes.getChar(at + 28));
    InputStream stored = new ByteArrayInputStream(bytes.array(), start, length - start);
    Inflater inflater = new Inflater(true);
    try (InputStream in =
        entry.method == DEFLATED ? new InflaterInputStream(stored, inflater) : stored) {
      byte[] content = in.readNBytes((int) entry.size);
      CRC32 checksum = new CRC32();
      checksum.update(content);
      if ((int) checksum.getValue() != entry.checksum) {
        throw new ZipException(name + " fails its checksum");
      }
      return content;
    } finally {
      inflater.end();
    }
  }

  private int directory() {
    int end = bytes.limit() - 22;
    while (bytes.getInt(end) != END) {
      end--;
    }
    if (unsigned(end + 16) != IN_EXTRA_FIELD) {
      return bytes.getInt(end + 16);
    }
    int wide = (int) bytes.getLong(end - 12);
    return bytes.getInt(wide) == END_64 ? (int) bytes.getLong(wide + 48) : -1;
  }

  /** Zip64 moves any of the two sizes and the offset to an extra field, in this order. */
  private Entry entry(int at, int extra, int end) {
    long[] values = {unsigned(at + 24), unsigned(at + 20), unsigned(at + 42)};
    for (int field = extra; field + 4 <= end; field += 4 + bytes.getChar(field + 2)) {
      for (int k = 0, next = field + 4; bytes.getChar(field) == 1 && k < values.length; k++) {
        if (values[k] == IN_EXTRA_FIELD) {
          values[k] = bytes.getLong(next);
          next += Long.BYTES;
        }
      }
    }
    return new Entry(bytes.getChar(at + 10), bytes.getInt(at + 16), values[0], values[2]);
  }

  private long unsigned(int at) {
    return Integer.toUnsignedLong(bytes.getInt(at));
  }

  private static String key(String name) {
    return name.replace('\\', '/').toLowerCase(Locale.ROOT);
  }
}
