package org.seisemble.engine.fill.solve;

import java.util.Arrays;

/**
 * Tells whether one cell sees another past the barriers. The line between them is halved until its
 * box holds no cut link, or it is a single link, so a test takes about the logarithm of its length.
 */
final class Sightlines {
  private final Barriers barriers;
  private final int rows;

  /** How many cells with a cut link come before a column and a row, in both. */
  private final int[][] sums;

  Sightlines(KnownCells known) {
    barriers = known.barriers();
    rows = known.rows();
    sums = new int[known.columns() + 1][rows + 1];
    for (int i = 0; i < known.columns(); i++) {
      for (int j = 0; j < rows; j++) {
        int cell = i * rows + j;
        boolean cut = barriers.cut(Barriers.across(cell)) || barriers.cut(Barriers.up(cell));
        sums[i + 1][j + 1] = sums[i][j + 1] + sums[i + 1][j] - sums[i][j] + (cut ? 1 : 0);
      }
    }
  }

  boolean open(int from, int to) {
    return open(from / rows, from % rows, to / rows, to % rows);
  }

  private boolean open(int i, int j, int p, int q) {
    int west = Math.min(i, p);
    int east = Math.max(i, p);
    int south = Math.min(j, q);
    int north = Math.max(j, q);
    if (sums[east + 1][north + 1] + sums[west][south]
        == sums[west][north + 1] + sums[east + 1][south]) {
      return true;
    }
    if (east - west > 1 || north - south > 1) {
      return open(i, j, (i + p) / 2, (j + q) / 2) && open((i + p) / 2, (j + q) / 2, p, q);
    }
    if (i != p && j != q) {
      return (open(i, j, p, j) && open(p, j, p, q)) || (open(i, j, i, q) && open(i, q, p, q));
    }
    int cell = west * rows + south;
    return (i == p && j == q) || !barriers.cut(i == p ? Barriers.up(cell) : Barriers.across(cell));
  }

  /**
   * Returns, for each cell, the place of the datum that is fewest whole links away; -1 where none
   * can be reached.
   */
  static int[] nearestData(KnownCells known) {
    int rows = known.rows();
    int[] nearest = new int[known.size()];
    Arrays.fill(nearest, -1);
    int[] queue = Arrays.copyOf(known.cells(), known.size());
    int end = known.count();
    for (int k = 0; k < end; k++) {
      nearest[queue[k]] = k;
    }
    for (int k = 0; k < end; k++) {
      int cell = queue[k];
      for (int side = 0; side < 4; side++) {
        boolean across = side < 2;
        int next = cell + (across ? rows : 1) * (side % 2 == 0 ? 1 : -1);
        int lower = Math.min(cell, next);
        if (next >= 0
            && next < nearest.length
            && nearest[next] < 0
            && (across || next / rows == cell / rows)
            && !known.barriers().cut(across ? Barriers.across(lower) : Barriers.up(lower))) {
          nearest[next] = nearest[cell];
          queue[end++] = next;
        }
      }
    }
    return nearest;
  }
}
