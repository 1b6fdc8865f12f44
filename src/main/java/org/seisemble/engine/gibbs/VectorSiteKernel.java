package org.seisemble.engine.gibbs;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.seisemble.numeric.VectorLanes.FLOATS;
import static org.seisemble.numeric.VectorLanes.INTS;
import static org.seisemble.numeric.VectorLanes.INT_LANES;
import static org.seisemble.numeric.VectorLanes.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.seisemble.numeric.PowerOfTwo;

/**
 * The site kernel on vector lanes. Masks and float minima are slow on Java 17, so floats that are
 * not negative are compared by their bits.
 */
final class VectorSiteKernel implements SiteKernel {
  private static final int LIMIT_BITS = Float.floatToRawIntBits(PowerOfTwo.LIMIT);
  private static final int ROUND_BITS = Float.floatToRawIntBits(PowerOfTwo.ROUND);

  @Override
  public void correlate(Lattice lattice, SiteDraw draw) {
    int width = lattice.width;
    float[] reflection = lattice.reflection;
    float[] gram = lattice.gram;
    int firstTap = lattice.gramIndex(draw.row + 1, -lattice.reach);
    int lastTap = firstTap + 2 * lattice.reach;
    int step = LANES.length();
    for (int k = 0; k < lattice.lanes; k += 2 * step) {
      // An odd vector at the end is worked out twice.
      int next = Math.min(step, lattice.lanes - step - k);
      int cell = draw.firstCell + width + k;
      FloatVector even = FloatVector.zero(LANES);
      FloatVector odd = even;
      FloatVector nextEven = even;
      FloatVector nextOdd = even;
      int at = cell - lattice.reach * width;
      for (int tap = firstTap; tap <= lastTap; tap += 2, at += 2 * width) {
        FloatVector first = FLOATS.cast(broadcast(LANES, gram[tap]));
        FloatVector second = FLOATS.cast(broadcast(LANES, gram[tap + 1]));
        even = first.fma(fromArray(LANES, reflection, at), even);
        nextEven = first.fma(fromArray(LANES, reflection, at + next), nextEven);
        odd = second.fma(fromArray(LANES, reflection, at + width), odd);
        nextOdd = second.fma(fromArray(LANES, reflection, at + width + next), nextOdd);
      }
      int slot = draw.firstSlot + k;
      FLOATS
          .cast(fromArray(LANES, lattice.matched, cell))
          .sub(even)
          .sub(odd)
          .intoArray(draw.atBase, slot);
      FLOATS
          .cast(fromArray(LANES, lattice.matched, cell + next))
          .sub(nextEven)
          .sub(nextOdd)
          .intoArray(draw.atBase, slot + next);
    }
  }

  @Override
  public void tabulate(Lattice lattice, int cell, float[] table, int start) {
    int stride = lattice.stride;
    float[] numbers = lattice.numbers;
    FloatVector epsilon = broadcast(LANES, lattice.epsilon);
    FloatVector scale = FLOATS.cast(broadcast(LANES, lattice.alpha * lattice.epsilon));
    for (int k = 0; k < lattice.lanes; k += LANES.length()) {
      FloatVector level = FLOATS.cast(fromArray(LANES, lattice.level, cell + k));
      for (int l = 0, at = start + k; l < numbers.length; l++, at += stride) {
        FloatVector difference = level.sub(broadcast(LANES, numbers[l]));
        scale.div(difference.fma(difference, epsilon)).intoArray(table, at);
      }
    }
  }

  @Override
  public void attract(
      float[] before, float[] table, int[] starts, int first, float rho, float[] cost) {
    int a = starts[first];
    int b = starts[first + 1];
    int c = starts[first + 2];
    int d = starts[first + 3];
    int left = starts[first + 4];
    int right = starts[first + 5];
    FloatVector weight = broadcast(LANES, -rho);
    for (int i = 0; i < cost.length; i += LANES.length()) {
      FloatVector beside =
          FLOATS
              .cast(fromArray(LANES, before, i))
              .sub(fromArray(LANES, table, left + i))
              .sub(fromArray(LANES, table, right + i));
      FLOATS
          .cast(fromArray(LANES, table, a + i))
          .add(fromArray(LANES, table, b + i))
          .add(fromArray(LANES, table, c + i))
          .add(fromArray(LANES, table, d + i))
          .fma(weight, beside)
          .intoArray(cost, i);
    }
  }

  @Override
  public void addMisfits(Lattice lattice, SiteDraw draw) {
    int stride = lattice.stride;
    float[] numbers = lattice.numbers;
    float[] costs = draw.cost;
    FloatVector offset = broadcast(LANES, 2 * lattice.lowestValue);
    FloatVector hasTop = FLOATS.cast(broadcast(LANES, draw.hasTop));
    FloatVector hasBase = FLOATS.cast(broadcast(LANES, -draw.hasBase));
    FloatVector topTop = broadcast(LANES, draw.topTop);
    FloatVector topBase = broadcast(LANES, 2 * draw.topBase);
    FloatVector baseBase = broadcast(LANES, draw.baseBase);
    FloatVector one = FLOATS.cast(broadcast(LANES, 1f));
    for (int k = 0; k < lattice.lanes; k += LANES.length()) {
      int slot = draw.firstSlot + k;
      int cell = draw.firstCell + k;
      FloatVector above = FLOATS.cast(fromArray(LANES, lattice.level, cell - lattice.width));
      FloatVector below = FLOATS.cast(fromArray(LANES, lattice.level, cell + lattice.width));
      FloatVector upper = above.add(offset);
      FloatVector lower = below.add(offset);
      FloatVector topScale = upper.add(above).mul(broadcast(LANES, -draw.hasTop));
      FloatVector baseScale = lower.add(below).mul(broadcast(LANES, draw.hasBase));
      FloatVector topShift = hasTop.sub(fromArray(LANES, lattice.reflection, cell));
      FloatVector baseShift =
          hasBase.sub(fromArray(LANES, lattice.reflection, cell + lattice.width));
      FloatVector pullTop =
          FLOATS.cast(fromArray(LANES, draw.atTop, slot)).mul(broadcast(LANES, -2f));
      FloatVector pullBase =
          FLOATS.cast(fromArray(LANES, draw.atBase, slot)).mul(broadcast(LANES, -2f));
      FloatVector error = fromArray(LANES, lattice.error, slot);
      FloatVector fit = fromArray(LANES, draw.fit, slot);
      FloatVector continuity = FLOATS.cast(fromArray(LANES, draw.continuity, slot));
      IntVector least = IntVector.broadcast(INT_LANES, Integer.MAX_VALUE);
      for (int l = 0, at = k; l < numbers.length; l++, at += stride) {
        FloatVector number = broadcast(LANES, numbers[l]);
        FloatVector topSum = upper.add(number);
        FloatVector baseSum = lower.add(number);
        FloatVector inverse = one.div(topSum.mul(baseSum));
        FloatVector top = topScale.mul(baseSum).fma(inverse, topShift);
        FloatVector base = baseScale.mul(topSum).fma(inverse, baseShift);
        FloatVector energy =
            top.fma(
                top.fma(topTop, base.fma(topBase, pullTop)),
                base.fma(base.fma(baseBase, pullBase), error));
        FloatVector cost =
            continuity.fma(fromArray(LANES, costs, at), energy.mul(fit).abs().sqrt());
        cost.intoArray(costs, at);
        least = INTS.cast(cost.reinterpretAsInts()).min(least);
      }
      FLOATS.cast(INTS.cast(least).reinterpretAsFloats()).intoArray(draw.least, k);
    }
  }

  @Override
  public void accumulate(Lattice lattice, SiteDraw draw) {
    int stride = lattice.stride;
    int end = lattice.levels * stride;
    float[] cost = draw.cost;
    float[] cumulative = draw.cumulative;
    FloatVector round = broadcast(LANES, PowerOfTwo.ROUND);
    for (int k = 0; k < lattice.lanes; k += LANES.length()) {
      FloatVector least = fromArray(LANES, draw.least, k);
      FloatVector total = FloatVector.zero(LANES);
      for (int at = k; at < end; at += stride) {
        IntVector bits =
            INTS.cast(FLOATS.cast(fromArray(LANES, cost, at)).sub(least).reinterpretAsInts());
        FloatVector x = FLOATS.cast(bits.min(LIMIT_BITS).reinterpretAsFloats());
        FloatVector rounded = x.add(round);
        FloatVector f = rounded.sub(round).sub(x);
        FloatVector power =
            f.fma(broadcast(LANES, PowerOfTwo.C5), broadcast(LANES, PowerOfTwo.C4))
                .fma(f, broadcast(LANES, PowerOfTwo.C3))
                .fma(f, broadcast(LANES, PowerOfTwo.C2))
                .fma(f, broadcast(LANES, PowerOfTwo.C1))
                .fma(f, broadcast(LANES, 1f));
        IntVector exponent =
            INTS.cast(rounded.reinterpretAsInts()).lanewise(VectorOperators.LSHL, 23);
        IntVector weight = INTS.cast(power.reinterpretAsInts()).sub(exponent);
        total = FLOATS.cast(weight.reinterpretAsFloats()).add(total);
        total.intoArray(cumulative, at);
      }
    }
  }

  @Override
  public void pick(Lattice lattice, SiteDraw draw) {
    int stride = lattice.stride;
    int last = (lattice.levels - 1) * stride;
    float[] cumulative = draw.cumulative;
    for (int k = 0; k < lattice.lanes; k += LANES.length()) {
      FloatVector target =
          FLOATS
              .cast(fromArray(LANES, cumulative, last + k))
              .mul(fromArray(LANES, draw.uniform, k));
      IntVector level = IntVector.broadcast(INT_LANES, ROUND_BITS);
      for (int at = k; at < last; at += stride) {
        IntVector gap =
            INTS.cast(
                FLOATS.cast(fromArray(LANES, cumulative, at)).sub(target).reinterpretAsInts());
        level = gap.lanewise(VectorOperators.LSHR, 31).add(level);
      }
      FLOATS
          .cast(INTS.cast(level).reinterpretAsFloats())
          .sub(broadcast(LANES, PowerOfTwo.ROUND))
          .intoArray(draw.drawn, k);
    }
  }

  @Override
  public void commit(Lattice lattice, SiteDraw draw) {
    int width = lattice.width;
    FloatVector offset = broadcast(LANES, 2 * lattice.lowestValue);
    for (int k = 0; k < lattice.lanes; k += LANES.length()) {
      int slot = draw.firstSlot + k;
      int cell = draw.firstCell + k;
      FloatVector l = FLOATS.cast(fromArray(LANES, draw.drawn, k));
      FloatVector above = fromArray(LANES, lattice.level, cell - width);
      FloatVector below = FLOATS.cast(fromArray(LANES, lattice.level, cell + width));
      FloatVector newTop = l.sub(above).div(l.add(above).add(offset)).mul(draw.hasTop);
      FloatVector newBase = below.sub(l).div(below.add(l).add(offset)).mul(draw.hasBase);
      FloatVector top = newTop.sub(fromArray(LANES, lattice.reflection, cell));
      FloatVector base = newBase.sub(fromArray(LANES, lattice.reflection, cell + width));
      FloatVector pullTop = FLOATS.cast(fromArray(LANES, draw.atTop, slot)).mul(2);
      FloatVector atBase = FLOATS.cast(fromArray(LANES, draw.atBase, slot));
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
