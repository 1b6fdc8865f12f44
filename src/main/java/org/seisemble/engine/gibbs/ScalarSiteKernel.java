package org.seisemble.engine.gibbs;

import org.seisemble.numeric.PowerOfTwo;

/** The twin of the vector kernel: the same operations in the same order, one lane at a time. */
final class ScalarSiteKernel implements SiteKernel {
  @Override
  public void correlate(Lattice lattice, SiteDraw draw) {
    int width = lattice.width;
    float[] reflection = lattice.reflection;
    float[] gram = lattice.gram;
    for (int lag = -lattice.reach; lag <= lattice.reach; lag += 4) {
      int tap = lattice.gramIndex(draw.row + 1, lag);
      for (int k = 0, at = draw.firstCell + (1 + lag) * width; k < lattice.lanes; k++, at++) {
        draw.atBase[draw.firstSlot + k] -=
            (reflection[at] * gram[tap] + reflection[at + width] * gram[tap + 1])
                + (reflection[at + 2 * width] * gram[tap + 2]
                    + reflection[at + 3 * width] * gram[tap + 3]);
      }
    }
  }

  @Override
  public void tabulate(Lattice lattice, int cell, float[] table, int start) {
    for (int l = 0; l < lattice.levels; l++) {
      for (int k = 0; k < lattice.lanes; k++) {
        float difference = lattice.level[cell + k] - l;
        table[start + l * lattice.stride + k] =
            lattice.alpha * lattice.epsilon / (difference * difference + lattice.epsilon);
      }
    }
  }

  @Override
  public void attract(float[] cost, float[] table, int[] starts, int first, float weight) {
    for (int i = 0; i < cost.length; i++) {
      float left = table[starts[first] + i] + table[starts[first + 1] + i];
      float right = table[starts[first + 2] + i] + table[starts[first + 3] + i];
      cost[i] -= (left + right) * weight;
    }
  }

  @Override
  public void predict(Lattice lattice, SiteDraw draw) {
    for (int k = 0, slot = draw.firstSlot; k < lattice.lanes; k++, slot++) {
      int cell = draw.firstCell + k;
      float above = lattice.level[cell - lattice.width];
      float below = lattice.level[cell + lattice.width];
      float upper = above + 2 * lattice.lowestValue;
      float lower = below + 2 * lattice.lowestValue;
      for (int l = 0; l < lattice.levels; l++) {
        float top =
            (draw.hasTop - lattice.reflection[cell]) - (upper + above) * draw.hasTop / (l + upper);
        float base =
            (lower + below) * draw.hasBase / (l + lower)
                - (draw.hasBase + lattice.reflection[cell + lattice.width]);
        draw.cumulative[l * lattice.stride + k] = change(draw, slot, top, base);
      }
    }
  }

  @Override
  public void addMisfits(Lattice lattice, SiteDraw draw) {
    for (int k = 0, slot = draw.firstSlot; k < lattice.lanes; k++, slot++) {
      float least = Float.MAX_VALUE;
      for (int at = k; at < lattice.levels * lattice.stride; at += lattice.stride) {
        float square = Math.abs((draw.cumulative[at] + lattice.error[slot]) * draw.fit[slot]);
        draw.cost[at] = draw.cost[at] * draw.continuity[slot] + (float) Math.sqrt(square);
        least = Math.min(least, draw.cost[at]);
      }
      draw.least[k] = least;
    }
  }

  private static float contrast(Lattice lattice, float above, float below) {
    return (below - above) / (below + above + 2 * lattice.lowestValue);
  }

  private static float change(SiteDraw draw, int slot, float top, float base) {
    return top * (top * draw.topTop + (base * (2 * draw.topBase) - draw.atTop[slot] * 2))
        + base * (base * draw.baseBase - draw.atBase[slot] * 2);
  }

  @Override
  public void accumulate(Lattice lattice, SiteDraw draw) {
    for (int k = 0; k < lattice.lanes; k++) {
      accumulate(lattice, draw, k, 0, lattice.levels - 1);
    }
  }

  /** Accumulates one lane's weights over a range of levels. */
  static void accumulate(Lattice lattice, SiteDraw draw, int lane, int lowest, int highest) {
    float total = 0;
    for (int l = lowest; l <= highest; l++) {
      int at = l * lattice.stride + lane;
      total += PowerOfTwo.ofMinus(draw.cost[at] - draw.least[lane]);
      draw.cumulative[at] = total;
    }
  }

  @Override
  public void pick(Lattice lattice, SiteDraw draw) {
    for (int k = 0; k < lattice.lanes; k++) {
      draw.drawn[k] = pick(lattice, draw, k, 0, lattice.levels - 1);
    }
  }

  /** Draws one lane's level from a range of levels whose weights are accumulated. */
  static int pick(Lattice lattice, SiteDraw draw, int lane, int lowest, int highest) {
    float target = draw.cumulative[highest * lattice.stride + lane] * draw.uniform[lane];
    int level = lowest;
    while (level < highest && draw.cumulative[level * lattice.stride + lane] < target) {
      level++;
    }
    return level;
  }

  @Override
  public void commit(Lattice lattice, SiteDraw draw) {
    for (int k = 0, slot = draw.firstSlot; k < lattice.lanes; k++, slot++) {
      int cell = draw.firstCell + k;
      float level = draw.drawn[k];
      float newTop = contrast(lattice, lattice.level[cell - lattice.width], level) * draw.hasTop;
      float newBase = contrast(lattice, level, lattice.level[cell + lattice.width]) * draw.hasBase;
      float top = newTop - lattice.reflection[cell];
      float base = newBase - lattice.reflection[cell + lattice.width];
      lattice.level[cell] = level;
      lattice.reflection[cell] = newTop;
      lattice.reflection[cell + lattice.width] = newBase;
      lattice.error[slot] += change(draw, slot, top, base);
      draw.atBase[slot] -= top * draw.topBase + base * draw.baseBase;
    }
  }
}
