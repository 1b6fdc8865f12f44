package org.seisemble.engine.gibbs.block;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.seisemble.numeric.VectorLanes.FLOATS;
import static org.seisemble.numeric.VectorLanes.LANES;

import jdk.incubator.vector.FloatVector;

/** The column kernel on vector lanes. */
final class VectorColumnKernel implements ColumnKernel {
  @Override
  public void fillField(
      Column column,
      Surroundings around,
      int firstCell,
      float[] trend,
      float leftWeight,
      float rightWeight) {
    Tables tables = column.tables;
    int width = tables.width;
    int[] start = around.links().start;
    int[] other = around.links().other;
    byte[] model = around.model();
    float[] costs = around.costs();
    float[] field = column.field;
    FloatVector pull = broadcast(LANES, around.pull());
    FloatVector toLeft = FLOATS.cast(broadcast(LANES, leftWeight));
    FloatVector toRight = FLOATS.cast(broadcast(LANES, rightWeight));
    for (int l = 0; l < tables.count; l += LANES.length()) {
      FloatVector logarithm = FLOATS.cast(fromArray(LANES, tables.logarithm, l));
      FloatVector total = FloatVector.zero(LANES);
      for (int i = 0; i < trend.length; i++) {
        int k = start[firstCell + i];
        FloatVector right =
            FLOATS
                .cast(fromArray(LANES, costs, model[other[k]] * width + l))
                .add(fromArray(LANES, costs, model[other[k + 1]] * width + l))
                .add(fromArray(LANES, costs, model[other[k + 2]] * width + l))
                .add(fromArray(LANES, costs, model[other[k + 3]] * width + l));
        FloatVector left =
            FLOATS
                .cast(fromArray(LANES, costs, model[other[k + 4]] * width + l))
                .add(fromArray(LANES, costs, model[other[k + 5]] * width + l))
                .add(fromArray(LANES, costs, model[other[k + 6]] * width + l))
                .add(fromArray(LANES, costs, model[other[k + 7]] * width + l));
        FloatVector off = logarithm.sub(broadcast(LANES, trend[i]));
        total = toLeft.fma(left, toRight.fma(right, off.mul(off).mul(pull))).add(total);
        for (k += 2 * Links.REACH; k < start[firstCell + i + 1]; k++) {
          total = toLeft.fma(fromArray(LANES, costs, model[other[k]] * width + l), total);
        }
        FLOATS.cast(total).intoArray(field, (i + 1) * width + l);
      }
    }
  }

  @Override
  public int firstRestless(Column column, Runs runs, int firstRun) {
    Tables tables = column.tables;
    int width = tables.width;
    int reach = tables.reach;
    int[] cuts = runs.cuts;
    int[] level = column.level;
    float[] steps = runs.steps;
    float[] reflection = tables.reflection;
    float[] field = column.field;
    float[] correlations = column.correlations;
    FloatVector weight = broadcast(LANES, column.weight);
    int from = cuts[firstRun];
    int above = column.rowOf(from - 1);
    for (int run = firstRun; run < runs.count; run++) {
      int to = cuts[run + 1];
      int now = level[from];
      int below = column.rowOf(to);
      int first = from * width;
      int end = to * width;
      FloatVector oldTop = broadcast(LANES, reflection[above + now]);
      FloatVector oldBase = FLOATS.cast(broadcast(LANES, reflection[below + now]));
      FloatVector topTop = broadcast(LANES, tables.halfEnergy[from]);
      FloatVector baseBase = broadcast(LANES, tables.halfEnergy[to]);
      FloatVector topBase = broadcast(LANES, tables.gram(from, to));
      FloatVector atTop = broadcast(LANES, -correlations[reach + from]);
      FloatVector atBase = broadcast(LANES, -correlations[reach + to]);
      float present =
          field[end + now] - field[first + now] + steps[above + now] + steps[below + now];
      FloatVector bar = broadcast(LANES, present + Column.surprise(runs.uniforms[run]));
      boolean rivals = false;
      int l = 0;
      do {
        FloatVector top = FLOATS.cast(fromArray(LANES, reflection, above + l)).sub(oldTop);
        FloatVector base = oldBase.sub(fromArray(LANES, reflection, below + l));
        FloatVector data =
            top.fma(
                top.fma(topTop, base.fma(topBase, atTop)), base.mul(base.fma(baseBase, atBase)));
        FloatVector prior =
            FLOATS
                .cast(fromArray(LANES, field, end + l))
                .sub(fromArray(LANES, field, first + l))
                .add(fromArray(LANES, steps, above + l))
                .add(fromArray(LANES, steps, below + l));
        FloatVector cost = data.fma(weight, prior);
        cost.intoArray(column.cost, l);
        rivals |= cost.sub(fromArray(LANES, tables.allowances, now * width + l)).lt(bar).anyTrue();
        l += LANES.length();
      } while (l < tables.count);
      if (rivals) {
        return run;
      }
      from = to;
      above = now * width;
    }
    return runs.count;
  }

  @Override
  public void reflect(Column column, int sample, float change) {
    int band = column.tables.band;
    int start = Tables.start(sample);
    float[] gram = column.tables.gram;
    float[] correlations = column.correlations;
    FloatVector less = FLOATS.cast(broadcast(LANES, -change));
    for (int k = 0; k < band; k += LANES.length()) {
      less.fma(fromArray(LANES, gram, sample * band + k), fromArray(LANES, correlations, start + k))
          .intoArray(correlations, start + k);
    }
  }
}
