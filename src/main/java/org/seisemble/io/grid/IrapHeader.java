package org.seisemble.io.grid;

import org.seisemble.core.InputException;
import org.seisemble.io.Location;

/**
 * The header that Irap's text and binary grids share. The rows follow it from the origin's on.
 *
 * @param dy negative where the rows go south before the rotation
 * @param degrees the anticlockwise rotation about the pivot
 */
record IrapHeader(
    double columns,
    double rows,
    double x,
    double y,
    double dx,
    double dy,
    double degrees,
    double pivotX,
    double pivotY) {
  static final int MARK = -996;
  static final double NULL = 9_999_900;

  /** Starts at the corner that makes dy positive. */
  static IrapHeader of(MapLattice lattice) {
    int first = row(lattice, 0);
    return new IrapHeader(
        lattice.x().count(),
        lattice.y().count(),
        lattice.east(0, first),
        lattice.north(0, first),
        lattice.x().step() * lattice.map().lengthOfU(),
        lattice.y().step() * lattice.map().lengthOfV(),
        lattice.map().degrees(),
        lattice.east(0, first),
        lattice.north(0, first));
  }

  /** Returns the row of a lattice that is written at a place. */
  static int row(MapLattice lattice, int place) {
    return lattice.map().area() > 0 ? place : lattice.y().count() - 1 - place;
  }

  /** Returns the greatest x before the rotation. */
  double lastX() {
    return x + (columns - 1) * dx;
  }

  double lastY() {
    return y + (rows - 1) * dy;
  }

  Grid grid(Location file, Cells cells) {
    if (degrees != 0
        && !(Double.isFinite(degrees) && StrictMath.hypot(pivotX - x, pivotY - y) < dx / 10)) {
      throw new InputException(
          file.name(),
          "its header does not turn the grid about the first node, and programs differ on what that means",
          "Export it again with the origin as the centre of rotation, or as points");
    }
    Affine turn = Affine.turning(degrees, x, y);
    double west = dy > 0 ? x : turn.x(x, lastY());
    double south = dy > 0 ? y : turn.y(x, lastY());
    Grid grid =
        cells.grid(
            west,
            dx,
            south,
            Math.abs(dy),
            dy > 0 ? Cells.Order.ROWS_FROM_SOUTH : Cells.Order.ROWS_FROM_NORTH);
    return new Grid(
        new MapLattice(grid.x(), grid.y(), false, Affine.turning(degrees, west, south)),
        grid.values());
  }
}
