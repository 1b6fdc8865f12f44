package org.seisemble.engine.gibbs;

/** The steps of redrawing the cells of one colour in one row, each cell in its own lane. */
interface SiteKernel {
  /** Fills {@code atBase} with W'd - W'W r at the row below. */
  void correlate(Lattice lattice, SiteDraw draw);

  /**
   * Takes weight / (difference^2 + epsilon) from {@code cost} for each of four neighbours, which
   * share one division. For p = 2, that is how far a potential falls short of its largest value.
   *
   * @param neighbours the cells of the first lane's neighbours
   */
  void attract(Lattice lattice, SiteDraw draw, int[] neighbours, float weight);

  /** Blends each level's misfit into {@code cost}, and fills {@code least}. */
  void addMisfits(Lattice lattice, SiteDraw draw);

  /** Fills {@code cumulative}. */
  void accumulate(Lattice lattice, SiteDraw draw);

  /** Picks the level of each lane. */
  void pick(Lattice lattice, SiteDraw draw);

  /** Moves the cells to the levels drawn, and brings all that depends on them up to date. */
  void commit(Lattice lattice, SiteDraw draw);
}
