package org.seisemble.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.Separator;
import org.seisemble.io.text.TextFile;

/**
 * The parts of a sheet: what stands above the data, the headings, and the data.
 *
 * <p>The columns that mostly hold numbers give the data's shape, and the first row of that shape
 * bounds the search for the header. Every row below the header is data, so that a bad row is
 * reported and not skipped. Only a repeated header and a footer are left out.
 *
 * @param headerLine 0 where no line names the columns
 * @param notes the rows that were left out
 */
record Layout(
    String preamble, int headerLine, List<Heading> headings, List<Row> data, List<String> notes) {
  private static final int SAMPLE = 2000;
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|mean|average):?");

  static Layout of(Location file, Sheet sheet) {
    List<Row> rows = sheet.rows();
    List<Row> sample =
        rows.stream().filter(row -> !row.comment() && row.hasNumber()).limit(SAMPLE).toList();
    if (sample.isEmpty()) {
      throw new InputException(
          file.name(),
          "there are no rows of numbers",
          "Give a header and, below it, rows separated by commas, semicolons, tabs or spaces");
    }
    int width = usualWidth(sample);
    int[] numeric =
        IntStream.range(0, width)
            .filter(c -> 2 * sample.stream().filter(r -> isNumber(r, c)).count() > sample.size())
            .toArray();
    Row first =
        sample.stream().filter(row -> hasShape(row, numeric)).findFirst().orElse(sample.get(0));
    List<Row> above = rows.subList(0, rows.indexOf(first));
    Optional<Header> header = Header.find(above, sheet.separator(), width, numeric);
    List<String> notes = new ArrayList<>();
    int start =
        header
            .map(found -> found.lastLine() + 1)
            .orElseGet(() -> startWithoutHeader(sample, first, notes));
    List<Row> data = dataFrom(start, sheet, numeric);
    header.ifPresent(found -> data.removeIf(row -> repeats(row, found)));
    dropFooter(data, notes);

    List<String> names = header.map(found -> found.names().cells()).orElse(List.of());
    List<String> units = header.map(Header::units).orElse(List.of());
    if (sheet.separator() == Separator.TAB && isPaddedWithTabs(header, data)) {
      names = names.stream().filter(name -> !name.isEmpty()).toList();
      if (units.size() != names.size()) {
        units = units.stream().filter(unit -> !unit.isEmpty()).toList();
      }
      data.replaceAll(row -> row.with(row.filled()));
      width = data.get(0).cells().size();
    }
    int count = names.isEmpty() ? width : names.size();
    data.forEach(row -> checkWidth(file, row, count, sheet.separator()));
    if (sheet.separator() == Separator.SPACES && !units.isEmpty() && units.size() != count) {
      throw new InputException(
          TextFile.place(file, start - 1),
          "there are " + units.size() + " units for " + count + " columns",
          "Write - under each column that has no unit");
    }
    String preamble = above.stream().map(Row::text).collect(Collectors.joining("\n"));
    return new Layout(
        preamble,
        header.map(found -> found.names().line()).orElse(0),
        headings(names, units, count),
        data,
        notes);
  }

  /** With no header a bad first row and a title look alike, so what is left out is noted. */
  private static int startWithoutHeader(List<Row> rows, Row first, List<String> notes) {
    for (Row row : rows.subList(0, rows.indexOf(first))) {
      if (isNumber(row, 0) || Numbers.isNullWord(row.cell(0))) {
        return row.line();
      }
      notes.add(leftOut(row, "title"));
    }
    return first.line();
  }

  private static List<Row> dataFrom(int start, Sheet sheet, int[] numeric) {
    boolean namesFirst = numeric.length > 0 && numeric[0] > 0;
    List<Row> data = new ArrayList<>();
    for (Row row : sheet.rows()) {
      if (row.line() >= start && !row.comment()) {
        data.add(row);
      } else if (row.line() >= start
          && namesFirst
          && row.text().matches("\\d.*")
          && hasShape(row, numeric)) {
        // A well named "#2" is no comment.
        data.add(row.with(sheet.separator().split("#" + row.text())));
      }
    }
    return data;
  }

  static List<Heading> headings(List<String> names, List<String> units, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            c ->
                new Heading(
                    c < names.size() ? names.get(c) : "", c < units.size() ? units.get(c) : ""))
        .toList();
  }

  private static String leftOut(Row row, String role) {
    return "Line " + row.line() + " was left out as a " + role + ": " + TextFile.quote(row.text());
  }

  private static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    rows.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }

  private static boolean isNumber(Row row, int column) {
    return Numbers.isNumber(row.cell(column));
  }

  private static boolean hasShape(Row row, int[] numeric) {
    return 2 * IntStream.of(numeric).filter(c -> isNumber(row, c)).count() > numeric.length
        && IntStream.of(numeric).allMatch(c -> isNumber(row, c) || Numbers.isNullWord(row.cell(c)));
  }

  private static boolean repeats(Row row, Header header) {
    return row.text().equals(header.names().text()) || row.cells().equals(header.units());
  }

  private static void dropFooter(List<Row> data, List<String> notes) {
    int place = notes.size();
    while (data.size() > 1) {
      Row last = data.get(data.size() - 1);
      if (!last.isWords() && last.filled().stream().limit(1).noneMatch(TOTAL.asMatchPredicate())) {
        return;
      }
      notes.add(place, leftOut(last, "footer"));
      data.remove(data.size() - 1);
    }
  }

  /** Tabs typed to line columns up leave empty cells, but as many filled ones in every row. */
  private static boolean isPaddedWithTabs(Optional<Header> header, List<Row> data) {
    Row model = header.map(Header::names).orElse(data.get(0));
    int count = model.filled().size();
    return data.stream().allMatch(row -> row.filled().size() == count)
        && data.stream().anyMatch(row -> row.cells().size() != model.cells().size());
  }

  private static void checkWidth(Location file, Row row, int count, Separator separator) {
    int size = row.cells().size();
    boolean spaces = separator == Separator.SPACES;
    if (spaces ? size != count : IntStream.range(count, size).anyMatch(c -> isNumber(row, c))) {
      throw new InputException(
          TextFile.place(file, row.line()),
          "the row has " + size + " cells, but the table has " + count + " columns",
          spaces
              ? "Write NaN for a missing value, and put quotes around text with spaces"
              : "Name every column, and put quotes around a cell that holds the separator");
    }
  }
}
