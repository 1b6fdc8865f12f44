package org.seisemble.survey.horizon;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Heap;
import org.seisemble.io.Location;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.table.Table;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.picks.Sites;

/** Takes a grid's values at a survey's CMPs. */
final class GridSampling {
  private static final long HEAP_A_CMP = 400;

  private GridSampling() {}

  /**
   * Returns a table of the CMPs that the grid covers. Where the survey has no coordinates, x is the
   * CDP or crossline and y the inline.
   */
  static Table table(Location file, Grid grid, HorizonInput.Survey survey, List<String> notes) {
    Geometry geometry = survey.geometry();
    Sites cmps = survey.cmps();
    Heap.require(file.name(), "placing this grid", HEAP_A_CMP * cmps.count(), "use fewer CMPs");
    IntFunction<Geometry.Point> point = k -> geometry.point(cmps.inlines()[k], cmps.cdps()[k]);
    DoubleBinaryOperator surface = grid.interpolated();
    double[] values =
        IntStream.range(0, cmps.count())
            .mapToObj(point)
            .mapToDouble(at -> surface.applyAsDouble(at.x(), at.y()))
            .toArray();
    int[] covered =
        IntStream.range(0, values.length).filter(k -> !Double.isNaN(values[k])).toArray();
    if (covered.length == 0) {
      throw new InputException(
          file.name(),
          Wording.format(
              "the grid has no value at any CMP: it has %s, and the first CMP is at x = %s, y = %s",
              grid.lattice().description(),
              Wording.digits(point.apply(0).x(), 9),
              Wording.digits(point.apply(0).y(), 9)),
          geometry.hasCoordinates()
              ? "Give it in the survey's coordinate system, in metres"
              : "The headers give no map, so give the horizon by cdp, or by inline and crossline");
    }
    notes.add(
        Wording.format("It is interpolated at %d of the %d CMPs", covered.length, values.length));
    Sites kept = cmps.only(covered);
    int first = cmps.volume() ? 0 : 1;
    return Table.ofColumns(
        file,
        List.of("inline", "cdp", "z").subList(first, 3),
        List.of(),
        List.of(
                Arrays.stream(kept.inlines()).asDoubleStream().toArray(),
                Arrays.stream(kept.cdps()).asDoubleStream().toArray(),
                Arrays.stream(covered).mapToDouble(k -> values[k]).toArray())
            .subList(first, 3),
        new int[covered.length],
        List.of());
  }

  /** Refuses a grid that has times on both sides of zero. Its cells are on no line of a table. */
  static void requireOneSign(Location file, Grid grid) {
    var range = Arrays.stream(grid.values()).filter(Double::isFinite).summaryStatistics();
    if (range.getMin() < 0 && range.getMax() > 0) {
      throw new InputException(
          file.name(),
          Wording.format(
              "its values run from %s to %s, and a horizon's times have one sign",
              Wording.digits(range.getMin(), 7), Wording.digits(range.getMax(), 7)),
          "Check the null value in its header, and that it is a horizon in two-way time");
    }
  }
}
