package org.seisemble.spark;

/**
 * A {@link Piece} with its figures laid out as its file holds them.
 *
 * @param rows traces of equal length, which stay in the store
 * @param figures a few short arrays, such as a convergence curve, which also go to the driver
 * @param earlierSeconds the CPU time of the scratch pieces that it replaces
 */
record PieceArrays(float[][] rows, float[][] figures, double earlierSeconds) {
  PieceArrays(float[][] rows, float[][] figures) {
    this(rows, figures, 0);
  }
}
