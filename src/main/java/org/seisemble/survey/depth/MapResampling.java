package org.seisemble.survey.depth;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Geometry.Place;
import org.seisemble.survey.Geometry.Point;
import org.seisemble.survey.picks.Sites;

/**
 * Takes values at the CMPs of a 3-D survey onto a north-up grid of square cells, bilinearly. A node
 * outside every bin is a hole. With no coordinates, x is the crossline and y the inline.
 */
public record MapResampling(CmpLattice lattice, Axis x, Axis y) {
  /**
   * Returns the grid whose cell is the bins' shorter side, or larger if a side would have too many.
   */
  public static MapResampling of(CmpLattice lattice, int mostOnASide) {
    Geometry geometry = lattice.geometry();
    Sites cmps = lattice.cmps();
    DoubleSummaryStatistics east = new DoubleSummaryStatistics();
    DoubleSummaryStatistics north = new DoubleSummaryStatistics();
    for (int k = 0; k < cmps.count(); k++) {
      Point point = geometry.point(cmps.inlines()[k], cmps.cdps()[k]);
      east.accept(point.x());
      north.accept(point.y());
    }
    double bin =
        Math.min(
            geometry.metresAnInline() * SurveyExtent.Numbering.of(lattice.rows()).step(),
            geometry.metresAPosition() * SurveyExtent.Numbering.of(lattice.columns()).step());
    double span = Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin());
    // The map is a fit to rounded coordinates, so a bin of 25 m may come as 24.9998.
    double cell =
        Double.parseDouble(Wording.digits(bin, 4))
            * Math.max(1, Math.ceil(span / bin / (mostOnASide - 1)));
    return new MapResampling(lattice, axis(east, cell), axis(north, cell));
  }

  private static Axis axis(DoubleSummaryStatistics range, double cell) {
    return new Axis(
        Math.rint(100 * range.getMin()) / 100,
        cell,
        Math.max(2, (int) Math.round((range.getMax() - range.getMin()) / cell) + 1));
  }

  /** Returns a value for each CMP as [column][row], with NaN in holes. */
  public float[][] apply(float[] values) {
    float[][] map = new float[x.count()][y.count()];
    for (int i = 0; i < x.count(); i++) {
      for (int j = 0; j < y.count(); j++) {
        Place place = lattice.geometry().place(x.at(i), y.at(j));
        map[i][j] =
            at(
                values,
                index(lattice.rows(), place.inline()),
                index(lattice.columns(), place.position()));
      }
    }
    return map;
  }

  private float at(float[] values, double row, double column) {
    int nearest = lattice.cmp((int) Math.floor(row + 0.5), (int) Math.floor(column + 0.5));
    if (nearest < 0 || Float.isNaN(values[nearest])) {
      return Float.NaN;
    }
    double sum = 0;
    double total = 0;
    for (int corner = 0; corner < 4; corner++) {
      int r = (int) Math.floor(row) + corner / 2;
      int c = (int) Math.floor(column) + corner % 2;
      int cmp = lattice.cmp(r, c);
      if (cmp >= 0 && !Float.isNaN(values[cmp])) {
        double weight = (1 - Math.abs(row - r)) * (1 - Math.abs(column - c));
        sum += weight * values[cmp];
        total += weight;
      }
    }
    return (float) (sum / total);
  }

  /** Returns a number's fractional index among two or more, continued beyond their ends. */
  private static double index(int[] numbers, double number) {
    int found = Arrays.binarySearch(numbers, (int) Math.floor(number));
    int before = Math.max(0, Math.min(numbers.length - 2, found >= 0 ? found : -found - 2));
    return before + (number - numbers[before]) / ((double) numbers[before + 1] - numbers[before]);
  }
}
