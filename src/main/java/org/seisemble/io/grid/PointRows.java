package org.seisemble.io.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.TextFile;

/** Gathers the rows of a listing into a table for each horizon. */
final class PointRows {
  static final String INLINE = "inline";
  static final String CROSSLINE = "crossline";

  private record Rows(Units units, IntStream.Builder lines, List<DoubleStream.Builder> columns) {}

  private final Location file;
  private final List<String> names;
  private final Map<String, Rows> horizons = new LinkedHashMap<>();

  /** Takes the names of the columns. */
  PointRows(Location file, List<String> names) {
    this.file = file;
    this.names = names;
  }

  /** Adds the row on a line, counted from 0, which must have a word for each column. */
  void add(String horizon, Units units, int line, List<String> words) {
    if (words.size() != names.size()) {
      throw new InputException(
          TextFile.place(file, line + 1),
          "the row has "
              + Wording.count(words.size(), "number")
              + " for "
              + String.join(", ", names),
          "Correct it, or export the file again");
    }
    Rows rows =
        horizons.computeIfAbsent(
            horizon,
            key ->
                new Rows(
                    units,
                    IntStream.builder(),
                    names.stream().map(name -> DoubleStream.builder()).toList()));
    rows.lines.add(line + 1);
    for (int c = 0; c < names.size(); c++) {
      rows.columns.get(c).add(Cells.number(file, line, words.get(c)));
    }
  }

  /** Inlines and crosslines are dropped unless every row of a horizon has them. */
  List<Surface> surfaces() {
    if (horizons.isEmpty()) {
      throw new InputException(file.name(), "the file has no points", "Export it again");
    }
    List<Surface> surfaces = new ArrayList<>();
    horizons.forEach((name, rows) -> surfaces.add(new PointTable(name, table(rows))));
    return surfaces;
  }

  private Table table(Rows rows) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int c = 0; c < names.size(); c++) {
      columns.put(names.get(c), rows.columns.get(c).build().toArray());
    }
    if (Stream.of(INLINE, CROSSLINE)
        .flatMapToDouble(name -> Arrays.stream(columns.getOrDefault(name, new double[0])))
        .anyMatch(number -> !(Math.abs(number) < Integer.MAX_VALUE))) {
      columns.keySet().removeAll(List.of(INLINE, CROSSLINE));
    }
    return Table.ofColumns(
        file,
        List.copyOf(columns.keySet()),
        columns.keySet().stream().map(rows.units::of).toList(),
        List.copyOf(columns.values()),
        rows.lines.build().toArray(),
        List.of());
  }

  /**
   * Tells whether rows of five numbers, with no header, have inlines and crosslines whose map is
   * their x and y.
   *
   * @param inline the column of the inline, before that of the crossline
   * @param x the column of x, before that of y
   */
  static boolean areBinned(List<List<String>> rows, int inline, int x) {
    if (rows.size() < 4
        || !rows.stream()
            .allMatch(
                row -> row.size() == 5 && row.stream().limit(4).allMatch(Numbers::isNumber))) {
      return false;
    }
    IntFunction<double[]> column =
        c ->
            rows.stream()
                .mapToDouble(row -> Numbers.UNGROUPED.parse(row.get(c)).orElseThrow())
                .toArray();
    double[] inlines = column.apply(inline);
    double[] crosslines = column.apply(inline + 1);
    return DoubleStream.concat(Arrays.stream(inlines), Arrays.stream(crosslines))
            .allMatch(number -> number % 1 == 0)
        && Affine.fit(crosslines, inlines, column.apply(x), column.apply(x + 1))
            .filter(map -> Math.max(map.lengthOfU(), map.lengthOfV()) > 1.5)
            .isPresent();
  }

  /** Returns the words of a file's first whole lines that are no remarks. */
  static List<List<String>> firstRows(InputFile file) {
    List<String> lines = file.opening().lines().toList();
    return lines.stream()
        .limit(lines.size() - (file.opening().length() < file.text().length() ? 1 : 0))
        .filter(line -> !Cells.isRemark(line) && !PointTable.isEnd(line))
        .map(Cells::words)
        .toList();
  }
}
