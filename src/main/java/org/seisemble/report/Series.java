package org.seisemble.report;

/**
 * One thing drawn on a plot. A value that is not finite makes a gap. Series of one kind and name
 * share a colour and a legend entry. The arrays are not copied.
 */
public sealed interface Series {
  /** Returns the name in the legend. */
  String name();

  /** Returns a solid line. */
  static Series line(String name, double[] x, double[] y) {
    return new Curve(name, Stroke.LINE, x, y);
  }

  /** Returns one of many thin lines of the same name, such as one member's convergence. */
  static Series faint(String name, double[] x, double[] y) {
    return new Curve(name, Stroke.FAINT, x, y);
  }

  /** Returns a dashed line, for a reference. */
  static Series dashed(String name, double[] x, double[] y) {
    return new Curve(name, Stroke.DASHED, x, y);
  }

  /** Returns unjoined points. */
  static Series points(String name, double[] x, double[] y) {
    return new Curve(name, Stroke.POINTS, x, y);
  }

  /** Returns a shaded band along x, or along y on a well track. */
  static Series band(String name, double[] along, double[] low, double[] high) {
    return new Band(name, along, low, high);
  }

  private static void requireSameLength(String name, double[] first, double[] second) {
    if (first.length != second.length) {
      throw new IllegalArgumentException(
          "series '" + name + "' pairs " + first.length + " values with " + second.length);
    }
  }

  /** How a curve is drawn. */
  enum Stroke {
    LINE,
    FAINT,
    DASHED,
    POINTS
  }

  /** Pairs of a horizontal and a vertical position. */
  record Curve(String name, Stroke stroke, double[] x, double[] y) implements Series {
    /** Checks that the positions pair up. */
    public Curve {
      requireSameLength(name, x, y);
    }
  }

  /** An interval at each position along an axis. */
  record Band(String name, double[] along, double[] low, double[] high) implements Series {
    /** Checks that each position has both ends. */
    public Band {
      requireSameLength(name, along, low);
      requireSameLength(name, along, high);
    }
  }
}
