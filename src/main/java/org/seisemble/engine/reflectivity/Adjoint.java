package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.seisemble.numeric.Kernels;

/**
 * The recursion run backwards. It carries the response's derivatives by the five minors from the
 * seabed down, and so finds those by every layer's properties for about four times the cost of the
 * response.
 *
 * <p>The response does not change when all minors are scaled, so their scaling counts as constant.
 * A layer's propagator is M = V exp(-root h) / V, and root dM/droot = D M - M D + h dM/dh, where D
 * picks a potential's derivative.
 */
final class Adjoint {
  /** The response's derivatives by the logarithms of one layer's properties. */
  record Slopes(Complexes vp, Complexes vs, Complexes density, Complexes thickness) {}

  /** Takes each layer's slopes, which hold until it returns. */
  interface Sink {
    void take(int layer, Slopes slopes, int count);
  }

  private final LayerKernel kernel;
  private final ComplexKernel math = Kernels.choose(ComplexKernel.class, ScalarComplexKernel::new);
  private final Complexes zero;
  private final Complexes[] work;
  private final Slopes slopes;

  /** The derivatives by the minors. */
  final Minors dual;

  /** The shares of a layer's slopes that come from the interface above it. */
  final Complexes densityAbove;

  final Complexes vsAbove;

  /** The derivatives by the logarithms of the two vertical wavenumbers. */
  private final Complexes byP;

  private final Complexes byS;

  Adjoint(LayerKernel kernel, int lanes) {
    this.kernel = kernel;
    Supplier<Complexes> fresh = () -> Complexes.of(lanes);
    zero = fresh.get();
    work = Stream.generate(fresh).limit(8).toArray(Complexes[]::new);
    slopes = new Slopes(fresh.get(), fresh.get(), fresh.get(), fresh.get());
    dual = new Minors(lanes);
    densityAbove = fresh.get();
    vsAbove = fresh.get();
    byP = fresh.get();
    byS = fresh.get();
  }

  /** Goes down from the seabed, where {@link WaterSlopes} has set the derivatives. */
  void descend(Layers model, Lanes lanes, Recursion recursion, Sink sink) {
    for (int j = 1; j <= recursion.deepest; j++) {
      Ascent layer = recursion.layers[j];
      int count = layer.count;
      math.product(work[0], zero, 1, dual.y22, layer.top.y22, count);
      math.product(byP, work[0], 1, dual.y21, layer.top.y21, count);
      math.product(byS, work[0], 1, dual.y12, layer.top.y12, count);
      densityAbove.copyTo(slopes.density, count);
      vsAbove.copyTo(slopes.vs, count);
      zero.copyTo(slopes.thickness, count);
      if (j < recursion.deepest) {
        int below = recursion.layers[j + 1].count;
        propagate(lanes, layer, (float) (model.top()[j + 1] - model.top()[j]), below);
        cross(model, lanes, recursion, j, below);
      }
      byVelocity(slopes.vp, zero, byP, lanes, layer.p, layer.pSquare, count);
      byVelocity(slopes.vs, slopes.vs, byS, lanes, layer.s, layer.sSquare, count);
      sink.take(j, slopes, count);
    }
  }

  private void propagate(Lanes lanes, Ascent layer, float thickness, int count) {
    Minors y = layer.top;
    phase(lanes, layer.p, thickness, byP, y.y12, y.y21, dual.y12, dual.y21, y, count);
    phase(lanes, layer.s, thickness, byS, y.y21, y.y12, dual.y21, dual.y12, y, count);
    kernel.carry(layer.p.root, layer.pFactor, dual.y21, dual.y11, count);
    kernel.carry(layer.p.root, layer.pFactor, dual.y22, dual.y12, count);
    kernel.carry(layer.s.root, layer.sFactor, dual.y12, dual.y11, count);
    kernel.carry(layer.s.root, layer.sFactor, dual.y22, dual.y21, count);
    kernel.multiply(dual.z, layer.pDecay, layer.sDecay, count);
  }

  /**
   * Adds what one wave's phase across the layer does. Of the mixed minors, one has this wave's
   * potential and the other its derivative.
   */
  private void phase(
      Lanes lanes,
      Wave wave,
      float thickness,
      Complexes sum,
      Complexes plain,
      Complexes derived,
      Complexes plainDual,
      Complexes derivedDual,
      Minors y,
      int count) {
    Complexes term = work[0];
    math.product(term, zero, 1, derivedDual, y.y11, count);
    math.product(term, term, 1, dual.y22, plain, count);
    kernel.multiply(term, wave.root, wave.root, count);
    math.product(term, term, 1, dual.y11, derived, count);
    math.product(term, term, 1, plainDual, y.y22, count);
    math.weighted(sum, sum, -thickness, lanes.scale, term, count);
    math.weighted(slopes.thickness, slopes.thickness, -thickness, lanes.scale, term, count);
  }

  /** Runs {@link LayerKernel#cross} backwards, at a layer's base. */
  private void cross(Layers model, Lanes lanes, Recursion recursion, int j, int count) {
    Ascent layer = recursion.layers[j];
    Ascent next = recursion.layers[j + 1];
    Minors y = next.top;
    float[] kn = lanes.wavenumber;
    float r = (float) (model.density()[j + 1] / model.density()[j]);
    Complexes byRatio = work[0];
    Complexes t = work[1];
    Complexes a = work[2];
    Complexes c = work[3];
    Complexes byJump = work[4];
    Complexes by11 = work[5];
    Complexes byB = work[6];
    Complexes spare = work[7];

    math.product(spare, zero, 1, dual.y22, layer.base22, count);
    add(byP, byP, -1, spare, count);
    add(byS, byS, -1, spare, count);
    kernel.scale(dual.y11, layer.norm, 1, count);
    kernel.scale(dual.y12, layer.norm, r, count);
    kernel.scale(dual.y21, layer.norm, r, count);
    kernel.scale(dual.y22, layer.norm, 1, count);
    kernel.scale(dual.z, layer.norm, 1, count);
    math.product(byRatio, zero, 1, dual.y21, y.y21, count);
    math.product(spare, zero, 1, dual.y12, y.y12, count);
    add(byP, byP, -1, byRatio, count);
    add(byS, byS, -1, spare, count);
    add(byRatio, byRatio, 1, spare, count);

    Complex jump = recursion.jump(model, j);
    Arrays.fill(t.re(), 0, count, (float) jump.getReal());
    Arrays.fill(t.im(), 0, count, (float) jump.getImaginary());
    kernel.scale(t, lanes.reach, 1, count);
    math.weighted(a, y.z, 1, kn, y.y11, count);
    add(spare, y.z, 1, a, count);
    math.weighted(c, y.y22, -1, kn, spare, count); // The recursion's c is minus this.

    math.weighted(dual.z, dual.z, 1, kn, dual.y22, count);
    math.weighted(by11, dual.y11, -1, kn, dual.z, count);
    math.weighted(byB, dual.z, 1, kn, dual.y22, count);
    math.product(byB, byB, -1, t, by11, count);
    math.product(spare, zero, 1, t, c, count);
    add(spare, spare, 2 * r, a, count);
    math.product(byJump, zero, -1, by11, spare, count);
    math.product(byJump, byJump, 1, byB, c, count);
    kernel.scale(byJump, lanes.reach, (float) (2 / model.density()[j]), count);
    math.product(dual.y22, dual.y22, 1, t, byB, count);
    math.product(byB, byB, -1, t, by11, count);
    math.product(byRatio, byRatio, r, a, byB, count);
    math.product(byRatio, byRatio, 2 * r * r, y.y11, by11, count);
    math.weighted(spare, zero, -1, kn, dual.y22, count);
    add(a, spare, r, byB, count);
    add(dual.z, a, 1, spare, count);
    math.weighted(dual.y11, zero, 1, kn, a, count);
    add(dual.y11, dual.y11, r * r, by11, count);

    add(densityAbove, byRatio, next.rigidity, byJump, count);
    add(slopes.density, slopes.density, -1, densityAbove, count);
    add(vsAbove, zero, next.rigidity.multiply(2), byJump, count);
    add(slopes.vs, slopes.vs, layer.rigidity.multiply(-2), byJump, count);
  }

  /** Turns a derivative by ln root into one by ln velocity: times (w / v)^2 over root^2. */
  private void byVelocity(
      Complexes out,
      Complexes base,
      Complexes byRoot,
      Lanes lanes,
      Wave wave,
      Complex square,
      int count) {
    Complexes inverse = work[0];
    math.weighted(inverse, zero, 2, wave.half, wave.root, count);
    for (int k = 0; k < count; k++) {
      inverse.im()[k] = -inverse.im()[k];
    }
    kernel.multiply(byRoot, inverse, inverse, count);
    kernel.scale(byRoot, lanes.inverseSquare, 1, count);
    add(out, base, square, byRoot, count);
  }

  private void add(Complexes out, Complexes base, float factor, Complexes a, int count) {
    math.multiple(out, base, factor, 0, a, count);
  }

  private void add(Complexes out, Complexes base, Complex factor, Complexes a, int count) {
    math.multiple(out, base, (float) factor.getReal(), (float) factor.getImaginary(), a, count);
  }
}
