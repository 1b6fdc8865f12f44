package org.seisemble.io.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringTokenizer;
import java.util.stream.DoubleStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.TextFile;

/** Gathers the values below a grid's header, and holds them to the count that it states. */
final class Cells {
  private final Location file;
  private final int columns;
  private final int rows;
  private final DoubleStream.Builder values = DoubleStream.builder();
  private int count;

  Cells(Location file, double columns, double rows) {
    if (columns < 1 || rows < 1 || columns % 1 != 0 || rows % 1 != 0) {
      throw new InputException(
          file.name(),
          "its header's counts of columns and rows are not whole numbers above zero",
          "Correct them, or export the grid again");
    }
    Grid.requireWithinLimit(file.name(), columns, rows, "Export a coarser grid, or a part of it");
    this.file = file;
    this.columns = (int) columns;
    this.rows = (int) rows;
  }

  /** Reads a word on a line, counted from 0. A null word gives NaN. */
  static double number(Location file, int line, String word) {
    OptionalDouble value = Numbers.UNGROUPED.parse(word);
    if (value.isEmpty() && !Numbers.isNullWord(word)) {
      throw new InputException(
          TextFile.place(file, line + 1),
          TextFile.quote(word) + " is not a number",
          "Correct it, or export the grid again");
    }
    return value.orElse(Double.NaN);
  }

  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (var tokens = new StringTokenizer(line, " \t\f;\"\u00A0"); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  /**
   * Takes the next value. Files spell their null with fewer digits in one place than in another.
   */
  void add(int line, double value, double nullValue) {
    if (++count > columns * rows) {
      throw miscounted(TextFile.place(file, line + 1), "more");
    }
    values.add(
        Math.abs(value - nullValue) <= 2e-7 * Math.abs(nullValue) || Math.abs(value) >= 1e30
            ? Double.NaN
            : value);
  }

  /** Returns the grid. Either order starts in the north-west. */
  Grid grid(double west, double dx, double south, double dy, boolean rowByRow) {
    if (count < columns * rows) {
      throw miscounted(file.name(), String.valueOf(count));
    }
    if (!(dx > 0 && dy > 0 && Double.isFinite(west + south + columns * dx + rows * dy))) {
      throw new InputException(
          file.name(),
          "its header gives no place or no size to the cells",
          "Correct it, or export the grid again");
    }
    double[] read = values.build().toArray();
    double[] ordered = new double[read.length];
    Arrays.setAll(
        ordered,
        n ->
            read[
                rowByRow
                    ? (rows - 1 - n % rows) * columns + n / rows
                    : n / rows * rows + rows - 1 - n % rows]);
    return new Grid(new Axis(west, dx, columns), new Axis(south, dy, rows), ordered);
  }

  private InputException miscounted(String place, String found) {
    return new InputException(
        place,
        "the header states " + columns + " x " + rows + " values, and the file has " + found,
        "Export or copy the grid again");
  }
}
