package org.seisemble.engine.gibbs;

import static java.lang.Math.fma;

import org.seisemble.numeric.PowerOfTwo;

/** The twin of the vector kernel: the same operations in the same order, one lane at a time. */
final class ScalarSiteKernel implements SiteKernel {
  @Override
  public void correlate(Lattice lattice, SiteDraw draw) {
    int width = lattice.width;
    float[] reflection = lattice.reflection;
    float[] gram = lattice.gram;
    int firstTap = lattice.gramIndex(draw.row + 1, -lattice.reach);
    for (int k = 0, cell = draw.firstCell + width; k < lattice.lanes; k++, cell++) {
      float even = 0;
      float odd = 0;
      int at = cell - lattice.reach * width;
      for (int tap = firstTap; tap <= firstTap + 2 * lattice.reach; tap += 2, at += 2 * width) {
        even = fma(gram[tap], reflection[at], even);
        odd = fma(gram[tap + 1], reflection[at + width], odd);
      }
      draw.atBase[draw.firstSlot + k] = lattice.matched[cell] - even - odd;
    }
  }

  @Override
  public void tabulate(Lattice lattice, int cell, float[] table, int start) {
    for (int l = 0; l < lattice.levels; l++) {
      for (int k = 0; k < lattice.lanes; k++) {
        float difference = lattice.level[cell + k] - l;
        table[start + l * lattice.stride + k] =
            lattice.alpha * lattice.epsilon / fma(difference, difference, lattice.epsilon);
      }
    }
  }

  @Override
  public void attract(
      float[] before, float[] table, int[] starts, int first, float rho, float[] cost) {
    for (int i = 0; i < cost.length; i++) {
      float diagonal =
          table[starts[first] + i]
              + table[starts[first + 1] + i]
              + table[starts[first + 2] + i]
              + table[starts[first + 3] + i];
      float beside = before[i] - table[starts[first + 4] + i] - table[starts[first + 5] + i];
      cost[i] = fma(diagonal, -rho, beside);
    }
  }

  @Override
  public void addMisfits(Lattice lattice, SiteDraw draw) {
    for (int k = 0, slot = draw.firstSlot; k < lattice.lanes; k++, slot++) {
      int cell = draw.firstCell + k;
      float above = lattice.level[cell - lattice.width];
      float below = lattice.level[cell + lattice.width];
      float upper = above + 2 * lattice.lowestValue;
      float lower = below + 2 * lattice.lowestValue;
      float topShift = draw.hasTop - lattice.reflection[cell];
      float baseShift = -draw.hasBase - lattice.reflection[cell + lattice.width];
      float least = Float.MAX_VALUE;
      for (int l = 0, at = k; l < lattice.levels; l++, at += lattice.stride) {
        // One division serves both reflection coefficients.
        float inverse = 1 / ((upper + l) * (lower + l));
        float top = fma((upper + above) * -draw.hasTop * (lower + l), inverse, topShift);
        float base = fma((lower + below) * draw.hasBase * (upper + l), inverse, baseShift);
        float byTop = fma(top, draw.topTop, fma(base, 2 * draw.topBase, -2 * draw.atTop[slot]));
        float byBase = fma(base, draw.baseBase, -2 * draw.atBase[slot]);
        float energy = fma(top, byTop, fma(base, byBase, lattice.error[slot]));
        float misfit = (float) Math.sqrt(Math.abs(energy * draw.fit[slot]));
        draw.cost[at] = fma(draw.continuity[slot], draw.cost[at], misfit);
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
