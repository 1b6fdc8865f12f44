package org.seisemble.engine.frame;

import org.seisemble.numeric.Traces;

/**
 * Fills the NaN cells of a map, and leaves the others as they are, steps included.
 *
 * <p>Along a single row or column the fill is linear, and level beyond the ends. Over an area it is
 * a stretched membrane: the holes start from the fill of a map half as fine, and relax towards
 * Laplace's equation. The cost is linear in the cells. Isolated points leave mild cusps.
 */
final class HoleFilling {
  private static final int SWEEPS = 16;
  private static final float OVERSHOOT = 1.5f;

  private HoleFilling() {}

  /** Returns a filled copy of a map, as [row * columns + column], that has at least one value. */
  static float[] filled(float[] map, int columns) {
    int rows = map.length / columns;
    if (rows == 1 || columns == 1 || Traces.known(map) == map.length) {
      return Traces.bridged(map);
    }
    int half = (columns + 1) / 2;
    float[] coarse = filled(halved(map, columns), half);
    float[] filled = map.clone();
    for (int k = 0; k < map.length; k++) {
      if (Float.isNaN(map[k])) {
        filled[k] = coarse[k / columns / 2 * half + k % columns / 2];
      }
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      relax(map, filled, columns, sweep < SWEEPS - 3 ? OVERSHOOT : 1);
    }
    return filled;
  }

  private static float[] halved(float[] map, int columns) {
    int half = (columns + 1) / 2;
    float[] sums = new float[(map.length / columns + 1) / 2 * half];
    int[] counts = new int[sums.length];
    for (int k = 0; k < map.length; k++) {
      if (!Float.isNaN(map[k])) {
        int cell = k / columns / 2 * half + k % columns / 2;
        sums[cell] += map[k];
        counts[cell]++;
      }
    }
    for (int cell = 0; cell < sums.length; cell++) {
      sums[cell] = counts[cell] == 0 ? Float.NaN : sums[cell] / counts[cell];
    }
    return sums;
  }

  private static void relax(float[] map, float[] filled, int columns, float overshoot) {
    for (int row = 0; row < map.length; row += columns) {
      int back = row > 0 ? -columns : 0;
      int ahead = row + columns < map.length ? columns : 0;
      for (int k = row, last = row + columns - 1; k <= last; k++) {
        if (Float.isNaN(map[k])) {
          float along = filled[Math.max(row, k - 1)] + filled[Math.min(last, k + 1)];
          filled[k] += overshoot * ((along + filled[k + back] + filled[k + ahead]) / 4 - filled[k]);
        }
      }
    }
  }
}
