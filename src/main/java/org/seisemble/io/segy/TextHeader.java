package org.seisemble.io.segy;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A textual header: 40 cards of 80 characters, in EBCDIC or ASCII. */
final class TextHeader {
  static final int BYTES = 3200;

  private static final int COLUMNS = 80;
  private static final int FREE_COLUMNS = 76;
  private static final int FREE_CARDS = 38;

  /** Code page 37 from space to tilde. A trimmed Java runtime has no such charset. */
  private static final byte[] TO_EBCDIC =
      HexFormat.of()
          .parseHex(
              "405a7f7b5b6c507d4d5d5c4e6b604b61f0f1f2f3f4f5f6f7f8f97a5e4c7e6e6f"
                  + "7cc1c2c3c4c5c6c7c8c9d1d2d3d4d5d6d7d8d9e2e3e4e5e6e7e8e9bae0bbb06d"
                  + "79818283848586878889919293949596979899a2a3a4a5a6a7a8a9c04fd0a1");

  private static final char[] FROM_EBCDIC = new char[256];

  static {
    for (int i = 0; i < TO_EBCDIC.length; i++) {
      FROM_EBCDIC[TO_EBCDIC[i] & 0xFF] = (char) (' ' + i);
    }
  }

  private final byte[] bytes;

  TextHeader(byte[] bytes) {
    this.bytes = bytes;
  }

  /**
   * Tells whether bytes begin as text. A trace header never does, since it begins with three
   * counters whose high bytes are zero.
   */
  static boolean beginsAsText(byte[] bytes) {
    int length = Math.min(12, bytes.length);
    return IntStream.range(0, length).allMatch(i -> FROM_EBCDIC[bytes[i] & 0xFF] != 0)
        || IntStream.range(0, length)
            .allMatch(i -> bytes[i] >= ' ' || Character.isWhitespace(bytes[i]));
  }

  /** Returns the EBCDIC cards of a revision 1 file, with the lines wrapped and cut to fit. */
  static byte[] encode(List<String> lines) {
    List<String> cards = new ArrayList<>();
    lines.forEach(line -> wrap(printable(line), cards));
    byte[] encoded = new byte[BYTES];
    for (int row = 0; row < BYTES / COLUMNS; row++) {
      String text =
          switch (row) {
            case FREE_CARDS -> "SEG Y REV1";
            case FREE_CARDS + 1 -> "END TEXTUAL HEADER";
            default -> row < cards.size() ? cards.get(row) : "";
          };
      String card = String.format(Locale.ROOT, "C%2d %-76s", row + 1, text);
      for (int column = 0; column < COLUMNS; column++) {
        encoded[row * COLUMNS + column] = TO_EBCDIC[card.charAt(column) - ' '];
      }
    }
    return encoded;
  }

  boolean ebcdic() {
    return legibility(true) >= legibility(false);
  }

  /** Returns one line a card, with blanks for whatever cannot be printed. */
  String text() {
    String all = decode(ebcdic()).replace('\0', ' ');
    return IntStream.range(0, all.length() / COLUMNS)
        .mapToObj(row -> all.substring(row * COLUMNS, (row + 1) * COLUMNS).stripTrailing())
        .collect(Collectors.joining("\n"))
        .stripTrailing();
  }

  /** Tells whether this holds the stanza that closes a run of extended headers. */
  boolean endsText() {
    return decode(ebcdic()).replace(" ", "").toLowerCase(Locale.ROOT).contains("((seg:endtext))");
  }

  private long legibility(boolean ebcdic) {
    return decode(ebcdic).chars().filter(c -> c == ' ' || Character.isLetterOrDigit(c)).count();
  }

  private String decode(boolean ebcdic) {
    char[] text = new char[bytes.length];
    for (int i = 0; i < text.length; i++) {
      int code = bytes[i] & 0xFF;
      text[i] = ebcdic ? FROM_EBCDIC[code] : code >= ' ' && code <= '~' ? (char) code : '\0';
    }
    return new String(text);
  }

  private static String printable(String line) {
    return Normalizer.normalize(line.replace('µ', 'u'), Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replaceAll("\\p{Cc}", " ")
        .replaceAll("[^ -~]", "?");
  }

  private static void wrap(String line, List<String> cards) {
    String rest = line.stripTrailing();
    while (rest.length() > FREE_COLUMNS && cards.size() < FREE_CARDS) {
      int blank = rest.lastIndexOf(' ', FREE_COLUMNS);
      int end = blank > 0 ? blank : FREE_COLUMNS;
      cards.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    cards.add(rest);
  }
}
