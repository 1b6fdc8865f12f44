package org.seisemble.survey.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;

/**
 * A map's grid.
 *
 * @param names of x, y and the values
 */
public record MapLayout(Axis x, Axis y, List<String> names, List<GridFormat> formats)
    implements CellLayout {
  /** The name of the table of all statistics. */
  public static final String TABLE = "grid.csv";

  @Override
  public List<String> extensions() {
    return formats.stream().map(GridFormat::extension).toList();
  }

  @Override
  public void write(Location file, String meaning, float[][] field) {
    formats.stream()
        .filter(format -> file.name().endsWith(format.extension()))
        .forEach(format -> file.write(format.content(x, y, field)));
  }

  /** Writes a row for each cell, with x running fastest. */
  public void writeTable(Location file, List<String> header, List<float[][]> fields) {
    List<Cell> east = IntStream.range(0, x.count()).mapToObj(i -> coordinate(x, i)).toList();
    List<Cell> north = IntStream.range(0, y.count()).mapToObj(j -> coordinate(y, j)).toList();
    CsvWriter.write(
        file,
        Stream.concat(Stream.of("x", "y"), header.stream()).toList(),
        () ->
            IntStream.range(0, x.count() * y.count())
                .mapToObj(
                    n -> {
                      List<Cell> row =
                          new ArrayList<>(
                              List.of(east.get(n % x.count()), north.get(n / x.count())));
                      fields.forEach(
                          field -> row.add(Cell.ofFloat(field[n % x.count()][n / x.count()])));
                      return row;
                    })
                .iterator());
  }

  private static Cell coordinate(Axis axis, int index) {
    return Cell.of(Math.abs(axis.at(index)) < 1e-9 * axis.step() ? 0 : axis.at(index));
  }

  @Override
  public String quantity() {
    return names.get(2);
  }
}
