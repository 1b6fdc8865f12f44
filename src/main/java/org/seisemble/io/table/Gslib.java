package org.seisemble.io.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.Separator;

/**
 * GSLIB and Geo-EAS files: a title, the number of columns, a line with each one's name, and then
 * the rows.
 */
final class Gslib {
  private static final Pattern COUNT =
      Pattern.compile("\\s*([1-9]\\d{0,2})(?:(?:\\s+\\d+){3})?\\s*");
  private static final int MOST_TITLES = 4;

  private Gslib() {}

  /**
   * Returns such a text as a table with one header row, each row on the line that it had. Any other
   * text stays as it is.
   */
  static String asTable(String text) {
    List<String> head = text.lines().limit(1100).toList();
    for (int line = 1; line < Math.min(head.size(), MOST_TITLES + 1); line++) {
      Matcher count = COUNT.matcher(head.get(line));
      int end = count.matches() ? line + 1 + Integer.parseInt(count.group(1)) : head.size();
      if (end < head.size()
          && end > line + 2
          && head.subList(line + 1, end).stream().allMatch(Gslib::isName)) {
        String names =
            head.subList(line + 1, end).stream()
                .map(Gslib::heading)
                .collect(Collectors.joining(" "));
        return "\n".repeat(end - 1)
            + names
            + "\n"
            + text.lines().skip(end).collect(Collectors.joining("\n"));
      }
    }
    return text;
  }

  private static boolean isName(String line) {
    return line.matches(".*\\p{L}.*")
        && !Numbers.isNumber(Separator.SPACES.split(line).get(0))
        && !line.matches(".*[,;\\t].*\\d.*");
  }

  /** A name is often followed by its unit, and after a wide gap by a remark. */
  private static String heading(String line) {
    List<String> words =
        Separator.SPACES.split(
            line.strip().split("\\s{3,}|\\t", -1)[0].replaceAll("[\",;|#]", " "));
    boolean withUnit =
        words.size() == 2
            && (Quantity.isUnit(words.get(1)) || words.get(1).matches("[-%]|(?i:md)|\\(.*"));
    return !withUnit
        ? String.join("_", words)
        : words.get(1).equals("-")
            ? words.get(0)
            : words.get(0) + "(" + words.get(1).replaceAll("[()]", "") + ")";
  }
}
