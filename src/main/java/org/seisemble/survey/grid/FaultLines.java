package org.seisemble.survey.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.Barriers;
import org.seisemble.io.Location;
import org.seisemble.io.grid.Affine;
import org.seisemble.io.grid.MapLattice;
import org.seisemble.io.grid.Polygons;
import org.seisemble.job.Job;
import org.seisemble.survey.Notes;

/** A job's faults on a map's cells. Places are in fractional columns and rows. */
final class FaultLines {
  /** Faults often run exactly through nodes. Moving them this little puts each node on one side. */
  private static final double NUDGE_ACROSS = 1.1e-6;

  private static final double NUDGE_UP = 0.7e-6;

  /** An open end goes on by this many cells, so that it meets the edge or the fault it stops at. */
  private static final double OVERRUN = 0.5;

  private static final int MOST_CELLS_LONG = 20_000_000;

  private record Segment(double x, double y, double toX, double toY) {
    double length() {
      return Math.max(Math.abs(toX - x), Math.abs(toY - y));
    }

    double xAt(double share) {
      return (1 - share) * x + share * toX;
    }

    double yAt(double share) {
      return (1 - share) * y + share * toY;
    }

    Segment part(double from, double to) {
      return new Segment(xAt(from), yAt(from), xAt(to), yAt(to));
    }

    boolean crosses(Segment other) {
      return divides(other) && other.divides(this);
    }

    private boolean divides(Segment other) {
      return onLeft(other.x, other.y) != onLeft(other.toX, other.toY);
    }

    private boolean onLeft(double u, double v) {
      return (toX - x) * (v - y) > (toY - y) * (u - x);
    }
  }

  private final List<Segment> segments = new ArrayList<>();
  private final int columns;
  private final int rows;

  /** Keeps the parts of some lines that lie on a lattice. */
  FaultLines(Polygons faults, MapLattice lattice) {
    columns = lattice.x().count();
    rows = lattice.y().count();
    Affine indices =
        faults.numbered()
            ? MapLattice.northUp(lattice.x(), lattice.y()).indices()
            : lattice.indices();
    faults.lines().forEach(line -> add(line, indices));
  }

  /** Reads the job's; there are none where it names no file. */
  static FaultLines read(Job job, MapLattice lattice, Notes notes) {
    if (!job.has(GridKeys.FAULTS)) {
      return new FaultLines(new Polygons(List.of(), true, List.of()), lattice);
    }
    Location file = job.get(GridKeys.FAULTS);
    Polygons faults = Polygons.read(file, !lattice.mapped());
    if (faults.numbered() ? !lattice.numbered() : !lattice.mapped()) {
      throw new InputException(
          file.name(),
          faults.numbered()
              ? "the faults have only inlines and crosslines, and the map has only x and y"
              : "the faults have only x and y, and the map has only inlines and crosslines",
          "Give the faults under a header such as "
              + (faults.numbered() ? "fault,x,y" : "fault,inline,crossline"));
    }
    notes.say(file, faults.notes());
    var lines = new FaultLines(faults, lattice);
    if (lines.segments.stream().mapToDouble(Segment::length).sum() > MOST_CELLS_LONG) {
      throw new InputException(
          file.name(),
          Wording.format("the faults are over %,d cells long in all", MOST_CELLS_LONG),
          "Check that each fault's corners are in order");
    }
    if (!lines.barriers().any()) {
      Polygons.Line first = faults.lines().get(0);
      notes.warn(
          Wording.format(
              "No fault of %s separates any cells, so the map is filled without them. The first starts at %s, %s, and the cells have %s.",
              file.fileName(),
              Wording.digits(first.x()[0], 9),
              Wording.digits(first.y()[0], 9),
              lattice.description()));
    }
    return lines;
  }

  private void add(Polygons.Line line, Affine indices) {
    double[] x = line.x();
    double[] y = line.y();
    List<Segment> own = new ArrayList<>();
    for (int k = 1; k < x.length; k++) {
      own.add(
          new Segment(
              indices.x(x[k - 1], y[k - 1]) + NUDGE_ACROSS,
              indices.y(x[k - 1], y[k - 1]) + NUDGE_UP,
              indices.x(x[k], y[k]) + NUDGE_ACROSS,
              indices.y(x[k], y[k]) + NUDGE_UP));
    }
    own.removeIf(segment -> !(segment.length() > 0));
    boolean open = x[0] != x[x.length - 1] || y[0] != y[y.length - 1];
    for (int k = 0; k < own.size(); k++) {
      double more = open ? OVERRUN / own.get(k).length() : 0;
      clip(own.get(k).part(k == 0 ? -more : 0, k == own.size() - 1 ? 1 + more : 1));
    }
  }

  /** Keeps the part that is within a cell of the outer nodes, after Liang and Barsky. */
  private void clip(Segment whole) {
    double from = 0;
    double to = 1;
    for (int axis = 0; axis < 2; axis++) {
      double start = axis == 0 ? whole.x : whole.y;
      double change = (axis == 0 ? whole.toX : whole.toY) - start;
      double low = (-1 - start) / change;
      double high = ((axis == 0 ? columns : rows) - start) / change;
      from = Math.max(from, Math.min(low, high));
      to = Math.min(to, Math.max(low, high));
    }
    if (from < to && whole.part(from, to).length() <= columns + rows + 2) {
      segments.add(whole.part(from, to));
    }
  }

  /** Visits each segment with every cell whose links or area it may cross, perhaps repeatedly. */
  private void visit(ObjIntConsumer<Segment> visitor) {
    for (Segment segment : segments) {
      double steps = Math.max(1, Math.ceil(segment.length()));
      for (int step = 0; step <= steps; step++) {
        int column = (int) Math.rint(segment.xAt(step / steps));
        int row = (int) Math.rint(segment.yAt(step / steps));
        for (int i = Math.max(0, column - 2); i < Math.min(columns, column + 2); i++) {
          for (int j = Math.max(0, row - 2); j < Math.min(rows, row + 2); j++) {
            visitor.accept(segment, i * rows + j);
          }
        }
      }
    }
  }

  /** Returns the links between adjacent nodes that a fault crosses. */
  Barriers barriers() {
    BitSet cut = new BitSet();
    visit(
        (segment, cell) -> {
          int i = cell / rows;
          int j = cell % rows;
          if (i + 1 < columns && segment.crosses(new Segment(i, j, i + 1, j))) {
            cut.set(Barriers.across(cell));
          }
          if (j + 1 < rows && segment.crosses(new Segment(i, j, i, j + 1))) {
            cut.set(Barriers.up(cell));
          }
        });
    return Barriers.of(cut);
  }

  /**
   * Returns the points that a fault separates from their cell's centre.
   *
   * @param cells each point's; -1 outside the map
   */
  BitSet hidden(int[] cells, double[] x, double[] y) {
    int[] last = new int[segments.isEmpty() ? 0 : columns * rows];
    Arrays.fill(last, -1);
    int[] earlier = new int[cells.length];
    for (int k = 0; k < cells.length && last.length > 0; k++) {
      if (cells[k] >= 0) {
        earlier[k] = last[cells[k]];
        last[cells[k]] = k;
      }
    }
    BitSet hidden = new BitSet();
    visit(
        (segment, cell) -> {
          int i = cell / rows;
          for (int k = last[cell]; k >= 0; k = earlier[k]) {
            if (segment.crosses(new Segment(i, cell % rows, x[k], y[k]))) {
              hidden.set(k);
            }
          }
        });
    return hidden;
  }
}
