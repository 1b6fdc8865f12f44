package org.seisemble.survey.depth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.seisemble.core.Axis;
import org.seisemble.io.grid.Affine;
import org.seisemble.io.grid.MapLattice;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Geometry.Point;
import org.seisemble.survey.picks.Sites;

/**
 * A survey's CMPs on the lattice of the inline and CDP numbers that occur. A CMP's bin reaches
 * halfway to the next number on each side.
 *
 * @param cmps in order of inline and CDP
 * @param rows the inlines, rising
 * @param columns the CDPs or crosslines, rising
 */
public record CmpLattice(Geometry geometry, Sites cmps, int[] rows, int[] columns) {
  public static CmpLattice of(Geometry geometry, Sites cmps) {
    return new CmpLattice(
        geometry,
        cmps.only(cmps.order()),
        IntStream.of(cmps.inlines()).distinct().sorted().toArray(),
        IntStream.of(cmps.cdps()).distinct().sorted().toArray());
  }

  /** Tells whether the CMPs cover an area, and not just a line. */
  public boolean areal() {
    return rows.length > 1 && columns.length > 1;
  }

  /** Returns the nodes, in steps that reach every CMP. */
  public MapLattice bins() {
    Point origin = geometry.point(0, 0);
    Point along = between(origin, geometry.point(0, 1));
    Point across = between(origin, geometry.point(1, 0));
    Affine map =
        geometry.shape() == Geometry.Shape.GRID
            ? new Affine(origin.x(), along.x(), across.x(), origin.y(), along.y(), across.y())
            : Affine.IDENTITY;
    return new MapLattice(axis(columns), axis(rows), true, map);
  }

  private static Axis axis(int[] numbers) {
    int step =
        Math.max(1, IntStream.of(numbers).map(n -> n - numbers[0]).reduce(0, ArithmeticUtils::gcd));
    return new Axis(numbers[0], step, (numbers[numbers.length - 1] - numbers[0]) / step + 1);
  }

  /** Returns a value for each CMP at the nodes of {@link #bins}, with NaN at the others. */
  public float[][] onBins(float[] values) {
    Axis x = axis(columns);
    Axis y = axis(rows);
    float[][] field = new float[x.count()][y.count()];
    Arrays.stream(field).forEach(column -> Arrays.fill(column, Float.NaN));
    for (int k = 0; k < values.length; k++) {
      field[(int) x.indexOf(cmps.cdps()[k])][(int) y.indexOf(cmps.inlines()[k])] = values[k];
    }
    return field;
  }

  /** Returns the index of the CMP at a row and a column; -1 where there is none. */
  public int cmp(int row, int column) {
    if (row < 0 || row >= rows.length || column < 0 || column >= columns.length) {
      return -1;
    }
    for (int low = 0, high = cmps.count(); low < high; ) {
      int middle = (low + high) >>> 1;
      int order = Integer.compare(cmps.inlines()[middle], rows[row]);
      order = order != 0 ? order : Integer.compare(cmps.cdps()[middle], columns[column]);
      if (order == 0) {
        return middle;
      }
      low = order < 0 ? middle + 1 : low;
      high = order < 0 ? high : middle;
    }
    return -1;
  }

  /**
   * Returns a CMP's two neighbours on a line, or its four in an area; -1 for each that is missing.
   */
  public int[] neighbours(int cmp) {
    int row = Arrays.binarySearch(rows, cmps.inlines()[cmp]);
    int column = Arrays.binarySearch(columns, cmps.cdps()[cmp]);
    return IntStream.of(-1, 1)
        .flatMap(
            step ->
                areal()
                    ? IntStream.of(cmp(row + step, column), cmp(row, column + step))
                    : IntStream.of(
                        rows.length > 1 ? cmp(row + step, column) : cmp(row, column + step)))
        .toArray();
  }

  /**
   * Returns the area of a CMP's bin, or its length on a line: in metres, or in header numbers where
   * there are no coordinates.
   */
  public double bin(int cmp) {
    int inline = cmps.inlines()[cmp];
    int cdp = cmps.cdps()[cmp];
    double across = width(rows, inline) / 2;
    double along = width(columns, cdp) / 2;
    Point first =
        between(geometry.point(inline - across, cdp), geometry.point(inline + across, cdp));
    Point second =
        between(geometry.point(inline, cdp - along), geometry.point(inline, cdp + along));
    return areal()
        ? Math.abs(first.x() * second.y() - first.y() * second.x())
        : StrictMath.hypot(first.x() + second.x(), first.y() + second.y());
  }

  private static Point between(Point from, Point to) {
    return new Point(to.x() - from.x(), to.y() - from.y());
  }

  private static double width(int[] numbers, int number) {
    int index = Arrays.binarySearch(numbers, number);
    int before = Math.max(0, index - 1);
    int after = Math.min(numbers.length - 1, index + 1);
    return ((double) numbers[after] - numbers[before]) / Math.max(1, after - before);
  }
}
