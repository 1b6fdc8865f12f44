package org.seisemble.engine.gibbs;

import java.util.Arrays;

/**
 * What each cell near the row being redrawn saves a neighbour at each level: the largest potential
 * less the actual one. A cell has up to 18 neighbours, so this is tabulated, in a ring of rows.
 */
final class Attractions {
  /** The savings, as [ring row][colour][level][slot of the colour]. */
  private final float[] table;

  /**
   * Where the tables of a cell's neighbours start, as [ring row][colour][neighbour]. Each distance
   * has four on the diagonals, and then two in the row.
   */
  private final int[][][] neighbours;

  /** What each level's cost starts at: safely above the largest sum of savings. */
  private final float[] ceiling;

  private final Lattice lattice;
  private final SiteKernel kernel;

  /** The saving at each level difference; empty for p = 2, which the kernels work out. */
  private final float[] savings;

  private final int rows;
  private final int block;

  /** The rows from this one down have not been tabulated in this sweep. */
  private int ahead;

  Attractions(Lattice lattice, SingleSiteSettings settings, SiteKernel kernel) {
    this.lattice = lattice;
    this.kernel = kernel;
    rows = 2 * lattice.order + 1;
    block = lattice.levels * lattice.stride;
    table = new float[rows * (lattice.order + 1) * block + 2 * Lattice.WIDEST_LANES];
    neighbours = new int[rows][lattice.order + 1][];
    for (int row = 0; row < rows; row++) {
      for (int colour = 0; colour <= lattice.order; colour++) {
        neighbours[row][colour] = neighbours(row, colour);
      }
    }
    ceiling = new float[block + Lattice.WIDEST_LANES];
    Arrays.fill(ceiling, 2);
    savings = new float[settings.p() == 2 ? 0 : lattice.levels];
    for (int difference = 0; difference < savings.length; difference++) {
      savings[difference] = (float) (settings.alpha() - settings.potential(difference));
    }
  }

  private int[] neighbours(int row, int colour) {
    int[] starts = new int[6 * lattice.order];
    for (int distance = 1; distance <= lattice.order; distance++) {
      for (int side = 0; side < 2; side++) {
        int column = start(colour + (2 * side - 1) * distance);
        starts[6 * distance - 6 + side] = column + ring(row - distance);
        starts[6 * distance - 4 + side] = column + ring(row + distance);
        starts[6 * distance - 2 + side] = column + ring(row);
      }
    }
    return starts;
  }

  /**
   * Fills each level's cost with its potentials, plus a constant, for the cells of one colour in a
   * row. Rows must come in order from the top.
   */
  void sum(int row, int colour, float[] cost) {
    int order = lattice.order;
    for (ahead = row == 0 ? -order : ahead; ahead <= row + order; ahead++) {
      for (int each = 0; each <= order; each++) {
        tabulate(ahead, each);
      }
    }
    int[] starts = neighbours[row % rows][colour];
    for (int n = 0; n < starts.length; n += 6) {
      kernel.attract(n == 0 ? ceiling : cost, table, starts, n, lattice.rho, cost);
    }
  }

  /** Tabulates the cells of one colour in a row, as they now stand. */
  void tabulate(int row, int colour) {
    int cell = lattice.cell(row, lattice.slot(colour));
    int start = ring(row) + start(colour);
    if (savings.length == 0) {
      kernel.tabulate(lattice, cell, table, start);
      return;
    }
    for (int k = 0; k < lattice.lanes; k++) {
      int own = (int) lattice.level[cell + k];
      for (int l = 0; l < lattice.levels; l++) {
        table[start + l * lattice.stride + k] =
            own < lattice.levels ? savings[Math.abs(l - own)] : 0;
      }
    }
  }

  private int ring(int row) {
    return Math.floorMod(row, rows) * (lattice.order + 1) * block;
  }

  private int start(int column) {
    return Math.floorMod(column, lattice.order + 1) * block
        + Math.floorDiv(column, lattice.order + 1)
        + 1;
  }
}
