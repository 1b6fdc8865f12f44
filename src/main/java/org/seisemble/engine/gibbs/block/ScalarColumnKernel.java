package org.seisemble.engine.gibbs.block;

import org.seisemble.numeric.PowerOfTwo;

/** The twin of the vector kernel: the same operations in the same order, one level at a time. */
final class ScalarColumnKernel implements ColumnKernel {
  @Override
  public void fillField(
      Column column,
      Surroundings around,
      int firstCell,
      float[] trend,
      float leftWeight,
      float rightWeight) {
    Tables tables = column.tables;
    int[] start = around.links().start;
    for (int i = 0, side = 2 * firstCell; i < tables.samples; i++, side += 2) {
      for (int l = 0; l < tables.count; l++) {
        float left = sum(around, start[side], start[side + 1], tables.width, l);
        float right = sum(around, start[side + 1], start[side + 2], tables.width, l);
        float off = tables.logarithm[l] - trend[i];
        int at = i * tables.width + l;
        column.field[at + tables.width] =
            column.field[at]
                + (left * leftWeight + right * rightWeight + off * off * around.pull());
      }
    }
  }

  private static float sum(Surroundings around, int from, int to, int width, int level) {
    float sum = 0;
    for (int k = from; k < to; k++) {
      sum += around.costs()[around.model()[around.links().other[k]] * width + level];
    }
    return sum;
  }

  @Override
  public void weighRun(Column column, int from, int to, float[] steps) {
    Tables tables = column.tables;
    int above = column.rowOf(from - 1);
    int below = column.rowOf(to);
    int now = column.level[from];
    float topTop = tables.gram(from, from) / 2;
    float baseBase = tables.gram(to, to) / 2;
    float topBase = tables.gram(from, to);
    for (int l = 0; l < tables.count; l++) {
      float top = tables.reflection[above + l] - tables.reflection[above + now];
      float base = tables.reflection[below + now] - tables.reflection[below + l];
      float data =
          top * (top * topTop + base * topBase - column.correlation(from))
              + base * (base * baseBase - column.correlation(to));
      float field = column.field[to * tables.width + l] - column.field[from * tables.width + l];
      column.cost[l] = data * column.weight + field + steps[above + l] + steps[below + l];
    }
  }

  @Override
  public void exponentiate(float[] cost, float least) {
    for (int l = 0; l < cost.length; l++) {
      cost[l] = PowerOfTwo.ofMinus(Math.abs(cost[l] - least) * PowerOfTwo.LOG2_E);
    }
  }

  @Override
  public void reflect(Column column, int sample, float change) {
    int band = column.tables.band;
    for (int k = 0; k < band; k++) {
      column.correlations[Tables.start(sample) + k] -=
          column.tables.gram[sample * band + k] * change;
    }
  }
}
