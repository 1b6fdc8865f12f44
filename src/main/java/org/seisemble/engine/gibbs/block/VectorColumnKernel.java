package org.seisemble.engine.gibbs.block;

import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.seisemble.numeric.PowerOfTwo;

/** The column kernel on vector lanes. No vector crosses a call, since Java 17 would box it. */
final class VectorColumnKernel implements ColumnKernel {
  private static final VectorSpecies<Float> LANES =
      FloatVector.SPECIES_PREFERRED.length() > Tables.WIDEST_LANES
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LIMIT_BITS = Float.floatToRawIntBits(PowerOfTwo.LIMIT);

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
    for (int l = 0; l < tables.count; l += LANES.length()) {
      FloatVector logarithm = fromArray(LANES, tables.logarithm, l);
      FloatVector total = FloatVector.zero(LANES);
      for (int i = 0, side = 2 * firstCell; i < tables.samples; i++, side += 2) {
        FloatVector left = FloatVector.zero(LANES);
        FloatVector right = FloatVector.zero(LANES);
        for (int k = start[side]; k < start[side + 1]; k++) {
          left = left.add(fromArray(LANES, costs, model[other[k]] * width + l));
        }
        for (int k = start[side + 1]; k < start[side + 2]; k++) {
          right = right.add(fromArray(LANES, costs, model[other[k]] * width + l));
        }
        FloatVector off = logarithm.sub(trend[i]);
        FloatVector sides = left.mul(leftWeight).add(right.mul(rightWeight));
        total = total.add(sides.add(off.mul(off).mul(around.pull())));
        total.intoArray(column.field, (i + 1) * width + l);
      }
    }
  }

  @Override
  public void weighRun(Column column, int from, int to, float[] steps) {
    Tables tables = column.tables;
    int above = column.rowOf(from - 1);
    int below = column.rowOf(to);
    float[] reflection = tables.reflection;
    float oldTop = reflection[above + column.level[from]];
    float oldBase = reflection[below + column.level[from]];
    float topTop = tables.gram(from, from) / 2;
    float baseBase = tables.gram(to, to) / 2;
    float topBase = tables.gram(from, to);
    float atTop = column.correlation(from);
    float atBase = column.correlation(to);
    for (int l = 0; l < tables.count; l += LANES.length()) {
      FloatVector top = fromArray(LANES, reflection, above + l).sub(oldTop);
      FloatVector base =
          FloatVector.broadcast(LANES, oldBase).sub(fromArray(LANES, reflection, below + l));
      FloatVector data =
          top.mul(top.mul(topTop).add(base.mul(topBase)).sub(atTop))
              .add(base.mul(base.mul(baseBase).sub(atBase)));
      FloatVector field =
          fromArray(LANES, column.field, to * tables.width + l)
              .sub(fromArray(LANES, column.field, from * tables.width + l));
      data.mul(column.weight)
          .add(field)
          .add(fromArray(LANES, steps, above + l))
          .add(fromArray(LANES, steps, below + l))
          .intoArray(column.cost, l);
    }
  }

  @Override
  public void exponentiate(float[] cost, float least) {
    for (int l = 0; l < cost.length; l += LANES.length()) {
      FloatVector x = fromArray(LANES, cost, l).sub(least).abs().mul(PowerOfTwo.LOG2_E);
      x = x.reinterpretAsInts().min(LIMIT_BITS).reinterpretAsFloats();
      FloatVector rounded = x.add(PowerOfTwo.ROUND);
      FloatVector f = rounded.sub(PowerOfTwo.ROUND).sub(x);
      FloatVector power = f.mul(PowerOfTwo.C5).add(PowerOfTwo.C4).mul(f).add(PowerOfTwo.C3);
      power = power.mul(f).add(PowerOfTwo.C2).mul(f).add(PowerOfTwo.C1).mul(f).add(1);
      IntVector exponent = rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23);
      power.reinterpretAsInts().sub(exponent).reinterpretAsFloats().intoArray(cost, l);
    }
  }

  @Override
  public void reflect(Column column, int sample, float change) {
    int band = column.tables.band;
    int start = Tables.start(sample);
    float[] gram = column.tables.gram;
    float[] correlations = column.correlations;
    for (int k = 0; k < band; k += LANES.length()) {
      fromArray(LANES, correlations, start + k)
          .sub(fromArray(LANES, gram, sample * band + k).mul(change))
          .intoArray(correlations, start + k);
    }
  }
}
