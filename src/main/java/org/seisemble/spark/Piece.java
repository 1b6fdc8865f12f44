package org.seisemble.spark;

/**
 * What one task computes: a member, or a member's share of one panel.
 *
 * @param rows traces of equal length, which stay in the store
 * @param figures a small record, such as a convergence curve, which also goes to the driver; {@link
 *     FigureLayout} says what it may hold
 * @param earlierSeconds the CPU time of the {@linkplain MemberRunner#runScratch scratch pieces}
 *     that it replaces
 */
public record Piece<F extends Record>(float[][] rows, F figures, double earlierSeconds) {
  /** Makes a piece that replaces no other. */
  public Piece(float[][] rows, F figures) {
    this(rows, figures, 0);
  }

  /** The figures of a piece that has none. */
  public record NoFigures() {}

  /** Returns a piece that has only rows. */
  public static Piece<NoFigures> ofRows(float[][] rows) {
    return new Piece<>(rows, new NoFigures());
  }

  /** Returns a piece that has only figures. */
  public static <F extends Record> Piece<F> ofFigures(F figures) {
    return new Piece<>(new float[0][], figures);
  }
}
