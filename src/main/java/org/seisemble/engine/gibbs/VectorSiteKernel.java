package org.seisemble.engine.gibbs;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.seisemble.numeric.PowerOfTwo;

/**
 * The site kernel on vector lanes.
 *
 * <p>Each method is one short loop with its arithmetic written out, because Java 17 keeps vectors
 * in registers only where it inlines every call. Masks and float minima are slow there, so floats
 * that are not negative are compared by their bits. There is no fused multiply-add, which the
 * scalar twin could not match on a processor without one.
 */
final class VectorSiteKernel implements SiteKernel {
  private static final VectorSpecies<Float> LANES =
      FloatVector.SPECIES_PREFERRED.length() > Lattice.WIDEST_LANES
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = LANES.withLanes(int.class);
  private static final int LIMIT_BITS = Float.floatToRawIntBits(PowerOfTwo.LIMIT);
  private static final int ROUND_BITS = Float.floatToRawIntBits(PowerOfTwo.ROUND);

  @Override
  public void correlate(Lattice lattice, SiteDraw draw) {
    int width = lattice.width;
    int lanes = lattice.lanes;
    int slot = draw.firstSlot;
    float[] reflection = lattice.reflection;
    float[] left = draw.atBase;
    for (int lag = -lattice.reach; lag <= lattice.reach; lag += 4) {
      int tap = lattice.gramIndex(draw.row + 1, lag);
      int at = draw.firstCell + (1 + lag) * width;
      FloatVector first = broadcast(LANES, lattice.gram[tap]);
      FloatVector second = broadcast(LANES, lattice.gram[tap + 1]);
      FloatVector third = broadcast(LANES, lattice.gram[tap + 2]);
      FloatVector fourth = broadcast(LANES, lattice.gram[tap + 3]);
      for (int k = 0; k < lanes; k += LANES.length()) {
        FloatVector a = fromArray(LANES, reflection, at + k).mul(first);
        FloatVector b = fromArray(LANES, reflection, at + width + k).mul(second);
        FloatVector c = fromArray(LANES, reflection, at + 2 * width + k).mul(third);
        FloatVector d = fromArray(LANES, reflection, at + 3 * width + k).mul(fourth);
        fromArray(LANES, left, slot + k).sub(a.add(b).add(c.add(d))).intoArray(left, slot + k);
      }
    }
  }

  @Override
  public void tabulate(Lattice lattice, int cell, float[] table, int start) {
    int lanes = lattice.lanes;
    float[] level = lattice.level;
    FloatVector epsilon = broadcast(LANES, lattice.epsilon);
    FloatVector scale = broadcast(LANES, lattice.alpha * lattice.epsilon);
    for (int l = 0; l < lattice.levels; l++) {
      int at = start + l * lattice.stride;
      FloatVector number = broadcast(LANES, lattice.numbers[l]);
      for (int k = 0; k < lanes; k += LANES.length()) {
        FloatVector difference = fromArray(LANES, level, cell + k).sub(number);
        scale.div(difference.mul(difference).add(epsilon)).intoArray(table, at + k);
      }
    }
  }

  @Override
  public void attract(float[] cost, float[] table, int[] starts, int first, float weight) {
    int a = starts[first];
    int b = starts[first + 1];
    int c = starts[first + 2];
    int d = starts[first + 3];
    FloatVector scale = broadcast(LANES, weight);
    for (int i = 0; i < cost.length; i += LANES.length()) {
      FloatVector left = fromArray(LANES, table, a + i).add(fromArray(LANES, table, b + i));
      FloatVector right = fromArray(LANES, table, c + i).add(fromArray(LANES, table, d + i));
      fromArray(LANES, cost, i).sub(left.add(right).mul(scale)).intoArray(cost, i);
    }
  }

  @Override
  public void predict(Lattice lattice, SiteDraw draw) {
    int stride = lattice.stride;
    float[] errors = draw.cumulative;
    FloatVector offset = broadcast(LANES, 2 * lattice.lowestValue);
    FloatVector hasTop = broadcast(LANES, draw.hasTop);
    FloatVector hasBase = broadcast(LANES, draw.hasBase);
    FloatVector topTop = broadcast(LANES, draw.topTop);
    FloatVector topBase = broadcast(LANES, 2 * draw.topBase);
    FloatVector baseBase = broadcast(LANES, draw.baseBase);
    for (int k = 0; k < lattice.lanes; k += LANES.length()) {
      int slot = draw.firstSlot + k;
      int cell = draw.firstCell + k;
      FloatVector above = fromArray(LANES, lattice.level, cell - lattice.width);
      FloatVector below = fromArray(LANES, lattice.level, cell + lattice.width);
      FloatVector upper = above.add(offset);
      FloatVector lower = below.add(offset);
      FloatVector topScale = upper.add(above).mul(hasTop);
      FloatVector baseScale = lower.add(below).mul(hasBase);
      FloatVector topShift = hasTop.sub(fromArray(LANES, lattice.reflection, cell));
      FloatVector baseShift =
          hasBase.add(fromArray(LANES, lattice.reflection, cell + lattice.width));
      FloatVector atTop = fromArray(LANES, draw.atTop, slot);
      FloatVector atBase = fromArray(LANES, draw.atBase, slot);
      FloatVector pullTop = atTop.add(atTop);
      FloatVector pullBase = atBase.add(atBase);
      for (int n = 0; n < lattice.levels; n++) {
        FloatVector l = broadcast(LANES, lattice.numbers[n]);
        FloatVector top = topShift.sub(topScale.div(l.add(upper)));
        FloatVector base = baseScale.div(l.add(lower)).sub(baseShift);
        top.mul(top.mul(topTop).add(base.mul(topBase).sub(pullTop)))
            .add(base.mul(base.mul(baseBase).sub(pullBase)))
            .intoArray(errors, n * stride + k);
      }
    }
  }

  @Override
  public void addMisfits(Lattice lattice, SiteDraw draw) {
    int stride = lattice.stride;
    int end = lattice.levels * stride;
    float[] costs = draw.cost;
    float[] errors = draw.cumulative;
    for (int k = 0; k < lattice.lanes; k += LANES.length()) {
      FloatVector oldError = fromArray(LANES, lattice.error, draw.firstSlot + k);
      FloatVector fit = fromArray(LANES, draw.fit, draw.firstSlot + k);
      FloatVector continuity = fromArray(LANES, draw.continuity, draw.firstSlot + k);
      IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
      for (int at = k; at < end; at += stride) {
        FloatVector misfit = fromArray(LANES, errors, at).add(oldError).mul(fit).abs().sqrt();
        FloatVector cost = fromArray(LANES, costs, at).mul(continuity).add(misfit);
        cost.intoArray(costs, at);
        least = least.min(cost.reinterpretAsInts());
      }
      least.reinterpretAsFloats().intoArray(draw.least, k);
    }
  }

  @Override
  public void accumulate(Lattice lattice, SiteDraw draw) {
    int lanes = lattice.lanes;
    int stride = lattice.stride;
    int end = lattice.levels * stride;
    float[] cost = draw.cost;
    for (int k = 0; k < lanes; k += LANES.length()) {
      FloatVector least = fromArray(LANES, draw.least, k);
      FloatVector total = FloatVector.zero(LANES);
      for (int at = k; at < end; at += stride) {
        FloatVector x = fromArray(LANES, cost, at).sub(least);
        x = x.reinterpretAsInts().min(LIMIT_BITS).reinterpretAsFloats();
        FloatVector rounded = x.add(PowerOfTwo.ROUND);
        FloatVector f = rounded.sub(PowerOfTwo.ROUND).sub(x);
        FloatVector power = f.mul(PowerOfTwo.C5).add(PowerOfTwo.C4).mul(f).add(PowerOfTwo.C3);
        power = power.mul(f).add(PowerOfTwo.C2).mul(f).add(PowerOfTwo.C1).mul(f).add(1);
        IntVector exponent = rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23);
        total = total.add(power.reinterpretAsInts().sub(exponent).reinterpretAsFloats());
        total.intoArray(draw.cumulative, at);
      }
    }
  }

  @Override
  public void pick(Lattice lattice, SiteDraw draw) {
    int lanes = lattice.lanes;
    int last = (lattice.levels - 1) * lattice.stride;
    for (int k = 0; k < lanes; k += LANES.length()) {
      FloatVector target =
          fromArray(LANES, draw.cumulative, last + k).mul(fromArray(LANES, draw.uniform, k));
      IntVector level = IntVector.broadcast(INTS, ROUND_BITS);
      for (int at = k; at < last; at += lattice.stride) {
        IntVector gap = fromArray(LANES, draw.cumulative, at).sub(target).reinterpretAsInts();
        level = level.add(gap.lanewise(VectorOperators.LSHR, 31));
      }
      level.reinterpretAsFloats().sub(PowerOfTwo.ROUND).intoArray(draw.drawn, k);
    }
  }

  @Override
  public void commit(Lattice lattice, SiteDraw draw) {
    int width = lattice.width;
    float offset = 2 * lattice.lowestValue;
    for (int k = 0; k < lattice.lanes; k += LANES.length()) {
      int slot = draw.firstSlot + k;
      int cell = draw.firstCell + k;
      FloatVector l = fromArray(LANES, draw.drawn, k);
      FloatVector above = fromArray(LANES, lattice.level, cell - width);
      FloatVector below = fromArray(LANES, lattice.level, cell + width);
      FloatVector newTop = l.sub(above).div(l.add(above).add(offset)).mul(draw.hasTop);
      FloatVector newBase = below.sub(l).div(below.add(l).add(offset)).mul(draw.hasBase);
      FloatVector top = newTop.sub(fromArray(LANES, lattice.reflection, cell));
      FloatVector base = newBase.sub(fromArray(LANES, lattice.reflection, cell + width));
      FloatVector pullTop = fromArray(LANES, draw.atTop, slot).mul(2);
      FloatVector atBase = fromArray(LANES, draw.atBase, slot);
      l.intoArray(lattice.level, cell);
      newTop.intoArray(lattice.reflection, cell);
      newBase.intoArray(lattice.reflection, cell + width);
      top.mul(top.mul(draw.topTop).add(base.mul(2 * draw.topBase).sub(pullTop)))
          .add(base.mul(base.mul(draw.baseBase).sub(atBase.mul(2))))
          .add(fromArray(LANES, lattice.error, slot))
          .intoArray(lattice.error, slot);
      atBase.sub(top.mul(draw.topBase).add(base.mul(draw.baseBase))).intoArray(draw.atBase, slot);
    }
  }
}
