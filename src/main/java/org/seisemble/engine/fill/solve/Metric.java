package org.seisemble.engine.fill.solve;

import org.seisemble.numeric.Neighbours;

/**
 * A change of coordinates that keeps areas, and makes a covariance isotropic: u = xx x + xy y, and
 * v = yx x + yy y.
 */
record Metric(double xx, double xy, double yx, double yy) {
  /** Takes the logarithm of the stretch, as components along the axes and along the diagonals. */
  public static Metric of(double aspect, double axial, double diagonal) {
    double size = Math.max(1e-9, Math.sqrt(axial * axial + diagonal * diagonal));
    double even = StrictMath.cosh(size);
    double odd = StrictMath.sinh(size) / size;
    double root = Math.sqrt(aspect);
    return new Metric(
        (even + odd * axial) / root,
        odd * diagonal * root,
        odd * diagonal / root,
        (even - odd * axial) * root);
  }

  public double u(double x, double y) {
    return xx * x + xy * y;
  }

  public double v(double x, double y) {
    return yx * x + yy * y;
  }

  /** Returns a lag's squared length. */
  public double square(double x, double y) {
    return u(x, y) * u(x, y) + v(x, y) * v(x, y);
  }

  /** Returns the metric of wavenumbers. */
  Metric dual() {
    return new Metric(yy, -yx, -xy, xx);
  }

  /** Returns a search among cells. */
  public Neighbours search(int[] cells, int rows) {
    double[] u = new double[cells.length];
    double[] v = new double[cells.length];
    for (int k = 0; k < cells.length; k++) {
      int column = cells[k] / rows;
      u[k] = u(column, cells[k] % rows);
      v[k] = v(column, cells[k] % rows);
    }
    return new Neighbours(u, v);
  }

  /** Returns the places of a cell's nearest neighbours, among the cells before a place. */
  public int[] nearest(Neighbours search, int cell, int rows, int before, int most) {
    int column = cell / rows;
    return search.nearest(u(column, cell % rows), v(column, cell % rows), before, most);
  }
}
