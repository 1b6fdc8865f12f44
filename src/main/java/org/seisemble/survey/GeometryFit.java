package org.seisemble.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.survey.Geometry.Point;
import org.seisemble.survey.Geometry.Shape;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Stack;

/** Finds a stack's geometry in a sample of its headers, and tells coordinates from junk. */
final class GeometryFit {
  private static final int MOST_KNOTS = 1000;
  private static final int MOST_INLINES = 30;

  /** The least and the most metres between neighbouring traces. */
  private static final double CLOSEST = 0.01;

  private static final double FARTHEST = 2000;

  /** A sampled trace, and its count from the start of its line. */
  private record Knot(int inline, int position, int count, TraceHeader header, Point point) {
    double distance(Point other) {
      return StrictMath.hypot(point.x() - other.x(), point.y() - other.y());
    }
  }

  private GeometryFit() {}

  static Geometry of(Stack stack, Notes notes) {
    List<Knot> sample = sample(stack);
    if (stack.traces() == 1) {
      return geometry(Shape.TRACE, stack.volume(), sample);
    }
    // Units 2 to 4 are seconds of arc and degrees.
    boolean angles =
        sample.stream()
            .map(knot -> knot.header().get(HeaderField.COUNIT))
            .allMatch(unit -> unit >= 2 && unit <= 4);
    boolean grid = stack.lines().size() > 1 && stack.traces() > stack.lines().size();
    for (int midpoints = 0; midpoints < 2 && !angles; midpoints++) {
      List<Knot> knots = located(sample, stack, midpoints == 1);
      Optional<Geometry> found =
          knots.size() < Math.max(2, sample.size() / 4)
              ? Optional.empty()
              : grid ? grid(knots) : line(knots, stack.volume());
      if (found.isPresent()) {
        notes.say(
            Wording.format(
                "The %s coordinates give %s m for each step of %s%s.",
                midpoints == 1 ? "source and receiver" : "CDP",
                Wording.digits(found.get().metresAPosition(), 4),
                stack.position(),
                grid
                    ? ", and "
                        + Wording.digits(found.get().metresAnInline(), 4)
                        + " m for each inline"
                    : ""));
        return found.get();
      }
    }
    notes.say(
        angles
            ? "The coordinates are angles (byte 89), and are not used."
            : "The trace headers have no usable coordinates.");
    return geometry(Shape.UNKNOWN, stack.volume(), List.of());
  }

  private static List<Knot> sample(Stack stack) {
    List<Knot> knots = new ArrayList<>();
    int lines = stack.lines().size();
    int[] chosen = spread(lines, stack.traces() == lines ? MOST_KNOTS : MOST_INLINES);
    try (TraceReader reader = stack.file().reader()) {
      for (int i : chosen) {
        Line line = stack.lines().get(i);
        for (int j : spread(line.size(), MOST_KNOTS / chosen.length)) {
          TraceHeader header = reader.header(line.traces()[j]);
          knots.add(new Knot(line.inline(), line.positions()[j], i + j, header, new Point(0, 0)));
        }
      }
    }
    knots.sort(Comparator.comparingInt(Knot::inline).thenComparingInt(Knot::position));
    return knots;
  }

  private static int[] spread(int size, int most) {
    int count = Math.min(size, most);
    return IntStream.range(0, count)
        .map(k -> (int) (k * (size - 1L) / Math.max(1, count - 1)))
        .toArray();
  }

  /** Returns the knots with their points, less those whose coordinates were never filled in. */
  private static List<Knot> located(List<Knot> sample, Stack stack, boolean midpoints) {
    double unit = stack.file().feet() ? 0.3048 : 1;
    HeaderField x = midpoints ? HeaderField.SX : HeaderField.CDPX;
    HeaderField y = midpoints ? HeaderField.SY : HeaderField.CDPY;
    boolean byCoordinate = List.of(x.key(), y.key()).contains(stack.position());
    List<Knot> knots = new ArrayList<>();
    for (Knot knot : sample) {
      Point a = point(knot, x, y);
      Point b = midpoints ? point(knot, HeaderField.GX, HeaderField.GY) : new Point(0, 0);
      double share = blank(a) || blank(b) ? unit : unit / 2;
      Point point = new Point((a.x() + b.x()) * share, (a.y() + b.y()) * share);
      // Older files keep their trace numbers where the coordinates now go.
      boolean numbers =
          knot.position() != 0 && (a.x() == knot.position() || a.y() == knot.position());
      if (!blank(point) && (byCoordinate || !numbers)) {
        knots.add(new Knot(knot.inline(), knot.position(), knot.count(), knot.header(), point));
      }
    }
    return knots;
  }

  private static Point point(Knot knot, HeaderField x, HeaderField y) {
    return new Point(knot.header().coordinate(x.key()), knot.header().coordinate(y.key()));
  }

  private static boolean blank(Point point) {
    return point.x() == 0 && point.y() == 0;
  }

  /** Chains the knots, less repeats and strays. True coordinates get somewhere; junk wanders. */
  private static Optional<Geometry> line(List<Knot> knots, boolean volume) {
    double spacing =
        median(
            IntStream.range(1, knots.size())
                .mapToDouble(k -> pace(knots.get(k - 1), knots.get(k))));
    List<Knot> chain = new ArrayList<>();
    for (int k = 0; k < knots.size(); k++) {
      Knot knot = knots.get(k);
      boolean stray =
          spacing > 0
              && IntStream.of(k - 1, k + 1)
                  .filter(other -> other >= 0 && other < knots.size())
                  .allMatch(other -> pace(knot, knots.get(other)) > 10 * spacing);
      if (!stray && (chain.isEmpty() || knot.distance(chain.get(chain.size() - 1).point()) > 0)) {
        chain.add(knot);
      }
    }
    if (chain.size() < Math.max(2, knots.size() / 4)) {
      return Optional.empty();
    }
    int lag = Math.min(8, chain.size() - 1);
    double step =
        median(
            IntStream.range(1, chain.size())
                .mapToDouble(k -> pace(chain.get(k - 1), chain.get(k))));
    double progress =
        median(
            IntStream.range(lag, chain.size())
                .mapToDouble(k -> pace(chain.get(k - lag), chain.get(k))));
    return progress > Math.max(CLOSEST, step / 2) && step < FARTHEST
        ? Optional.of(geometry(Shape.LINE, volume, chain))
        : Optional.empty();
  }

  /** Returns the metres a trace between two knots of a line. */
  private static double pace(Knot from, Knot to) {
    return from.distance(to.point()) / Math.abs(from.count() - to.count());
  }

  /** Fits a plane to each coordinate by least squares, and again without the strays. */
  private static Optional<Geometry> grid(List<Knot> sample) {
    List<Knot> knots = sample;
    for (int pass = 0; pass < 5; pass++) {
      double inline = mean(knots, Knot::inline);
      double position = mean(knots, Knot::position);
      Geometry grid =
          new Geometry(
              Shape.GRID,
              true,
              new double[] {inline, inline, inline + 1},
              new double[] {position, position + 1, position},
              plane(knots, inline, position, knot -> knot.point().x()),
              plane(knots, inline, position, knot -> knot.point().y()));
      ToDoubleFunction<Knot> miss =
          knot -> knot.distance(grid.point(knot.inline(), knot.position()));
      double usual = median(knots.stream().mapToDouble(miss));
      List<Knot> near =
          knots.stream().filter(knot -> miss.applyAsDouble(knot) <= 3 * usual + 1).toList();
      if (near.size() == knots.size()) {
        double[] x = grid.x();
        double[] y = grid.y();
        double area = Math.abs((x[1] - x[0]) * (y[2] - y[0]) - (y[1] - y[0]) * (x[2] - x[0]));
        double longer = Math.max(grid.metresAPosition(), grid.metresAnInline());
        double shorter = Math.min(grid.metresAPosition(), grid.metresAnInline());
        boolean sound =
            area > shorter * longer / 2 && shorter > CLOSEST && longer < FARTHEST && usual < longer;
        return Optional.of(grid).filter(unused -> sound);
      }
      knots = near;
      if (knots.size() < 3) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Returns a coordinate at the knots' centre, and one step on in position and in inline. */
  private static double[] plane(
      List<Knot> knots, double inline, double position, ToDoubleFunction<Knot> value) {
    ToDoubleFunction<Knot> i = knot -> knot.inline() - inline;
    ToDoubleFunction<Knot> p = knot -> knot.position() - position;
    double centre = mean(knots, value);
    ToDoubleFunction<Knot> v = knot -> value.applyAsDouble(knot) - centre;
    double ii = product(knots, i, i);
    double ip = product(knots, i, p);
    double pp = product(knots, p, p);
    double iv = product(knots, i, v);
    double pv = product(knots, p, v);
    double determinant = ii * pp - ip * ip;
    return new double[] {
      centre, centre + (ii * pv - ip * iv) / determinant, centre + (pp * iv - ip * pv) / determinant
    };
  }

  private static double product(
      List<Knot> knots, ToDoubleFunction<Knot> a, ToDoubleFunction<Knot> b) {
    return mean(knots, knot -> a.applyAsDouble(knot) * b.applyAsDouble(knot));
  }

  private static double mean(List<Knot> knots, ToDoubleFunction<Knot> value) {
    return knots.stream().mapToDouble(value).average().orElseThrow();
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private static Geometry geometry(Shape shape, boolean volume, List<Knot> knots) {
    return new Geometry(
        shape,
        volume,
        knots.stream().mapToDouble(Knot::inline).toArray(),
        knots.stream().mapToDouble(Knot::position).toArray(),
        knots.stream().mapToDouble(knot -> knot.point().x()).toArray(),
        knots.stream().mapToDouble(knot -> knot.point().y()).toArray());
  }
}
