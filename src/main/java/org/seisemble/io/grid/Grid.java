package org.seisemble.io.grid;

import java.util.Locale;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;

/**
 * Values on a map.
 *
 * @param x the centres of the columns, from west to east
 * @param y the centres of the rows, from south to north
 * @param values as [column * rows + row], with NaN in holes
 */
public record Grid(Axis x, Axis y, double[] values) {
  /** The most cells that a grid may have. */
  public static final int MOST_CELLS = 10_000_000;

  /** Returns the value of the cell that holds a point; NaN outside the grid. */
  public double at(double east, double north) {
    int cell = cell(x, y, east, north);
    return cell < 0 ? Double.NaN : values[cell];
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
