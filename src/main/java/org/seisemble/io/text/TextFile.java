package org.seisemble.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.io.Heap;
import org.seisemble.io.Location;
import org.seisemble.io.format.Formats;

/** Decodes a text file, whichever editor, spreadsheet or system saved it. */
public final class TextFile {

  private static final int HEAP_A_BYTE = 16;
  private static final int PROBE = 4096;
  private static final int TAR_MARK = 256;
  private static final char DOS_END = 0x1A;
  private static final char ESCAPE = 0x1B;
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[\\d;]*m");

  private TextFile() {}

  /**
   * Returns the file's text, with no byte-order mark and with every line end as a line feed. A
   * gzipped file is unpacked, and an xlsx workbook gives its table with tabs between the cells.
   */
  public static String read(Location file) {
    Formats.refuseSigned(file, "text");
    byte[] stored = bytes(file);
    boolean gzipped = Packing.isGzip(stored);
    byte[] bytes = gzipped ? Packing.gunzip(file, stored) : stored;
    String head = new String(bytes, 0, Math.min(bytes.length, PROBE), ISO_8859_1);
    String text =
        Packing.isZip(bytes) ? Workbook.text(file, bytes) : withoutPadding(decode(bytes, head));
    if (gzipped
        && (isBinary(text) || Packing.isGzip(bytes) || head.startsWith("\0ustar", TAR_MARK))) {
      throw new InputException(
          file.name(),
          "this gzip file holds binary data or an archive",
          "Unpack it first, since only a text file may be gzipped");
    }

    if (isBinary(text)) {
      throw new InputException(
          file.name(),
          "this is binary data, not text",
          "Check that it is the file you meant. For a raw array of traces or of a grid, set array.shape in the job");
    }
    text = text.replace("\uFEFF", "").replace("\r\r\n", "\n").replace("\r\n", "\n");
    text = COLOUR_CODE.matcher(text.replace('\r', '\n').replace('\0', ' ')).replaceAll("");
    if (text.isBlank()) {
      throw new InputException(file.name(), "the file is empty", "Export or copy it again");
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Returns how messages name a line of a file, counting from 1. */
  public static String place(Location file, int line) {
    return file.name() + ", line " + line;
  }

  /** Returns a piece of a file in quotes, cut to a length that suits a message. */
  public static String quote(String text) {
    return '"' + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + '"';
  }

  private static byte[] bytes(Location file) {
    long size = file.size();
    if (size > Packing.MAX_BYTES) {
      throw new InputException(
          file.name(),
          "the file has "
              + (size >> 20)
              + " MB, and the limit for text is "
              + Packing.MAX_MEGABYTES,
          "Check that it is the file you meant, or export only the part that is needed");
    }
    requireHeap(file, size);
    return file.bytes();
  }

  static void requireHeap(Location file, long size) {
    Heap.require(
        file.name(),
        "reading this text",
        HEAP_A_BYTE * size,
        "export only the part that is needed");
  }

  private static String decode(byte[] bytes, String head) {
    if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    // Digits and separators in UTF-16 have a zero in every other byte.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    int many = head.length() / 4;
    if (head.startsWith("\377\376") || (zeros[1] > many && zeros[0] <= zeros[1] / 8)) {
      return new String(bytes, UTF_16LE);
    }
    if (head.startsWith("\376\377") || (zeros[0] > many && zeros[1] <= zeros[0] / 8)) {
      return new String(bytes, UTF_16BE);
    }
    return decodeUtf8OrWindows(bytes);
  }

  /** Falls back byte by byte, because a file edited on two systems can hold both encodings. */
  private static String decodeUtf8OrWindows(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder utf8 = UTF_8.newDecoder();
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS));
    }
    return out.flip().toString();
  }

  private static String withoutPadding(String text) {
    int end = text.length();
    int kept = end;
    while (end > 0 && text.charAt(end - 1) <= ' ') {
      end--;
      if (text.charAt(end) == DOS_END || text.charAt(end) == 0) {
        kept = end;
      }
    }
    return text.substring(0, kept);
  }

  private static boolean isBinary(String text) {
    long controls =
        text.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ' && c != ESCAPE)).count();
    return controls > 2 + text.length() / 20;
  }
}
