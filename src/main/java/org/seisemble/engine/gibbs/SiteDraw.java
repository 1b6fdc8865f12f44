package org.seisemble.engine.gibbs;

/** What a kernel reads and fills while it redraws the cells of one colour in one row. */
final class SiteDraw {
  /** The weight of continuity over (temperature times ln 2), by slot; a level weighs 2^-cost. */
  final float[] continuity;

  /** What turns a residual's energy into the square of its cost, by slot. */
  final float[] fit;

  /** The residual's correlation with the wavelet at this row, by slot. */
  final float[] atTop;

  /** The same one row down, by slot. */
  final float[] atBase;

  /** A uniform number, by lane. */
  final float[] uniform;

  /** The cost of each level, as [level * stride + lane]. */
  final float[] cost;

  /** The least cost, by lane. */
  final float[] least;

  /** The weights of the levels up to and including each, laid out as the costs are. */
  final float[] cumulative;

  /** The level drawn, by lane. */
  final float[] drawn;

  int row;
  int firstSlot;
  int firstCell;

  /** 1 where the row has an interface at its top, else 0. */
  float hasTop;

  /** The same for its base. */
  float hasBase;

  /** The elements of W'W for the row's two interfaces. */
  float topTop;

  float topBase;
  float baseBase;

  SiteDraw(Lattice lattice) {
    continuity = new float[lattice.width];
    fit = new float[lattice.width];
    atTop = new float[lattice.width];
    atBase = new float[lattice.width];
    uniform = new float[lattice.lanes];
    cost =
        new float
            [(lattice.levels * lattice.stride / Lattice.WIDEST_LANES + 1) * Lattice.WIDEST_LANES];

    least = new float[lattice.lanes];
    cumulative = new float[cost.length];
    drawn = new float[lattice.lanes];
  }

  /** Turns to the cells of one colour in one row. */
  void visit(Lattice lattice, int row, int colour) {
    this.row = row;
    firstSlot = lattice.slot(colour);
    firstCell = lattice.cell(row, firstSlot);
    hasTop = row > 0 ? 1 : 0;
    hasBase = row < lattice.samples - 1 ? 1 : 0;
    topTop = lattice.gram[lattice.gramIndex(row, 0)];
    topBase = lattice.gram[lattice.gramIndex(row, 1)];
    baseBase = lattice.gram[lattice.gramIndex(row + 1, 0)];
  }
}
