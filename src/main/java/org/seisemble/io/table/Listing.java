package org.seisemble.io.table;

import java.util.ArrayList;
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
    int blocks = 1;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Matcher repeated = REPEATED.matcher(row.text());
      if (repeated.matches() && (blocks > 1 || !Quantity.isUnit(row.cell(0)))) {
        List<String> cells = sheet.separator().split(repeated.group(1));
        blocks = cells.size() < 2 ? blocks : row.filled().size() / cells.size();
        rows.set(i, new Row(row.line(), repeated.group(1), cells, row.comment()));
      }
    }
    if (blocks == 1
        && interleaved(data, width / 2)
        && (rows.stream().allMatch(row -> row.cells().size() < width)
            || rows.stream().anyMatch(Listing::hasTwins))) {
      blocks = 2;
      rows.replaceAll(
          row -> row.with(row.cells().subList(0, Math.min(row.cells().size(), width / 2))));
    }
    if (blocks < 2 || width < 2 * blocks) {
      return sheet;
    }
    int each = width / blocks;
    List<Row> lines = sheet.rows().subList(rows.size(), sheet.rows().size());
    // The blocks may run across the page or down it.
    double start = first(data.get(0), 0);
    boolean down =
        Math.abs(first(data.get(0), each) - start) > Math.abs(first(data.get(1), 0) - start);
    int count =
        (data.stream().mapToInt(row -> row.cells().size()).max().orElseThrow() + each - 1) / each;
    for (int k = 0; k < count * lines.size(); k++) {
      Row line = lines.get(down ? k % lines.size() : k / count);
      int from = each * (down ? k / lines.size() : k % count);
      Row part = line.with(line.cells().stream().skip(from).limit(each).toList());
      if (line.hasNumber() && !part.filled().isEmpty()) {
        rows.add(part);
      }
    }
    return new Sheet(sheet.separator(), rows);
  }

  /** Tells a header whose halves differ by a number or a slip, from one of different columns. */
  private static boolean hasTwins(Row header) {
    List<String> names =
        header.cells().stream().map(name -> name.replaceAll("\\P{L}", "")).toList();
    int half = names.size() / 2;
    return IntStream.range(0, half)
        .anyMatch(
            c ->
                names.get(c).equalsIgnoreCase(names.get(c + half))
                    && !Quantity.isUnit(names.get(c)));
  }

  /**
   * Where the header does not repeat, a second block shows in depths that lie between those of the
   * first.
   */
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
