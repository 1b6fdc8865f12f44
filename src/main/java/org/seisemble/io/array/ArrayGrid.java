package org.seisemble.io.array;

import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.grid.MapLattice;
import org.seisemble.io.text.Numbers;

/** Reads an array of two axes as a map. */
public final class ArrayGrid {
  private ArrayGrid() {}

  /**
   * Reads it whole, or throws the input error where it is too large.
   *
   * @param axes x and y, in the array's order; their values are the cells' centres
   * @param gap the value that marks a hole, besides the usual nulls
   */
  public static Grid of(NumberArray numbers, List<ArrayAxis> axes, double gap) {
    int across = axes.get(0).meaning() == ArrayAxis.Meaning.X ? 0 : 1;
    int columns = numbers.shape().get(across);
    int rows = numbers.shape().get(1 - across);
    Grid.requireWithinLimit(numbers.location().name(), columns, rows, "Cut it into parts");
    ArrayAxis x = axes.get(across);
    ArrayAxis y = axes.get(1 - across);
    double[] stored;
    try (NumberArray.Reader reader = numbers.reader()) {
      stored = reader.read(0, columns * rows);
    }
    long east = numbers.stride(across);
    long north = numbers.stride(1 - across);
    double[] values = new double[stored.length];
    for (int n = 0; n < values.length; n++) {
      double value =
          stored[(int) (east * index(x, n / rows, columns) + north * index(y, n % rows, rows))];
      values[n] =
          !Double.isFinite(value) || numbers.equal(value, gap) || Numbers.isNullValue(value)
              ? Double.NaN
              : value;
    }
    return new Grid(MapLattice.northUp(rising(x, columns), rising(y, rows)), values);
  }

  private static int index(ArrayAxis axis, int rising, int count) {
    return axis.step() > 0 ? rising : count - 1 - rising;
  }

  private static Axis rising(ArrayAxis axis, int count) {
    return new Axis(axis.at(index(axis, 0, count)), Math.abs(axis.step()), count);
  }
}
