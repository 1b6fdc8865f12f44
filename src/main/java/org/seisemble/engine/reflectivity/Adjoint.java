package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/**
 * The recursion run backwards. It carries the response's derivatives by the five minors from the
 * seabed down, and so finds those by every layer's properties for a few times the cost of the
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
  private final AdjointKernel back;
  private final Complexes zero;
  private final Complexes byJump;
  private final Slopes slopes;

  /** The derivatives by the minors. */
  final Minors dual;

  /** The shares of a layer's slopes that come from the interface above it. */
  final Complexes densityAbove;

  final Complexes vsAbove;

  Adjoint(LayerKernel kernel, AdjointKernel back, int lanes) {
    this.kernel = kernel;
    this.back = back;
    Supplier<Complexes> fresh = () -> Complexes.of(lanes);
    zero = fresh.get();
    byJump = fresh.get();
    slopes = new Slopes(fresh.get(), fresh.get(), fresh.get(), fresh.get());
    dual = new Minors(lanes);
    densityAbove = fresh.get();
    vsAbove = fresh.get();
  }

  /** Goes down from the seabed, where {@link WaterSlopes} has set the derivatives. */
  void descend(Layers model, Lanes lanes, Recursion recursion, Sink sink) {
    for (int j = 1; j <= recursion.deepest; j++) {
      Ascent layer = recursion.layers[j];
      boolean last = j == recursion.deepest;
      Ascent next = last ? layer : recursion.layers[j + 1];
      int below = last ? 0 : next.count;
      zero.copyTo(slopes.thickness, layer.count);
      phases(lanes, layer, 0, below, layer.count);
      if (!last) {
        phases(lanes, layer, (float) (model.top()[j + 1] - model.top()[j]), 0, below);
        propagate(layer, below);
      }
      velocities(lanes, layer, next, below);
      densityAbove.copyTo(slopes.density, layer.count);
      add(slopes.vs, slopes.vs, Complex.ONE, vsAbove, layer.count);
      if (!last) {
        cross(lanes, layer, next, 2 / model.density()[j + 1]);
      }
      sink.take(j, slopes, layer.count);
    }
  }

  private void phases(Lanes lanes, Ascent layer, float thickness, int from, int to) {
    Minors top = layer.top;
    back.phase(lanes, layer.p, thickness, dual, top, slopes.vp, slopes.thickness, from, to);
    back.phase(
        lanes,
        layer.s,
        thickness,
        dual.mirrored(),
        top.mirrored(),
        slopes.vs,
        slopes.thickness,
        from,
        to);
  }

  private void propagate(Ascent layer, int count) {
    kernel.carry(layer.p, dual.y21, dual.y11, count);
    kernel.carry(layer.p, dual.y22, dual.y12, count);
    kernel.carry(layer.s, dual.y12, dual.y11, count);
    kernel.carry(layer.s, dual.y22, dual.y21, count);
    kernel.multiply(dual.z, layer.p.decay, layer.s.decay, count);
    if (layer.scaled) {
      dual.scale(kernel, layer.norm, count);
    }
  }

  /** The lanes that go no further have no base, and their duals are spent. */
  private void velocities(Lanes lanes, Ascent layer, Ascent next, int below) {
    for (Complexes spent : new Complexes[] {dual.y12, dual.y21, dual.y22}) {
      Arrays.fill(spent.re(), below, layer.count, 0);
      Arrays.fill(spent.im(), below, layer.count, 0);
    }
    Minors base = next.top.with22(layer.base22);
    velocity(lanes, layer.p, dual, base, slopes.vp, layer.count);
    velocity(lanes, layer.s, dual.mirrored(), base.mirrored(), slopes.vs, layer.count);
  }

  private void velocity(
      Lanes lanes, Wave wave, Minors by, Minors base, Complexes slope, int count) {
    back.velocity(
        lanes,
        wave,
        (float) wave.square.getReal(),
        (float) wave.square.getImaginary(),
        by,
        base,
        slope,
        count);
  }

  /** Crosses a layer's base, whose jump is some factor times that in rigidity. */
  private void cross(Lanes lanes, Ascent layer, Ascent next, double factor) {
    int count = next.count;
    back.slopes(lanes, dual, next.top, layer.base, densityAbove, byJump, count);
    back.cross(lanes, dual, layer.base, count);
    add(densityAbove, densityAbove, layer.rigidity.multiply(factor), byJump, count);
    add(slopes.density, slopes.density, Complex.ONE.negate(), densityAbove, count);
    add(vsAbove, zero, next.rigidity.multiply(2 * factor), byJump, count);
    add(slopes.vs, slopes.vs, layer.rigidity.multiply(-2 * factor), byJump, count);
  }

  /** Finds base + factor a. */
  void add(Complexes out, Complexes base, Complex factor, Complexes a, int count) {
    back.multiple(out, base, (float) factor.getReal(), (float) factor.getImaginary(), a, count);
  }
}
