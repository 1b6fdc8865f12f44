package org.seisemble.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.io.text.Separator;

/** A text cut into rows and cells, less what only decorates it: empty rows, rules and fences. */
record Sheet(Separator separator, List<Row> rows) {
  private static final int MAX_LINES_IN_A_CELL = 20;
  private static final Pattern COMMENT =
      Pattern.compile("\\s*(?!#N/A|#[A-Z/0]+[!?])(?:#+|%+|!|//)");
  private static final Pattern REMARK = Pattern.compile("(?<=\\d)\\s+#\\s[^\",;\\t]*$");
  private static final Pattern DECORATION =
      Pattern.compile("[-=_+:|,;\"\\s\\h]*|\\s*```\\w*\\s*|\"?sep=.\"?[,;\\s]*");

  static Sheet of(String text) {
    List<String> lines = text.lines().toList();
    Separator separator =
        Separator.detect(
            lines.stream()
                .filter(line -> isPlain(line) || !COMMENT.matcher(line).lookingAt())
                .map(Sheet::withoutRemark)
                .toList());
    List<Row> rows = new ArrayList<>();
    int next = 0;
    while (next < lines.size()) {
      int first = next++;
      String line = lines.get(first);
      if (isPlain(line)) {
        rows.add(new Row(first + 1, line, separator.split(line), false));
        continue;
      }
      Matcher sign = COMMENT.matcher(line);
      boolean comment = sign.lookingAt();
      if (comment) {
        line = line.substring(sign.end());
      } else {
        next = endOfRow(lines, first, separator);
        line = withoutRemark(String.join("\n", lines.subList(first, next)));
      }
      if (!DECORATION.matcher(line).matches()) {
        rows.add(new Row(first + 1, line, separator.split(line), comment));
      }
    }
    return new Sheet(separator, rows);
  }

  /** Tells, without the slow patterns, a line that can only be one row of data. */
  private static boolean isPlain(String line) {
    int first = line.startsWith("-") ? 1 : 0;
    return line.length() > first
        && Character.isDigit(line.charAt(first))
        && line.indexOf('#') < 0
        && line.indexOf('"') < 0;
  }

  private static String withoutRemark(String line) {
    return line.contains("#") ? REMARK.matcher(line).replaceFirst("") : line;
  }

  /** A quoted cell may hold line breaks, so a row may take several lines. */
  private static int endOfRow(List<String> lines, int first, Separator separator) {
    if (!lines.get(first).contains("\"")) {
      return first + 1;
    }
    int last = Math.min(lines.size(), first + MAX_LINES_IN_A_CELL);
    for (int end = first + 1; end <= last; end++) {
      Optional<List<String>> cells =
          separator.splitQuoted(String.join("\n", lines.subList(first, end)));
      if (cells.isPresent()) {
        // Ditto marks on successive lines would otherwise swallow a row.
        int ownWidth = separator.split(lines.get(end - 1)).size();
        boolean ditto = separator.split(lines.get(first)).contains("\"") && ownWidth > 1;
        return ditto ? first + 1 : end;
      }
    }
    return first + 1;
  }
}
