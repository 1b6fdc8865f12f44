package org.seisemble.io.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.TextFile;

/**
 * Scattered values, in the file's own units.
 *
 * @param names of the x, y and value columns
 * @param notes how the file was read
 * @param doubts what had to be guessed
 */
public record Points(
    double[] x,
    double[] y,
    double[] values,
    List<String> names,
    List<String> notes,
    List<String> doubts) {
  private static final List<List<String>> ALIASES =
      List.of(
          List.of(
              "x",
              "easting",
              "east",
              "lon",
              "long",
              "longitude",
              "utm x",
              "x utm",
              "cdp x",
              "x coord",
              "x coordinate",
              "xlocation",
              "locx"),
          List.of(
              "y",
              "northing",
              "north",
              "lat",
              "latitude",
              "utm y",
              "y utm",
              "cdp y",
              "y coord",
              "y coordinate",
              "ylocation",
              "locy"),
          List.of("value", "values", "z"));
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(id|no|nr|n|index|row|well|uwi|api|name|i?line|inline|xline|crossline|il|xl|cdp|trace|column 1)");

  /**
   * Reads a table or a GSLIB file.
   *
   * @param chosen the x, y and value columns, each by its name or its number from 1; blank to find
   *     it
   */
  public static Points read(Location file, List<String> chosen) {
    String text = TextFile.read(file);
    if (GridFormat.of(text).isPresent()) {
      throw new InputException(
          file.name(), "this is a grid, not a list of points", "Give it as input.grid");
    }
    Table table = Table.of(file, text);
    List<String> doubts = new ArrayList<>();
    Column x = coordinate(file, table, chosen, 0);
    Column y = coordinate(file, table, chosen, 1);
    Column value =
        chosen.get(2).isEmpty() ? value(table, x, y, doubts) : named(file, table, chosen.get(2));
    double[][] all = Stream.of(x, y, value).map(Points::numbers).toArray(double[][]::new);
    int[] whole =
        IntStream.range(0, table.rowCount())
            .filter(row -> !Double.isNaN(all[0][row] + all[1][row] + all[2][row]))
            .toArray();
    if (whole.length == 0) {
      throw new InputException(
          file.name(),
          "there are no points, since no row has numbers in all of "
              + TextFile.quote(x.name())
              + ", "
              + TextFile.quote(y.name())
              + " and "
              + TextFile.quote(value.name()),
          "Check the export, or name other columns in fill.columns");
    }
    List<String> notes =
        new ArrayList<>(
            List.of(
                whole.length
                    + " points, with x from "
                    + TextFile.quote(x.name())
                    + ", y from "
                    + TextFile.quote(y.name())
                    + " and values from "
                    + TextFile.quote(value.name())));
    if (whole.length < table.rowCount()) {
      notes.add("Rows left out for a blank or a null: " + (table.rowCount() - whole.length));
    }
    notes.addAll(table.notes());
    UnaryOperator<double[]> kept =
        numbers -> Arrays.stream(whole).mapToDouble(row -> numbers[row]).toArray();
    return new Points(
        kept.apply(all[0]),
        kept.apply(all[1]),
        kept.apply(all[2]),
        table.hasHeader() ? List.of(x.name(), y.name(), value.name()) : List.of("x", "y", "Value"),
        notes,
        doubts);
  }

  private static Column coordinate(Location file, Table table, List<String> chosen, int axis) {
    if (!chosen.get(axis).isEmpty()) {
      return named(file, table, chosen.get(axis));
    }
    int count = table.columnNames().size();
    if (!table.hasHeader() && (count == 3 || count == 4) && table.column(0).isNumeric()) {
      return table.column(axis);
    }
    return table
        .find(ALIASES.get(axis))
        .orElseThrow(
            () ->
                table.missing(
                    axis == 0 ? "x" : "y",
                    "x,y,value, or give the columns' names or numbers in fill.columns"));
  }

  private static Column value(Table table, Column x, Column y, List<String> doubts) {
    List<Column> others =
        IntStream.range(0, table.columnNames().size())
            .mapToObj(table::column)
            .filter(
                column ->
                    column.isNumeric()
                        && !List.of(x.name(), y.name()).contains(column.name())
                        && !LABEL.matcher(column.name()).matches())
            .toList();
    Column value =
        table
            .find(ALIASES.get(2))
            .or(() -> others.stream().findFirst())
            .orElseThrow(() -> table.missing("value", "x,y,value, or set fill.columns.value"));
    if (others.size() > 1 && table.find(List.of("value")).isEmpty()) {
      doubts.add(
          "The values are from "
              + TextFile.quote(value.name())
              + ", one of "
              + others.size()
              + " columns that could hold them. fill.columns.value chooses among "
              + others.stream()
                  .limit(10)
                  .map(column -> TextFile.quote(column.name()))
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return value;
  }

  private static Column named(Location file, Table table, String name) {
    int count = table.columnNames().size();
    if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= count) {
      return table.column(Integer.parseInt(name) - 1);
    }
    return table
        .find(List.of(name))
        .orElseThrow(
            () ->
                new InputException(
                    file.name(),
                    "there is no column "
                        + TextFile.quote(name)
                        + " among "
                        + table.columnNames().stream()
                            .limit(30)
                            .map(TextFile::quote)
                            .collect(Collectors.joining(", ")),
                    "Correct fill.columns"));
  }

  /** A whole null such as -999 is a real value where others come as low, as soundings do. */
  private static double[] numbers(Column column) {
    double[] values = column.numbers();
    double least = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
    for (int row = 0; row < values.length; row++) {
      double value = Double.isNaN(values[row]) ? column.number(row) : values[row];
      values[row] = value % 1 == 0 && value < 0 && least < 0.95 * value ? value : values[row];
    }
    return values;
  }
}
