package org.seisemble.engine.gibbs.block;

/** The arithmetic of a column's moves, with the levels across the lanes. */
interface ColumnKernel {
  /**
   * What pulls on a column from outside.
   *
   * @param model every cell's level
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
   * Fills a column's {@code cost} with the energy of putting a run of equal cells at each level.
   *
   * @param steps the vertical cost, as a table over two levels
   */
  void weighRun(Column column, int from, int to, float[] steps);

  /** Turns each cost c into exp(-|c - least|). */
  void exponentiate(float[] cost, float least);

  /** Takes a change of one reflection coefficient out of the residual's correlation. */
  void reflect(Column column, int sample, float change);
}
