package org.seisemble.engine.gibbs.block;

import static java.lang.Math.fma;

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
    for (int i = 0; i < tables.samples; i++) {
      int first = start[firstCell + i];
      for (int l = 0; l < tables.count; l++) {
        float right = sum(around, first, Links.REACH, tables.width, l);
        float left = sum(around, first + Links.REACH, Links.REACH, tables.width, l);
        float off = tables.logarithm[l] - trend[i];
        int at = i * tables.width + l;
        float total =
            column.field[at]
                + fma(leftWeight, left, fma(rightWeight, right, off * off * around.pull()));
        for (int k = first + 2 * Links.REACH; k < start[firstCell + i + 1]; k++) {
          total = fma(leftWeight, sum(around, k, 1, tables.width, l), total);
        }
        column.field[at + tables.width] = total;
      }
    }
  }

  private static float sum(Surroundings around, int first, int links, int width, int level) {
    float sum = 0;
    for (int k = first; k < first + links; k++) {
      sum += around.costs()[around.model()[around.links().other[k]] * width + level];
    }
    return sum;
  }

  @Override
  public int firstRestless(Column column, Runs runs, int firstRun) {
    for (int run = firstRun; run < runs.count; run++) {
      float margin = Column.surprise(runs.uniforms[run]);
      if (hasRivals(column, runs.cuts[run], runs.cuts[run + 1], runs.steps, margin)) {
        return run;
      }
    }
    return runs.count;
  }

  private static boolean hasRivals(Column column, int from, int to, float[] steps, float margin) {
    Tables tables = column.tables;
    int above = column.rowOf(from - 1);
    int below = column.rowOf(to);
    int now = column.level[from];
    float topBase = tables.gram(from, to);
    for (int l = 0; l < tables.count; l++) {
      float top = tables.reflection[above + l] - tables.reflection[above + now];
      float base = tables.reflection[below + now] - tables.reflection[below + l];
      float byTop =
          fma(top, tables.halfEnergy[from], fma(base, topBase, -column.correlation(from)));
      float byBase = fma(base, tables.halfEnergy[to], -column.correlation(to));
      float field = column.field[to * tables.width + l] - column.field[from * tables.width + l];
      column.cost[l] =
          fma(
              fma(top, byTop, base * byBase),
              column.weight,
              field + steps[above + l] + steps[below + l]);
    }
    boolean rivals = false;
    for (int l = 0; l < tables.count; l++) {
      rivals |=
          column.cost[l] - tables.allowances[now * tables.width + l] < column.cost[now] + margin;
    }
    return rivals;
  }

  @Override
  public void reflect(Column column, int sample, float change) {
    int band = column.tables.band;
    float[] correlations = column.correlations;
    for (int k = 0, at = Tables.start(sample); k < band; k++, at++) {
      correlations[at] = fma(-change, column.tables.gram[sample * band + k], correlations[at]);
    }
  }
}
