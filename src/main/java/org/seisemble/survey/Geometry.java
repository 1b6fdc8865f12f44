package org.seisemble.survey;

import java.io.Serializable;
import java.util.Arrays;
import org.seisemble.engine.well.Resampling;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.stack.Stack;

/**
 * The map between x and y, in metres, and a stack's header numbers. A line is a chain of up to a
 * thousand knots, which goes straight on beyond its ends; so is a volume's single inline or
 * crossline. A grid has three knots: an origin, and one step from it in position and in inline.
 * With no coordinates, x is the position and y the inline.
 *
 * @param volume whether places have inline numbers
 * @param inlines the inline number of each knot; 0 on a line
 * @param positions the CDP or crossline of each knot
 */
public record Geometry(
    Shape shape, boolean volume, double[] inlines, double[] positions, double[] x, double[] y)
    implements Serializable {
  /** How the traces lie. */
  public enum Shape {
    /** There is one trace, which is the one knot. */
    TRACE,
    /** There are several traces, and no coordinates. */
    UNKNOWN,
    LINE,
    GRID
  }

  /**
   * A place in fractional header numbers, which may lie beyond the stack.
   *
   * @param offLine the distance from a line in metres; 0 on a grid
   */
  public record Place(double inline, double position, double offLine) implements Serializable {}

  /** A point on the map, in metres. */
  public record Point(double x, double y) implements Serializable {}

  /** Checks that each knot has all four values. */
  public Geometry {
    if (positions.length != inlines.length || x.length != inlines.length || y.length != x.length) {
      throw new IllegalArgumentException("each knot needs an inline, a position, an x and a y");
    }
  }

  /** Fits the map to about a thousand of a stack's trace headers, and says what it found. */
  public static Geometry of(Stack stack, Notes notes) {
    return GeometryFit.of(stack, notes);
  }

  /** The same for CMP gathers, from the first trace of each. */
  public static Geometry of(Gathers gathers, Notes notes) {
    return of(gathers.firstTraces(), notes);
  }

  /** Tells whether the headers gave a map. */
  public boolean hasCoordinates() {
    return shape == Shape.LINE || shape == Shape.GRID;
  }

  /** Returns the place of a point; on a line, the nearest place. */
  public Place place(double east, double north) {
    if (!hasCoordinates()) {
      return new Place(volume ? north : 0, east, 0);
    }
    if (shape == Shape.GRID) {
      double area = (x[1] - x[0]) * (y[2] - y[0]) - (y[1] - y[0]) * (x[2] - x[0]);
      double along = (east - x[0]) * (y[2] - y[0]) - (north - y[0]) * (x[2] - x[0]);
      double across = (x[1] - x[0]) * (north - y[0]) - (y[1] - y[0]) * (east - x[0]);
      return new Place(inlines[0] + across / area, positions[0] + along / area, 0);
    }
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k + 1 < x.length; k++) {
      double distance = distance(k, Math.max(0, Math.min(1, share(k, east, north))), east, north);
      if (distance < least) {
        least = distance;
        nearest = k;
      }
    }
    double share = share(nearest, east, north);
    share = nearest > 0 ? Math.max(0, share) : share;
    share = nearest < x.length - 2 ? Math.min(1, share) : share;
    return new Place(
        mix(inlines, nearest, share),
        mix(positions, nearest, share),
        distance(nearest, share, east, north));
  }

  /** Returns the point at a place. */
  public Point point(double inline, double position) {
    if (!hasCoordinates()) {
      return new Point(position, inline);
    }
    if (shape == Shape.GRID) {
      double across = inline - inlines[0];
      double along = position - positions[0];
      return new Point(
          mix(x, 0, along) + across * (x[2] - x[0]), mix(y, 0, along) + across * (y[2] - y[0]));
    }
    double[] numbers = inlines[0] == inlines[1] ? positions : inlines;
    double number = inlines[0] == inlines[1] ? position : inline;
    return new Point(
        Resampling.extended(numbers, x, number), Resampling.extended(numbers, y, number));
  }

  /** Returns the metres from one position number to the next; 1 where that is unknown. */
  public double metresAPosition() {
    return shape == Shape.GRID ? distance(0, 0, x[1], y[1]) : metresAlongLine(positions);
  }

  /** Returns the metres from one inline number to the next; 1 where that is unknown. */
  public double metresAnInline() {
    return shape == Shape.GRID ? distance(0, 0, x[2], y[2]) : metresAlongLine(inlines);
  }

  private double metresAlongLine(double[] numbers) {
    if (shape != Shape.LINE || numbers[0] == numbers[1]) {
      return 1;
    }
    double[] steps = new double[x.length - 1];
    Arrays.setAll(steps, k -> distance(k, 0, x[k + 1], y[k + 1]));
    return Arrays.stream(steps).sum() / (numbers[x.length - 1] - numbers[0]);
  }

  /** Returns how far a point's foot lies from one knot towards the next. */
  private double share(int knot, double east, double north) {
    double dx = x[knot + 1] - x[knot];
    double dy = y[knot + 1] - y[knot];
    return ((east - x[knot]) * dx + (north - y[knot]) * dy) / (dx * dx + dy * dy);
  }

  private double distance(int knot, double share, double east, double north) {
    double dx = mix(x, knot, share) - east;
    double dy = mix(y, knot, share) - north;
    return Math.sqrt(dx * dx + dy * dy);
  }

  private static double mix(double[] values, int knot, double share) {
    return values[knot] + share * (values[knot + 1] - values[knot]);
  }
}
