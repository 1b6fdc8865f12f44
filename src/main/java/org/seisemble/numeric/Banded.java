package org.seisemble.numeric;

import java.util.Arrays;

/**
 * A sparse square matrix whose rows come in blocks, each with its own few diagonals. A vector then
 * takes a diagonal of a block in one load, however far the band wanders.
 */
final class Banded {
  /** The rows in a block. A series has this many zeros before it, and twice as many after. */
  static final int BLOCK = 8;

  /** For each block, the place in a padded series that its first diagonal starts at. */
  final int[] first;

  /** Where each block starts in the weights, and then their end. */
  final int[] starts;

  /** As [block][diagonal][row]. */
  final float[] weights;

  /** Takes the entries, of which those at the same place add up. */
  Banded(int size, int[] rows, int[] columns, float[] values) {
    int blocks = (size + BLOCK - 1) / BLOCK;
    first = new int[blocks];
    starts = new int[blocks + 1];
    int[] last = new int[blocks];
    Arrays.fill(first, Integer.MAX_VALUE);
    for (int n = 0; n < values.length; n++) {
      if (values[n] != 0) {
        int block = rows[n] / BLOCK;
        int place = BLOCK + columns[n] - rows[n] % BLOCK;
        first[block] = Math.min(first[block], place);
        last[block] = Math.max(last[block], place);
      }
    }
    for (int b = 0; b < blocks; b++) {
      starts[b + 1] = starts[b] + BLOCK * Math.max(0, last[b] - first[b] + 1);
    }
    weights = new float[starts[blocks]];
    for (int n = 0; n < values.length; n++) {
      if (values[n] != 0) {
        int block = rows[n] / BLOCK;
        int diagonal = BLOCK + columns[n] - rows[n] % BLOCK - first[block];
        weights[starts[block] + BLOCK * diagonal + rows[n] % BLOCK] += values[n];
      }
    }
  }

  /** Returns zeros for a series of some length and its padding. */
  static double[] padded(int size) {
    return new double[size + 3 * BLOCK];
  }
}
