package org.seisemble.engine.gibbs;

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
    int taps = lattice.gramIndex(draw.row + 1, -lattice.reach);
    int lastTap = taps + 2 * lattice.reach;
    float[] reflection = lattice.reflection;
    float[] gram = lattice.gram;
    for (int k = 0; k < lattice.lanes; k += LANES.length()) {
      FloatVector even = FloatVector.zero(LANES);
      FloatVector odd = FloatVector.zero(LANES);
      int below = draw.firstCell + width + k;
      for (int t = taps, at = below - lattice.reach * width; t <= lastTap; t += 2) {
        even = even.add(fromArray(LANES, reflection, at).mul(gram[t]));
        odd = odd.add(fromArray(LANES, reflection, at + width).mul(gram[t + 1]));
        at += 2 * width;
      }
      fromArray(LANES, lattice.matched, below)
          .sub(even.add(odd))
          .intoArray(draw.atBase, draw.firstSlot + k);
    }
  }

  @Override
  public void attract(Lattice lattice, SiteDraw draw, int[] neighbours, float weight) {
    float[] cost = draw.cost;
    int lanes = lattice.lanes;
    float epsilon = lattice.epsilon;
    for (int k = 0; k < lanes; k += LANES.length()) {
      FloatVector first = fromArray(LANES, lattice.level, neighbours[0] + k);
      FloatVector second = fromArray(LANES, lattice.level, neighbours[1] + k);
      FloatVector third = fromArray(LANES, lattice.level, neighbours[2] + k);
      FloatVector fourth = fromArray(LANES, lattice.level, neighbours[3] + k);
      for (int at = k; at < cost.length; at += lanes) {
        FloatVector a = first.mul(first).add(epsilon);
        FloatVector b = second.mul(second).add(epsilon);
        FloatVector c = third.mul(third).add(epsilon);
        FloatVector d = fourth.mul(fourth).add(epsilon);
        FloatVector ab = a.mul(b);
        FloatVector cd = c.mul(d);
        FloatVector sum = a.add(b).mul(cd).add(c.add(d).mul(ab)).div(ab.mul(cd));
        fromArray(LANES, cost, at).sub(sum.mul(weight)).intoArray(cost, at);
        first = first.sub(1);
        second = second.sub(1);
        third = third.sub(1);
        fourth = fourth.sub(1);
      }
    }
  }

  @Override
  public void addMisfits(Lattice lattice, SiteDraw draw) {
    int lanes = lattice.lanes;
    float[] costs = draw.cost;
    float offset = 2 * lattice.lowestValue;
    for (int k = 0; k < lanes; k += LANES.length()) {
      int slot = draw.firstSlot + k;
      int cell = draw.firstCell + k;
      FloatVector above = fromArray(LANES, lattice.level, cell - lattice.width);
      FloatVector below = fromArray(LANES, lattice.level, cell + lattice.width);
      FloatVector oldTop = fromArray(LANES, lattice.reflection, cell);
      FloatVector oldBase = fromArray(LANES, lattice.reflection, cell + lattice.width);
      FloatVector pullTop = fromArray(LANES, draw.atTop, slot).mul(2);
      FloatVector pullBase = fromArray(LANES, draw.atBase, slot).mul(2);
      FloatVector oldError = fromArray(LANES, lattice.error, slot);
      FloatVector inverseEnergy = fromArray(LANES, lattice.inverseEnergy, slot);
      FloatVector beta = fromArray(LANES, draw.beta, slot);
      IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
      float candidate = 0;
      for (int at = k; at < costs.length; at += lanes, candidate++) {
        FloatVector l = FloatVector.broadcast(LANES, candidate);
        FloatVector top = l.sub(above).div(l.add(above).add(offset)).mul(draw.hasTop).sub(oldTop);
        FloatVector base = below.sub(l).div(below.add(l).add(offset));
        base = base.mul(draw.hasBase).sub(oldBase);
        FloatVector error =
            top.mul(top.mul(draw.topTop).add(base.mul(2 * draw.topBase)).sub(pullTop))
                .add(base.mul(base.mul(draw.baseBase).sub(pullBase)))
                .add(oldError);
        FloatVector misfit = error.mul(inverseEnergy).abs().sqrt();
        FloatVector cost = fromArray(LANES, costs, at).sub(misfit).mul(beta).add(misfit).abs();
        cost.intoArray(costs, at);
        least = least.min(cost.reinterpretAsInts());
      }
      least.reinterpretAsFloats().intoArray(draw.least, k);
    }
  }

  @Override
  public void accumulate(Lattice lattice, SiteDraw draw) {
    int lanes = lattice.lanes;
    float[] cost = draw.cost;
    for (int k = 0; k < lanes; k += LANES.length()) {
      FloatVector least = fromArray(LANES, draw.least, k);
      FloatVector total = FloatVector.zero(LANES);
      for (int at = k; at < cost.length; at += lanes) {
        FloatVector x = fromArray(LANES, cost, at).sub(least).mul(draw.coldness);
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
    int last = (lattice.levels - 1) * lanes;
    for (int k = 0; k < lanes; k += LANES.length()) {
      FloatVector target =
          fromArray(LANES, draw.cumulative, last + k).mul(fromArray(LANES, draw.uniform, k));
      IntVector level = IntVector.broadcast(INTS, ROUND_BITS);
      for (int at = k; at < last; at += lanes) {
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
      top.mul(top.mul(draw.topTop).add(base.mul(2 * draw.topBase)).sub(pullTop))
          .add(base.mul(base.mul(draw.baseBase).sub(atBase.mul(2))))
          .add(fromArray(LANES, lattice.error, slot))
          .intoArray(lattice.error, slot);
      atBase.sub(top.mul(draw.topBase).add(base.mul(draw.baseBase))).intoArray(draw.atBase, slot);
    }
  }
}
