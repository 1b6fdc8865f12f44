package org.seisemble.survey.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.KnownCells;
import org.seisemble.io.Location;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.grid.MapLattice;
import org.seisemble.io.grid.Points;
import org.seisemble.io.grid.SurfaceFile;
import org.seisemble.io.grid.Units;
import org.seisemble.job.Job;
import org.seisemble.survey.ArrayKeys;
import org.seisemble.survey.Notes;

/** Reads a grid with holes, or bins points to one. */
final class MapReader {
  private MapReader() {}

  /** Returns the job's format; or else the usual ones and the input's, as far as they suit. */
  private static List<GridFormat> formats(Job job, SurfaceFile input, MapLattice lattice) {
    Optional<GridFormat> chosen = GridKeys.format(job, GridKeys.FORMAT, lattice);
    List<GridFormat> usual =
        Stream.concat(GridFormat.USUAL.stream(), input.writable().stream())
            .distinct()
            .filter(format -> format.needs(lattice).isEmpty())
            .toList();
    return chosen.map(List::of).orElse(usual.isEmpty() ? List.of(GridFormat.OPENDTECT) : usual);
  }

  static GriddedData grid(Job job, Notes notes) {
    Location file = job.get(GridKeys.GRID);
    SurfaceFile input =
        ArrayKeys.grid(job, file, notes)
            .map(array -> new SurfaceFile(file, Optional.empty(), List.of(array)))
            .orElseGet(() -> SurfaceFile.readGrid(file));
    Grid grid = input.grid().orElseThrow();
    MapLattice lattice = grid.lattice();
    if (Math.min(grid.x().count(), grid.y().count()) < 2) {
      throw new InputException(
          file.name(), "the grid is one cell wide", "Give at least two rows and two columns");
    }
    List<String> names = List.of("x", "y", "Value");
    var layout = new MapLayout(lattice, names, Units.UNSTATED, formats(job, input, lattice));
    return onGrid(file, layout, grid.values(), 0, FaultLines.read(job, lattice, notes), notes);
  }

  /** A cell takes the mean of its points, and their scatter bounds its error. */
  static GriddedData points(Job job, Notes notes) {
    Location file = job.get(GridKeys.POINTS);
    SurfaceFile input = SurfaceFile.read(file, "a list of points");
    Points points = Points.of(input, GridKeys.choice(job));
    notes.say(file, points.notes());
    points.doubts().forEach(notes::warn);
    MapLattice lattice = PointLattice.of(job, points);
    FaultLines faults = FaultLines.read(job, lattice, notes);
    int[] cells = cells(file, points, lattice, faults, notes);
    int[] inside = IntStream.range(0, cells.length).filter(k -> cells[k] >= 0).toArray();
    double[] means = new double[lattice.size()];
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
    var layout =
        new MapLayout(lattice, points.names(), points.units(), formats(job, input, lattice));
    return onGrid(file, layout, means, noise, faults, notes);
  }

  /** Returns each point's cell; -1 where it is left out. */
  private static int[] cells(
      Location file, Points points, MapLattice lattice, FaultLines faults, Notes notes) {
    Points own = points.numbered() ? points : points.moved(lattice.map().inverse());
    double[] u = own.x();
    double[] v = own.y();
    int[] cells =
        IntStream.range(0, u.length)
            .map(k -> Grid.cell(lattice.x(), lattice.y(), u[k], v[k]))
            .toArray();
    int[] inside = IntStream.range(0, cells.length).filter(k -> cells[k] >= 0).toArray();
    String extents =
        Wording.format(
            "the points have %s from %s and %s from %s, and the grid has %s",
            points.numbered() ? "crosslines" : "x",
            range(points.x()),
            points.numbered() ? "inlines" : "y",
            range(points.y()),
            lattice.description());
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
    BitSet hidden =
        faults.hidden(
            cells,
            Arrays.stream(u).map(lattice.x()::indexOf).toArray(),
            Arrays.stream(v).map(lattice.y()::indexOf).toArray());
    if (hidden.cardinality() == inside.length) {
      throw new InputException(
          file.name(),
          "a fault lies between every point and its cell's centre",
          "Choose smaller cells");
    }
    if (!hidden.isEmpty()) {
      notes.say(
          "Left out "
              + Wording.count(hidden.cardinality(), "point")
              + " with a fault between the point and its cell's centre. Smaller cells keep more.");
    }
    hidden.stream().forEach(k -> cells[k] = -1);
    return cells;
  }

  private static GriddedData onGrid(
      Location file,
      MapLayout layout,
      double[] values,
      double noise,
      FaultLines faults,
      Notes notes) {
    MapLattice lattice = layout.lattice();
    double aspect = lattice.aspect();
    // Cells so oblong have a different unit on each side, such as distance and time.
    KnownCells data =
        KnownCells.of(lattice.x().count(), values, aspect > 0.05 && aspect < 20 ? aspect : 1, false)
            .withNoise(noise, false)
            .withBarriers(faults.barriers());
    notes.say(
        Wording.format(
            "%s: data in %d of %d x %d cells, with centres at %s.",
            file.fileName(),
            data.count(),
            lattice.x().count(),
            lattice.y().count(),
            lattice.description()));
    return new GriddedData(layout, data);
  }

  static String range(double... values) {
    var range = Arrays.stream(values).summaryStatistics();
    return Wording.digits(range.getMin(), 9) + " to " + Wording.digits(range.getMax(), 9);
  }

  /** Samples a grid of factors at a map's cells. */
  static float[] factors(Location file, MapLattice lattice) {
    DoubleBinaryOperator grid = SurfaceFile.readGrid(file).grid().orElseThrow().nearest();
    int rows = lattice.y().count();
    float[] factors = new float[lattice.size()];
    for (int n = 0; n < factors.length; n++) {
      double east = lattice.east(n / rows, n % rows);
      double north = lattice.north(n / rows, n % rows);
      factors[n] = (float) grid.applyAsDouble(east, north);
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
