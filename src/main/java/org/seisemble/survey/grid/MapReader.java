package org.seisemble.survey.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.KnownCells;
import org.seisemble.io.Location;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.grid.Points;
import org.seisemble.job.Job;
import org.seisemble.survey.ArrayKeys;
import org.seisemble.survey.Notes;

/** Reads a grid with holes, or bins points to one. */
final class MapReader {
  private static final int MOST_CHOSEN_CELLS = 1_000_000;

  private MapReader() {}

  private static List<GridFormat> formats(Job job) {
    return job.find(GridKeys.FORMAT).map(List::of).orElse(List.of(GridFormat.values()));
  }

  static GriddedData grid(Job job, Notes notes) {
    Location file = job.get(GridKeys.GRID);
    Grid grid = ArrayKeys.grid(job, file, notes).orElseGet(() -> GridFormat.read(file));
    if (Math.min(grid.x().count(), grid.y().count()) < 2) {
      throw new InputException(
          file.name(), "the grid is one cell wide", "Give at least two rows and two columns");
    }
    return onGrid(
        file,
        new MapLayout(grid.x(), grid.y(), List.of("x", "y", "Value"), formats(job)),
        grid.values(),
        0,
        notes);
  }

  /** A cell takes the mean of its points, and their scatter bounds its error. */
  static GriddedData points(Job job, Notes notes) {
    Location file = job.get(GridKeys.POINTS);
    Points points =
        Points.read(file, GridKeys.COLUMNS.stream().map(key -> job.find(key).orElse("")).toList());
    notes.say(file, points.notes());
    points.doubts().forEach(notes::warn);
    double[] steps = steps(job, points);
    Axis x = side(job, GridKeys.X, points.x(), steps[0]);
    Axis y = side(job, GridKeys.Y, points.y(), steps[1]);
    Grid.requireWithinLimit(
        job.place(job.has(GridKeys.X.count()) ? GridKeys.X.count() : GridKeys.X.step()),
        x.count(),
        y.count(),
        "Choose larger cells, or fill the area in parts");
    int[] cells =
        IntStream.range(0, points.x().length)
            .map(k -> Grid.cell(x, y, points.x()[k], points.y()[k]))
            .toArray();
    int[] inside = IntStream.range(0, cells.length).filter(k -> cells[k] >= 0).toArray();
    String extents =
        Wording.format(
            "the points have x from %s and y from %s, and the grid has x from %s and y from %s",
            range(points.x()),
            range(points.y()),
            range(x.first(), x.last()),
            range(y.first(), y.last()));
    if (inside.length == 0) {
      throw new InputException(
          file.name(),
          "every point lies outside the grid: " + extents,
          "Correct fill.grid, or remove it to cover all the points");
    }
    if (inside.length < cells.length) {
      notes.warn(
          Wording.format(
              "Left out %d of %d points, which lie outside the grid: %s.",
              cells.length - inside.length, cells.length, extents));
    }
    double[] means = new double[x.count() * y.count()];
    int[] counts = new int[means.length];
    for (int k : inside) {
      means[cells[k]] += points.values()[k];
      counts[cells[k]]++;
    }
    Arrays.setAll(means, n -> means[n] / counts[n]);
    long repeats = inside.length - Arrays.stream(counts).filter(count -> count > 0).count();
    double scatter =
        Arrays.stream(inside)
                .mapToDouble(k -> points.values()[k] - means[cells[k]])
                .map(miss -> miss * miss)
                .sum()
            / Math.max(1, repeats);
    double noise =
        Math.sqrt(
            scatter
                * Arrays.stream(counts)
                    .filter(count -> count > 0)
                    .mapToDouble(count -> 1.0 / count)
                    .average()
                    .orElseThrow());
    if (repeats > 0) {
      notes.say(
          "Points that share a cell are averaged. They scatter by "
              + Wording.digits(Math.sqrt(scatter), 3)
              + ".");
    }
    return onGrid(file, new MapLayout(x, y, points.names(), formats(job)), means, noise, notes);
  }

  private static GriddedData onGrid(
      Location file, MapLayout layout, double[] values, double noise, Notes notes) {
    Axis x = layout.x();
    Axis y = layout.y();
    double aspect = y.step() / x.step();
    // Cells so oblong have a different unit on each side, such as distance and time.
    KnownCells data =
        KnownCells.of(x.count(), values, aspect > 0.05 && aspect < 20 ? aspect : 1, false)
            .withNoise(noise, false);
    notes.say(
        Wording.format(
            "%s: data in %d of %d x %d cells, with centres at x from %s every %s and y from %s every %s.",
            file.fileName(),
            data.count(),
            x.count(),
            y.count(),
            range(x.first(), x.last()),
            Wording.digits(x.step(), 6),
            range(y.first(), y.last()),
            Wording.digits(y.step(), 6)));
    return new GriddedData(layout, data);
  }

  private static String range(double... values) {
    var range = Arrays.stream(values).summaryStatistics();
    return Wording.digits(range.getMin(), 9) + " to " + Wording.digits(range.getMax(), 9);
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

  private static Axis side(Job job, GridKeys.Side keys, double[] coordinates, double step) {
    var range = Arrays.stream(coordinates).summaryStatistics();
    double first =
        job.find(keys.first())
            .orElse(
                job.has(keys.count()) || step == lattice(coordinates)
                    ? range.getMin()
                    : step * Math.rint(range.getMin() / step));
    return new Axis(
        first,
        step,
        job.find(keys.count())
            .orElse((int) Math.max(2, Math.floor((range.getMax() - first) / step + 1.5))));
  }

  /** Samples a grid of factors at a map's cells. */
  static float[] factors(Location file, MapLayout map) {
    Grid grid = GridFormat.read(file);
    int rows = map.y().count();
    float[] factors = new float[map.x().count() * rows];
    for (int n = 0; n < factors.length; n++) {
      double east = map.x().at(n / rows);
      double north = map.y().at(n % rows);
      factors[n] = (float) grid.at(east, north);
      if (!(factors[n] > 0)) {
        throw new InputException(
            file.name(),
            Wording.format(
                "it has no factor above zero at x = %s, y = %s",
                Wording.digits(east, 9), Wording.digits(north, 9)),
            "Give a grid of positive factors that covers the whole map");
      }
    }
    return factors;
  }
}
