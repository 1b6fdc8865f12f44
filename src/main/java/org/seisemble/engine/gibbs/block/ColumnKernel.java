package org.seisemble.engine.gibbs.block;

/** The arithmetic of a column's moves, with the levels across the lanes. */
interface ColumnKernel {
  /**
   * What pulls on a column from outside.
   *
   * @param model every cell's level, and then the count of levels, for {@link Links#other no cell}
   * @param costs a link's cost, as a table over two levels
   * @param pull the cost of the squared distance from the trend
   */
  record Surroundings(Links links, byte[] model, float[] costs, float pull) {}

  /**
   * Fills a column's field from its lateral links and its trend.
   *
   * @param firstCell the number of the column's top cell
   * @param leftWeight the weight of the links to the left
   * @param rightWeight the same to the right
   */
  void fillField(
      Column column,
      Surroundings around,
      int firstCell,
      float[] trend,
      float leftWeight,
      float rightWeight);

  /**
   * Finds the first run, from a given one on, that might leave its level, and fills the column's
   * {@code cost} with the energy of putting it at each. That is a run for which another level costs
   * less than the present one plus its {@link Tables#allowances allowance} and the {@link
   * Column#surprise} of its uniform number.
   *
   * @return the count of runs if all stay
   */
  int firstRestless(Column column, Runs runs, int firstRun);

  /** Takes a change of one reflection coefficient out of the residual's correlation. */
  void reflect(Column column, int sample, float change);
}
