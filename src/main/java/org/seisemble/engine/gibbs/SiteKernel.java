package org.seisemble.engine.gibbs;

/** The steps of redrawing the cells of one colour in one row, each cell in its own lane. */
interface SiteKernel {
  /** Fills {@code atBase} with W'd - W'W r at the row below. */
  void correlate(Lattice lattice, SiteDraw draw);

  /** Tabulates what the cells of one colour in a row save a neighbour at each level, for p = 2. */
  void tabulate(Lattice lattice, int cell, float[] table, int start);

  /**
   * Sets the costs to others, less the savings of six neighbours from {@code starts[first]} on:
   * four on the diagonals, which weigh rho, and two in the row.
   */
  void attract(float[] before, float[] table, int[] starts, int first, float rho, float[] cost);

  /** Blends each level's misfit into {@code cost}, and fills {@code least}. */
  void addMisfits(Lattice lattice, SiteDraw draw);

  /** Fills {@code cumulative}. */
  void accumulate(Lattice lattice, SiteDraw draw);

  /** Picks the level of each lane. */
  void pick(Lattice lattice, SiteDraw draw);

  /** Moves the cells to the levels drawn, and brings all that depends on them up to date. */
  void commit(Lattice lattice, SiteDraw draw);
}
