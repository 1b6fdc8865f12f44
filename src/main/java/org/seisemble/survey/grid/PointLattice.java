package org.seisemble.survey.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.seisemble.core.Axis;
import org.seisemble.io.grid.Affine;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.grid.MapLattice;
import org.seisemble.io.grid.Points;
import org.seisemble.job.Job;
import org.seisemble.job.Key;

/** Chooses the cells that points are put in. */
final class PointLattice {
  private static final int MOST_CHOSEN_CELLS = 1_000_000;

  private PointLattice() {}

  static MapLattice of(Job job, Points points) {
    return job.has(GridKeys.ROTATION) ? rotated(job, points) : aligned(job, points);
  }

  /** The grid turns about its first node, which is the job's or else lies beside the points. */
  private static MapLattice rotated(Job job, Points points) {
    if (points.numbered()) {
      throw job.fault(
          GridKeys.ROTATION,
          "the cells follow the inlines and crosslines",
          "Remove this, or set fill.axes = xy");
    }
    if (job.has(GridKeys.X.first()) != job.has(GridKeys.Y.first())) {
      throw job.fault(
          GridKeys.ROTATION,
          "the grid turns about its first node, of which one coordinate is given",
          "Give both fill.grid.x0 and fill.grid.y0, or neither");
    }
    double degrees = job.get(GridKeys.ROTATION);
    double pivotX = job.find(GridKeys.X.first()).orElse(points.x()[0]);
    double pivotY = job.find(GridKeys.Y.first()).orElse(points.y()[0]);
    Affine turn = Affine.turning(degrees, pivotX, pivotY);
    if (!job.has(GridKeys.X.first())) {
      // With the first point as the origin, round coordinates put a node on it.
      Affine about = Affine.turning(degrees, 0, 0);
      turn =
          new Affine(
              pivotX, about.eastByU(), about.eastByV(), pivotY, about.northByU(), about.northByV());
    }
    MapLattice own = aligned(job, points.moved(turn.inverse()));
    double east = turn.x(own.x().first(), own.y().first());
    double north = turn.y(own.x().first(), own.y().first());
    return new MapLattice(
        new Axis(east, own.x().step(), own.x().count()),
        new Axis(north, own.y().step(), own.y().count()),
        false,
        Affine.turning(degrees, east, north));
  }

  private static MapLattice aligned(Job job, Points points) {
    double[] steps =
        points.numbered()
            ? new double[] {
              numbering(job, GridKeys.X, points.x()), numbering(job, GridKeys.Y, points.y())
            }
            : steps(job, points);
    Axis x = side(job, GridKeys.X, points.x(), steps[0], points.numbered());
    Axis y = side(job, GridKeys.Y, points.y(), steps[1], points.numbered());
    Grid.requireWithinLimit(
        job.place(job.has(GridKeys.X.count()) ? GridKeys.X.count() : GridKeys.X.step()),
        x.count(),
        y.count(),
        "Choose larger cells, or fill the area in parts");
    return new MapLattice(x, y, points.numbered(), points.map());
  }

  /**
   * Returns the job's step in inlines or crosslines, or the greatest that all the points keep to.
   */
  private static double numbering(Job job, GridKeys.Side keys, double[] numbers) {
    for (Key<Double> key : List.of(keys.first(), keys.step())) {
      if (job.find(key).filter(number -> number % 1 != 0).isPresent()) {
        throw job.fault(
            key,
            "the cells are in crosslines and inlines, which are whole numbers",
            "Give one, or set fill.axes = xy");
      }
    }
    int step =
        Arrays.stream(numbers)
            .mapToInt(number -> (int) Math.abs(number - numbers[0]))
            .reduce(0, ArithmeticUtils::gcd);
    return job.find(keys.step()).orElse(Math.max(1.0, step));
  }

  private static double span(double[] values) {
    var range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /**
   * Returns the cell's sides: the job's, or those of a lattice that the points lie on, or else
   * round ones.
   */
  private static double[] steps(Job job, Points points) {
    Optional<Double> dx = stated(job, GridKeys.X, points.x());
    Optional<Double> dy = stated(job, GridKeys.Y, points.y());
    if (dx.isPresent() || dy.isPresent()) {
      return new double[] {dx.or(() -> dy).orElseThrow(), dy.or(() -> dx).orElseThrow()};
    }
    double width = span(points.x());
    double height = span(points.y());
    double[] lattice = {lattice(points.x()), lattice(points.y())};
    double nodes = (width / lattice[0] + 1) * (height / lattice[1] + 1);
    if (nodes > 1.001 * points.x().length && nodes >= 2500 && nodes <= MOST_CHOSEN_CELLS) {
      return lattice;
    }
    double cells = Math.max(20_000, Math.min(MOST_CHOSEN_CELLS / 4.0, 4.0 * points.x().length));
    double rough =
        Math.max(Math.sqrt(width * height / cells), Math.max(1e-9, Math.max(width, height) / 1000));
    double decade = Double.parseDouble("1e" + (int) Math.floor(StrictMath.log10(rough)));
    double round =
        decade
            * (rough < 1.5 * decade ? 1 : rough < 3.5 * decade ? 2 : rough < 7.5 * decade ? 5 : 10);
    return new double[] {round, round};
  }

  private static Optional<Double> stated(Job job, GridKeys.Side keys, double[] coordinates) {
    double last = Arrays.stream(coordinates).max().orElseThrow();
    return job.find(keys.step())
        .or(
            () ->
                job.find(keys.count())
                    .map(
                        count ->
                            job.find(keys.first())
                                    .map(first -> last - first)
                                    .orElse(span(coordinates))
                                / (count - 1))
                    .filter(step -> step > 0));
  }

  /** Returns the spacing that all coordinates keep to, or NaN. */
  private static double lattice(double[] coordinates) {
    double[] sorted = Arrays.stream(coordinates).sorted().toArray();
    double least =
        IntStream.range(1, sorted.length)
            .mapToDouble(k -> sorted[k] - sorted[k - 1])
            .filter(gap -> gap > 0)
            .min()
            .orElse(Double.NaN);
    double step = span(sorted) / Math.rint(span(sorted) / least);
    return Arrays.stream(sorted)
            .allMatch(value -> Math.abs(Math.IEEEremainder((value - sorted[0]) / step, 1)) < 0.02)
        ? step
        : Double.NaN;
  }

  private static Axis side(
      Job job, GridKeys.Side keys, double[] coordinates, double step, boolean numbered) {
    var range = Arrays.stream(coordinates).summaryStatistics();
    double first =
        job.find(keys.first())
            .orElse(
                numbered || job.has(keys.count()) || step == lattice(coordinates)
                    ? range.getMin()
                    : step * Math.rint(range.getMin() / step));
    return new Axis(
        first,
        step,
        job.find(keys.count())
            .orElse((int) Math.max(2, Math.floor((range.getMax() - first) / step + 1.5))));
  }
}
