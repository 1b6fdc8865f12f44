package org.seisemble.io.las;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.io.text.Quantity;

/** A line of a LAS header, in the form {@code MNEMONIC.UNIT value : description}. */
record HeaderLine(String mnemonic, String unit, String value, String description) {
  private static final Pattern FIRST_WORD = Pattern.compile("(\\S*)\\s*(.*)", Pattern.DOTALL);
  private static final Pattern SPACED_COLON = Pattern.compile("\\s:|:\\s|:$");

  /** Reads a line, of which any part but the mnemonic may be missing. */
  static HeaderLine parse(String line) {
    // The standard takes the last colon, but descriptions hold colons as often as times do.
    Matcher spaced = SPACED_COLON.matcher(line);
    int colon = spaced.find() ? line.indexOf(':', spaced.start()) : line.lastIndexOf(':');
    String left = colon < 0 ? line : line.substring(0, colon);
    String description = colon < 0 ? "" : line.substring(colon + 1).strip();
    int dot = left.indexOf('.');
    if (dot < 0) {
      String[] words = firstWord(left.strip());
      return new HeaderLine(words[0], "", words[1], description);
    }
    String[] words = firstWord(left.substring(dot + 1));
    return new HeaderLine(left.substring(0, dot).strip(), words[0], words[1], description);
  }

  /** Returns the value of an item that has no unit, which may then touch the point. */
  String text() {
    return (unit + " " + value).strip();
  }

  /** Returns a curve's unit without brackets, even where a space parts it from the point. */
  String curveUnit() {
    String next = firstWord(value)[0];
    String written = unit.isEmpty() && Quantity.isUnit(next) ? next : unit;
    return written.matches("[\\[(][^()\\[\\]]*[)\\]]")
        ? written.substring(1, written.length() - 1)
        : written;
  }

  private static String[] firstWord(String text) {
    Matcher words = FIRST_WORD.matcher(text);
    return words.matches()
        ? new String[] {words.group(1), words.group(2).strip()}
        : new String[] {"", text};
  }
}
