package org.seisemble.io.grid;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.seisemble.io.table.Cell;
import org.seisemble.io.text.Digits;
import org.seisemble.numeric.Traces;

/**
 * A surface to be written.
 *
 * @param values as [column][row], with NaN in holes
 */
public record MapField(String name, Units units, MapLattice lattice, float[][] values) {
  /** Spells a node. */
  interface Line {
    String of(int column, int row);
  }

  /** Writes a line for each node that has a value, row by row. */
  void list(Writer out, Line line) throws IOException {
    for (int row = 0; row < lattice.y().count(); row++) {
      for (int column = 0; column < values.length; column++) {
        if (!Float.isNaN(values[column][row])) {
          out.write(line.of(column, row));
          out.write('\n');
        }
      }
    }
  }

  /** Writes a run of values, some in each line. */
  static void wrap(Writer out, int count, int inALine, IntFunction<String> word)
      throws IOException {
    for (int n = 1; n <= count; n++) {
      out.write(word.apply(n - 1));
      out.write(n % inALine == 0 || n == count ? '\n' : ' ');
    }
  }

  /** Spells a value, or a format's null. */
  String word(int column, int row, String hole) {
    return Float.isNaN(values[column][row]) ? hole : Digits.of(values[column][row]);
  }

  /** Spells a node's x, y and value. */
  String point(int column, int row, String gap) {
    return place(column, row, gap) + gap + Digits.of(values[column][row]);
  }

  String place(int column, int row, String gap) {
    return Cell.of(lattice.east(column, row)) + gap + Cell.of(lattice.north(column, row));
  }

  long inline(int row) {
    return Math.round(lattice.y().at(row));
  }

  long crossline(int column) {
    return Math.round(lattice.x().at(column));
  }

  /** Returns the least and the greatest x, y and value, of a lattice that is not rotated. */
  double[] limits() {
    DoubleSummaryStatistics range =
        Arrays.stream(values)
            .flatMapToDouble(column -> Arrays.stream(Traces.widen(column)))
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean empty = range.getCount() == 0;
    return new double[] {
      lattice.x().first(),
      lattice.x().last(),
      lattice.y().first(),
      lattice.y().last(),
      empty ? 0 : range.getMin(),
      empty ? 0 : range.getMax()
    };
  }

  /** Spells some numbers of a header, with spaces between them. */
  static String line(double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(number -> Cell.of(number).toString())
        .collect(Collectors.joining(" ", "", "\n"));
  }
}
