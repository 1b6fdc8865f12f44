package org.seisemble.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.Quantity;

/**
 * Undoes the layout of a table that was cut from a well report: a comment sign on every line, and
 * blocks of the same columns side by side.
 */
final class Listing {
  private static final Pattern COMMENT = Pattern.compile("(?m)^\\h*\"?[#%!]+[\\h,;]*");
  private static final Pattern REPEATED =
      Pattern.compile("\\s*(\\S.{0,200}?)(?:[\\s,;|]+\\1){1,5}[\\s,;|#]*");

  private Listing() {}

  static Sheet sheet(String text) {
    Sheet sheet = Sheet.of(text);
    return unfolded(
        sheet.rows().stream().anyMatch(row -> !row.comment() && row.hasNumber())
            ? sheet
            : Sheet.of(COMMENT.matcher(text).replaceAll("")));
  }

  private static Sheet unfolded(Sheet sheet) {
    List<Row> data =
        sheet.rows().stream().filter(row -> !row.comment() && first(row, 0) >= 0).toList();
    if (data.size() < 2) {
      return sheet;
    }
    List<Row> rows = new ArrayList<>(sheet.rows().subList(0, sheet.rows().indexOf(data.get(0))));
    int width = data.get(0).cells().size();
    int blocks =
        rows.stream().noneMatch(row -> row.cells().size() >= width) && interleaved(data, width / 2)
            ? 2
            : 1;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Matcher repeated = REPEATED.matcher(row.text());
      if (repeated.matches() && (blocks > 1 || !Quantity.isUnit(row.cell(0)))) {
        List<String> cells = sheet.separator().split(repeated.group(1));
        blocks = cells.size() < 2 ? blocks : row.filled().size() / cells.size();
        rows.set(i, new Row(row.line(), repeated.group(1), cells, row.comment()));
      }
    }
    if (blocks < 2 || width < 2 * blocks) {
      return sheet;
    }
    int each = width / blocks;
    List<Row> parts = new ArrayList<>();
    for (Row row : sheet.rows().subList(rows.size(), sheet.rows().size())) {
      for (int from = 0; row.hasNumber() && from < row.cells().size(); from += each) {
        parts.add(row.with(row.cells().subList(from, Math.min(row.cells().size(), from + each))));
      }
    }
    parts.removeIf(row -> row.filled().isEmpty());
    // The blocks may run across the page or down it.
    parts.sort(Comparator.comparingDouble(row -> first(row, 0)));
    rows.addAll(parts);
    return new Sheet(sheet.separator(), rows);
  }

  /** With no header, a second block shows in depths that lie between those of the first. */
  private static boolean interleaved(List<Row> data, int second) {
    return second > 1
        && IntStream.range(1, data.size())
            .allMatch(
                i ->
                    first(data.get(i - 1), 0) < first(data.get(i - 1), second)
                        && first(data.get(i - 1), second) < first(data.get(i), 0));
  }

  private static double first(Row row, int column) {
    return Numbers.UNGROUPED.parse(row.cell(column)).orElse(Double.NaN);
  }
}
