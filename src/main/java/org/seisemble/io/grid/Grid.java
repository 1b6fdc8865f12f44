package org.seisemble.io.grid;

import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;

/**
 * Values at the nodes of a lattice.
 *
 * @param values as [column * rows + row], with NaN in holes
 */
public record Grid(MapLattice lattice, double[] values) implements Surface {
  /** The most cells that a grid may have. */
  public static final int MOST_CELLS = 10_000_000;

  public Axis x() {
    return lattice.x();
  }

  public Axis y() {
    return lattice.y();
  }

  /** Returns the function of x and y that gives the value of the cell there; NaN outside. */
  public DoubleBinaryOperator nearest() {
    Affine own = lattice.map().inverse();
    return (east, north) -> {
      int cell = cell(x(), y(), own.x(east, north), own.y(east, north));
      return cell < 0 ? Double.NaN : values[cell];
    };
  }

  /** The same, bilinear among the nodes that have values. It is NaN wherever the nearest is. */
  public DoubleBinaryOperator interpolated() {
    Affine indices = lattice.indices();
    DoubleBinaryOperator nearest = nearest();
    return (east, north) ->
        Double.isNaN(nearest.applyAsDouble(east, north))
            ? Double.NaN
            : between(indices.x(east, north), indices.y(east, north));
  }

  private double between(double column, double row) {
    double sum = 0;
    double total = 0;
    for (int i = Math.max(0, (int) column); i < Math.min(x().count(), column + 1); i++) {
      for (int j = Math.max(0, (int) row); j < Math.min(y().count(), row + 1); j++) {
        double value = values[i * y().count() + j];
        if (!Double.isNaN(value)) {
          double weight = (1 - Math.abs(column - i)) * (1 - Math.abs(row - j));
          sum += weight * value;
          total += weight;
        }
      }
    }
    return sum / total;
  }

  /** Returns the index of the cell that holds a point; -1 outside the axes. */
  public static int cell(Axis x, Axis y, double east, double north) {
    long column = Math.round(x.indexOf(east));
    long row = Math.round(y.indexOf(north));
    return column < 0 || column >= x.count() || row < 0 || row >= y.count()
        ? -1
        : (int) (column * y.count() + row);
  }

  /** Throws the input error for a grid that is too large. */
  public static void requireWithinLimit(String place, double columns, double rows, String cure) {
    if (columns * rows > MOST_CELLS) {
      throw new InputException(
          place,
          String.format(
              Locale.ROOT,
              "the grid has %.0f x %.0f cells, and the limit is %,d in all",
              columns,
              rows,
              MOST_CELLS),
          cure);
    }
  }
}
