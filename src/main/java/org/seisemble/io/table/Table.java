package org.seisemble.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.Numbers.Mark;
import org.seisemble.io.text.Separator;
import org.seisemble.io.text.TextFile;

/** A table of numbers in delimited text, as people and spreadsheets save it. Rows count from 0. */
public final class Table {
  private final Location file;
  private final Layout layout;
  private final Numbers numbers;

  private Table(Location file, Layout layout, Numbers numbers) {
    this.file = file;
    this.layout = layout;
    this.numbers = numbers;
  }

  /** Reads a table, which has at least one row. */
  public static Table read(Location file) {
    return of(file, TextFile.read(file));
  }

  /** Reads a file's text. */
  public static Table of(Location file, String text) {
    return of(file, Sheet.of(Gslib.asTable(text)));
  }

  /** Reads the text of a table that may be laid out as in a well report; see {@link Listing}. */
  public static Table listing(Location file, String text) {
    return of(file, Listing.sheet(Gslib.asTable(text)));
  }

  /** Makes a table of columns that were read from another format, with each row's line. */
  public static Table ofColumns(
      Location file,
      List<String> names,
      List<String> units,
      List<double[]> columns,
      int[] lines,
      List<String> notes) {
    List<Row> rows = new ArrayList<>();
    for (int line : lines) {
      int row = rows.size();
      rows.add(
          new Row(
              line,
              "",
              columns.stream().map(values -> Double.toString(values[row])).toList(),
              false));
    }
    return new Table(
        file,
        new Layout("", 0, Layout.headings(names, units, names.size()), rows, notes),
        Numbers.UNGROUPED);
  }

  private static Table of(Location file, Sheet sheet) {
    Layout layout = Layout.of(file, sheet);
    // Spreadsheets choose semicolons where the comma is the decimal mark.
    Numbers usual =
        sheet.separator() == Separator.SEMICOLON
            ? new Numbers(Mark.UNKNOWN, Mark.DECIMAL)
            : new Numbers(Mark.DECIMAL, Mark.UNKNOWN);
    List<String> cells = layout.data().stream().flatMap(row -> row.cells().stream()).toList();
    return new Table(file, layout, usual.judging(cells));
  }

  /** Tells whether a header names the columns. */
  public boolean hasHeader() {
    return layout.headings().stream().anyMatch(heading -> !heading.name().isEmpty());
  }

  /** Returns the line that was taken as the header; 0 where none was. */
  public int headerLine() {
    return layout.headerLine();
  }

  /** Returns the names as the header spells them, with "column 3" for a column that has none. */
  public List<String> columnNames() {
    return IntStream.range(0, layout.headings().size()).mapToObj(this::name).toList();
  }

  /** Returns how many rows of data there are. */
  public int rowCount() {
    return layout.data().size();
  }

  /** Returns the line of the file that a row is on, counting from 1. */
  public int line(int row) {
    return layout.data().get(row).line();
  }

  /** Returns the text above the data: titles, comments and the header. */
  public String preamble() {
    return layout.preamble();
  }

  /** Returns a sentence for each footer, or title with numbers, that was left out. */
  public List<String> notes() {
    return List.copyOf(layout.notes());
  }

  /** Returns a column by its place, counting from 0. */
  public Column column(int index) {
    return column(index, layout.headings().get(index).unit());
  }

  /** Returns all the columns. */
  public List<Column> columns() {
    return IntStream.range(0, layout.headings().size()).mapToObj(this::column).toList();
  }

  /** Returns the columns that mostly hold numbers. */
  public List<Column> numericColumns() {
    return columns().stream().filter(Column::isNumeric).toList();
  }

  /** Refuses the table where the text above the data has one of some words, given as a pattern. */
  public void refuseHint(String words, String exampleHeader) {
    Matcher found = Pattern.compile("(?i)(?<![a-z])(?:" + words + ")(?![a-z])").matcher(preamble());
    if (found.find()) {
      throw new InputException(
          file.name(),
          "the text above the data says "
              + TextFile.quote(found.group())
              + ", but not as the name or unit of a column in use",
          "Say what the columns hold in a header such as " + exampleHeader);
    }
  }

  /**
   * Returns the column of the first alias that the header has. Letter case, spaces and punctuation
   * do not count, and a unit may follow the name.
   */
  public Optional<Column> find(List<String> aliases) {
    for (String alias : aliases) {
      List<Column> found =
          IntStream.range(0, layout.headings().size())
              .boxed()
              .flatMap(
                  c -> layout.headings().get(c).unitAs(alias).map(unit -> column(c, unit)).stream())
              .toList();
      if (found.stream().map(Column::unit).distinct().count() < found.size()) {
        throw new InputException(
            file.name(),
            found.size() + " columns are named " + TextFile.quote(alias),
            "Rename all but the one to use");
      }
      if (!found.isEmpty()) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /** Returns the error for a column that is needed and absent, with a header that would do. */
  public InputException missing(String what, String exampleHeader) {
    String seen =
        hasHeader()
            ? "the columns are "
                + columnNames().stream()
                    .limit(30)
                    .map(TextFile::quote)
                    .collect(Collectors.joining(", "))
            : "no header names each of the cells of line " + line(0);
    return new InputException(
        file.name(),
        "there is no " + what + " column; " + seen,
        "Use a header such as " + exampleHeader);
  }

  private Column column(int index, String unit) {
    return new Column(file, layout.data(), index, name(index), unit, numbers);
  }

  private String name(int index) {
    String name = layout.headings().get(index).name();
    return name.isEmpty() ? "column " + (index + 1) : name;
  }
}
