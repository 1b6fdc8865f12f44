package org.seisemble.io.grid;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Heap;
import org.seisemble.io.Location;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.TextFile;

/** Gathers the values below a grid's header, and holds them to the count that it states. */
final class Cells {
  /** The order of a file's values. Each starts in the west. */
  enum Order {
    ROWS_FROM_NORTH,
    ROWS_FROM_SOUTH,
    COLUMNS_FROM_NORTH
  }

  static final String CURE = "Correct it, or export the file again";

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
    if (value.isEmpty() && !Numbers.isNullWord(word) && !word.equals("UNDEF")) {
      throw new InputException(
          TextFile.place(file, line + 1), TextFile.quote(word) + " is not a number", CURE);
    }
    return value.orElse(Double.NaN);
  }

  /** Reads the first numbers among the words of a header's line. */
  static double[] numbers(Location file, int line, List<String> words, int count, String meaning) {
    if (words.size() < count) {
      throw new InputException(
          TextFile.place(file, line + 1),
          "this line of the header is too short",
          "Give " + meaning);
    }
    return words.stream()
        .limit(count)
        .mapToDouble(word -> number(file, line, word.strip()))
        .toArray();
  }

  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (var tokens = new StringTokenizer(line, " \t\f;\"\u00A0"); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  static boolean isRemark(String line) {
    String text = line.strip();
    return text.isEmpty() || text.startsWith("#") || text.startsWith("!") || text.startsWith("```");
  }

  /** Returns the indices of the first lines of a header, from one that has a pattern. */
  static int[] header(Location file, List<String> lines, Pattern start, int count) {
    int[] header =
        IntStream.range(0, lines.size())
            .dropWhile(n -> !start.matcher(lines.get(n)).find())
            .filter(n -> !isRemark(lines.get(n)))
            .limit(count)
            .toArray();
    if (header.length < count) {
      throw endsEarly(file);
    }
    return header;
  }

  /** Returns the bytes of a binary grid that has at least a header of some length. */
  static ByteBuffer bytes(Location file, int header, ByteOrder order) {
    long size = file.size();
    if (size < header) {
      throw endsEarly(file);
    }
    if (size > 24L * Grid.MOST_CELLS) {
      throw new InputException(
          file.name(),
          "its " + Heap.size(size) + " are more than the largest grid that is read",
          "Export a coarser grid, or a part of it");
    }
    Heap.require(file.name(), "reading this grid", 7 * size, "export a part of it");
    return ByteBuffer.wrap(file.bytes()).order(order);
  }

  static InputException endsEarly(Location file) {
    return new InputException(
        file.name(), "the file ends in its header", "Export or copy it again");
  }

  /** Takes the words of every line from one on. */
  void addLines(List<String> lines, int from, double nullValue) {
    for (int line = from; line < lines.size(); line++) {
      for (String word : isRemark(lines.get(line)) ? List.<String>of() : words(lines.get(line))) {
        add(line, number(file, line, word), nullValue);
      }
    }
  }

  /**
   * Takes the next value. Files spell their null with fewer digits in one place than in another.
   *
   * @param line counted from 0; negative in a binary file
   */
  void add(int line, double value, double nullValue) {
    if (full()) {
      throw miscounted(line < 0 ? file.name() : TextFile.place(file, line + 1), "more");
    }
    count++;
    values.add(
        Math.abs(value - nullValue) <= 2e-7 * Math.abs(nullValue) || Math.abs(value) >= 1e30
            ? Double.NaN
            : value);
  }

  boolean full() {
    return count == columns * rows;
  }

  /** Returns the grid whose outer nodes are at the least and the greatest x, and then y. */
  Grid between(double[] limits, Order order) {
    return grid(
        limits[0],
        (limits[1] - limits[0]) / Math.max(1, columns - 1),
        limits[2],
        (limits[3] - limits[2]) / Math.max(1, rows - 1),
        order);
  }

  Grid grid(double west, double dx, double south, double dy, Order order) {
    if (!full()) {
      throw miscounted(file.name(), String.valueOf(count));
    }
    if (!(dx > 0 && dy > 0 && Double.isFinite(west + south + columns * dx + rows * dy))) {
      throw new InputException(
          file.name(), "its header gives no place or no size to the cells", CURE);
    }
    double[] read = values.build().toArray();
    double[] ordered = new double[read.length];
    Arrays.setAll(ordered, n -> read[place(n / rows, n % rows, order)]);
    return new Grid(
        MapLattice.northUp(new Axis(west, dx, columns), new Axis(south, dy, rows)), ordered);
  }

  private int place(int column, int row, Order order) {
    return switch (order) {
      case ROWS_FROM_NORTH -> (rows - 1 - row) * columns + column;
      case ROWS_FROM_SOUTH -> row * columns + column;
      case COLUMNS_FROM_NORTH -> column * rows + rows - 1 - row;
    };
  }

  private InputException miscounted(String place, String found) {
    return new InputException(
        place,
        "the header states " + columns + " x " + rows + " values, and the file has " + found,
        "Export or copy the grid again");
  }
}
