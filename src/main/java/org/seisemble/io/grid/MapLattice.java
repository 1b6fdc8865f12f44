package org.seisemble.io.grid;

import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;

/**
 * Where the nodes of a grid lie.
 *
 * @param x the centres of the columns: eastings before any rotation, or crosslines
 * @param y the centres of the rows: northings before any rotation, or inlines
 * @param numbered whether those are crosslines and inlines
 * @param map takes them to the map; the identity where crosslines and inlines have no coordinates
 */
public record MapLattice(Axis x, Axis y, boolean numbered, Affine map) {
  public static MapLattice northUp(Axis x, Axis y) {
    return new MapLattice(x, y, false, Affine.IDENTITY);
  }

  /** Tells whether the axes are written as x and y just as they are. */
  public boolean plain() {
    return map.equals(Affine.IDENTITY);
  }

  /** Tells whether the nodes have eastings and northings. */
  public boolean mapped() {
    return !numbered || !plain();
  }

  public int size() {
    return x.count() * y.count();
  }

  public double east(int column, int row) {
    return map.x(x.at(column), y.at(row));
  }

  public double north(int column, int row) {
    return map.y(x.at(column), y.at(row));
  }

  /** Returns a cell's height over its width. */
  public double aspect() {
    return numbered
        ? y.step() * map.lengthOfV() / (x.step() * map.lengthOfU())
        : y.step() / x.step();
  }

  /** Returns the map from x and y to fractional columns and rows. */
  public Affine indices() {
    Affine own = map.inverse();
    return new Affine(
        x.indexOf(own.east()),
        own.eastByU() / x.step(),
        own.eastByV() / x.step(),
        y.indexOf(own.north()),
        own.northByU() / y.step(),
        own.northByV() / y.step());
  }

  /** Tells whether square corners would move no node by over a quarter of a cell. */
  boolean rectangular() {
    return Math.abs(map.shear()) * (y.last() - y.first()) < x.step() * map.lengthOfU() / 4;
  }

  /** Says where the nodes lie. */
  public String description() {
    String axes =
        Wording.format(
            numbered ? "crosslines %s and inlines %s" : "x %s and y %s", span(x), span(y));
    return numbered || plain()
        ? axes
        : axes
            + ", turned "
            + Wording.digits(map.degrees(), 6)
            + " degrees anticlockwise about the first";
  }

  private static String span(Axis axis) {
    return Wording.format(
        "from %s to %s every %s",
        Wording.digits(axis.first(), 9),
        Wording.digits(axis.last(), 9),
        Wording.digits(axis.step(), 6));
  }
}
