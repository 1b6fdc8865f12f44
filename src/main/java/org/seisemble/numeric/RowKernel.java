package org.seisemble.numeric;

/** Subtracts multiples of some rows from a few others, in double precision. */
interface RowKernel {
  /** A row's length is a multiple of this, whatever the processor. */
  int WIDTH = 16;

  /** This many rows are changed at a time, so that the others are seldom fetched. */
  int HEIGHT = 16;

  /**
   * Takes factors[t][k] times rows[k] from rows[t], for each k below a first row in turn, and for
   * {@link #HEIGHT} rows t from that one on.
   *
   * @param from the first column, a multiple of {@link #WIDTH}
   */
  void subtract(double[][] factors, double[][] rows, int first, int from);
}
