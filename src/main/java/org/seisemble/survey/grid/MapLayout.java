package org.seisemble.survey.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.grid.MapField;
import org.seisemble.io.grid.MapLattice;
import org.seisemble.io.grid.Units;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;

/**
 * A map's grid.
 *
 * @param names of the two axes and the values
 */
public record MapLayout(
    MapLattice lattice, List<String> names, Units units, List<GridFormat> formats)
    implements CellLayout {
  /** The name of the table of all statistics. */
  public static final String TABLE = "grid.csv";

  @Override
  public List<String> extensions() {
    return formats.stream().map(GridFormat::extension).toList();
  }

  /** Writes a field, given as [column][row], in the format that the file's name says. */
  public void write(Location file, String meaning, float[][] field) {
    formats.stream()
        .filter(format -> file.name().endsWith(format.extension()))
        .forEach(
            format -> file.write(format.content(new MapField(meaning, units, lattice, field))));
  }

  /** Writes a row for each cell, with x or the crossline running fastest. */
  public void writeTable(Location file, List<String> header, List<float[][]> fields) {
    List<String> all =
        new ArrayList<>(lattice.numbered() ? List.of("inline", "crossline") : List.of());
    all.addAll(lattice.mapped() ? List.of("x", "y") : List.of());
    all.addAll(header);
    List<Cell> across = centres(lattice.x());
    List<Cell> up = centres(lattice.y());
    IntFunction<List<Cell>> row =
        n -> {
          int i = n % across.size();
          int j = n / across.size();
          List<Cell> cells = new ArrayList<>();
          if (lattice.numbered()) {
            cells.addAll(List.of(up.get(j), across.get(i)));
          }
          if (lattice.mapped()) {
            cells.add(lattice.plain() ? across.get(i) : Cell.of(lattice.east(i, j)));
            cells.add(lattice.plain() ? up.get(j) : Cell.of(lattice.north(i, j)));
          }
          fields.forEach(field -> cells.add(Cell.ofFloat(field[i][j])));
          return cells;
        };
    CsvWriter.write(file, all, () -> IntStream.range(0, lattice.size()).mapToObj(row).iterator());
  }

  private static List<Cell> centres(Axis axis) {
    return IntStream.range(0, axis.count())
        .mapToObj(k -> Cell.of(Math.abs(axis.at(k)) < 1e-9 * axis.step() ? 0 : axis.at(k)))
        .toList();
  }

  @Override
  public String quantity() {
    return names.get(2);
  }
}
