package org.seisemble.engine.gibbs;

import org.seisemble.numeric.PowerOfTwo;

/** The twin of the vector kernel: the same operations in the same order, one lane at a time. */
final class ScalarSiteKernel implements SiteKernel {
  @Override
  public void correlate(Lattice lattice, SiteDraw draw) {
    int taps = lattice.gramIndex(draw.row + 1, -lattice.reach);
    for (int slot = draw.firstSlot; slot < draw.firstSlot + lattice.lanes; slot++) {
      float even = 0;
      float odd = 0;
      int at = lattice.cell(draw.row + 1 - lattice.reach, slot);
      for (int t = 0; t <= 2 * lattice.reach; t += 2, at += 2 * lattice.width) {
        even += lattice.reflection[at] * lattice.gram[taps + t];
        odd += lattice.reflection[at + lattice.width] * lattice.gram[taps + t + 1];
      }
      draw.atBase[slot] = lattice.matched[lattice.cell(draw.row + 1, slot)] - (even + odd);
    }
  }

  @Override
  public void attract(Lattice lattice, SiteDraw draw, int[] neighbours, float weight) {
    for (int l = 0; l < lattice.levels; l++) {
      for (int k = 0; k < lattice.lanes; k++) {
        float a = softSquare(lattice, neighbours[0] + k, l);
        float b = softSquare(lattice, neighbours[1] + k, l);
        float c = softSquare(lattice, neighbours[2] + k, l);
        float d = softSquare(lattice, neighbours[3] + k, l);
        float sum = ((a + b) * (c * d) + (c + d) * (a * b)) / ((a * b) * (c * d));
        draw.cost[l * lattice.lanes + k] -= sum * weight;
      }
    }
  }

  private static float softSquare(Lattice lattice, int cell, int level) {
    float difference = lattice.level[cell] - level;
    return difference * difference + lattice.epsilon;
  }

  @Override
  public void addMisfits(Lattice lattice, SiteDraw draw) {
    for (int k = 0, slot = draw.firstSlot; k < lattice.lanes; k++, slot++) {
      int cell = draw.firstCell + k;
      float least = Float.MAX_VALUE;
      for (int l = 0; l < lattice.levels; l++) {
        float top = topChange(lattice, draw, cell, l);
        float base = baseChange(lattice, draw, cell, l);
        float error = error(lattice, draw, slot, top, base);
        float misfit = (float) Math.sqrt(Math.abs(error * lattice.inverseEnergy[slot]));
        int at = l * lattice.lanes + k;
        draw.cost[at] = Math.abs((draw.cost[at] - misfit) * draw.beta[slot] + misfit);
        least = Math.min(least, draw.cost[at]);
      }
      draw.least[k] = least;
    }
  }

  private static float topChange(Lattice lattice, SiteDraw draw, int cell, float level) {
    return contrast(lattice, lattice.level[cell - lattice.width], level) * draw.hasTop
        - lattice.reflection[cell];
  }

  private static float baseChange(Lattice lattice, SiteDraw draw, int cell, float level) {
    return contrast(lattice, level, lattice.level[cell + lattice.width]) * draw.hasBase
        - lattice.reflection[cell + lattice.width];
  }

  private static float contrast(Lattice lattice, float above, float below) {
    return (below - above) / (below + above + 2 * lattice.lowestValue);
  }

  private static float error(Lattice lattice, SiteDraw draw, int slot, float top, float base) {
    return top * (top * draw.topTop + base * (2 * draw.topBase) - draw.atTop[slot] * 2)
        + base * (base * draw.baseBase - draw.atBase[slot] * 2)
        + lattice.error[slot];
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
      int at = l * lattice.lanes + lane;
      total += PowerOfTwo.ofMinus((draw.cost[at] - draw.least[lane]) * draw.coldness);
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
    float target = draw.cumulative[highest * lattice.lanes + lane] * draw.uniform[lane];
    int level = lowest;
    while (level < highest && draw.cumulative[level * lattice.lanes + lane] < target) {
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
      lattice.error[slot] = error(lattice, draw, slot, top, base);
      draw.atBase[slot] -= top * draw.topBase + base * draw.baseBase;
    }
  }
}
