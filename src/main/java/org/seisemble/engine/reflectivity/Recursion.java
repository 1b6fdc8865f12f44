package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** Finds the response of the layers at one frequency. It is not safe to share between threads. */
final class Recursion {
  final Ascent[] layers;

  /** The last layer that the last call reached. */
  int deepest;

  private final LayerKernel kernel;
  private final double mostLoss;
  private final boolean keeps;
  private final Minors minors;
  private final Complexes ones;

  /** Prepares a recursion, which may keep each layer's terms for the adjoint. */
  Recursion(LayerKernel kernel, int count, int lanes, double mostLoss, boolean keeps) {
    this.kernel = kernel;
    this.mostLoss = mostLoss;
    this.keeps = keeps;
    Ascent shared = new Ascent(lanes);
    layers = new Ascent[count];
    Arrays.setAll(layers, j -> keeps ? new Ascent(lanes) : new Ascent(lanes, shared));
    minors = new Minors(lanes);
    ones = Complexes.of(lanes);
    Arrays.fill(ones.re(), 1);
  }

  /** Returns the scattered pressure at each wavenumber, valid until the next call. */
  Complexes respond(Layers model, Lanes lanes) {
    deepest = descend(model, lanes);
    for (int j = deepest; j > 0; j--) {
      Ascent layer = layers[j];
      int below = j == deepest ? 0 : layers[j + 1].count;
      if (j < deepest) {
        ascend(model, lanes, j, below);
      }
      minors.start(layer.p.root, layer.s.root, below, layer.count);
      if (keeps) {
        minors.copyTo(layer.top, layer.count);
      }
    }
    int count = layers[1].count;
    Complex seabed = layers[1].rigidity.multiply(2 / model.density()[1]);
    kernel.load(lanes, minors, (float) seabed.getReal(), (float) seabed.getImaginary(), count);
    kernel.scale(minors.y11, ones.re(), (float) model.density()[1], count);
    kernel.reverberate(minors, lanes.water, lanes.echo, count);
    kernel.multiply(minors.y11, lanes.ghosts, ones, count);
    return minors.y11;
  }

  /**
   * Finds each layer's waves, as deep as they could still come back. Returns the last layer
   * reached.
   */
  private int descend(Layers model, Lanes lanes) {
    double[] losses = lanes.losses.clone();
    int blocks = losses.length;
    for (int j = 1; ; j++) {
      Ascent layer = layers[j];
      layer.count = blocks * LayerKernel.BLOCK;
      Complex vp = model.p(j).multiply(model.dispersion(model.qp()[j], lanes.frequency));
      Complex vs = model.s(j).multiply(model.dispersion(model.qs()[j], lanes.frequency));
      layer.pSquare = vertical(lanes, vp, layer.p, layer.count);
      layer.sSquare = vertical(lanes, vs, layer.s, layer.count);
      layer.rigidity = layer.sSquare.reciprocal().multiply(model.density()[j]);
      if (j == model.count() - 1) {
        return j;
      }
      for (int b = 0, k = 0; b < blocks; b++, k += LayerKernel.BLOCK) {
        losses[b] +=
            2
                * (model.top()[j + 1] - model.top()[j])
                * lanes.scale[k]
                * Math.min(layer.p.root.re()[k], layer.s.root.re()[k]);
      }
      while (blocks > 0 && losses[blocks - 1] > mostLoss) {
        blocks--;
      }
      if (blocks == 0) {
        return j;
      }
    }
  }

  private Complex vertical(Lanes lanes, Complex velocity, Wave wave, int count) {
    Complex own = lanes.frequency.divide(velocity);
    Complex square = own.multiply(own);
    kernel.vertical(lanes, (float) square.getReal(), (float) square.getImaginary(), wave, count);
    return square;
  }

  /** Returns the jump in rigidity at a layer's base, as the kernel takes it. */
  Complex jump(Layers model, int j) {
    return layers[j + 1].rigidity.subtract(layers[j].rigidity).multiply(2 / model.density()[j]);
  }

  private void ascend(Layers model, Lanes lanes, int j, int count) {
    Ascent layer = layers[j];
    float ratio = (float) (model.density()[j + 1] / model.density()[j]);
    Complex jump = jump(model, j);
    kernel.cross(lanes, minors, ratio, (float) jump.getReal(), (float) jump.getImaginary(), count);
    kernel.measure(minors, layer.norm, count);
    kernel.scale(minors.y11, layer.norm, 1, count);
    kernel.scale(minors.y12, layer.norm, ratio, count);
    kernel.scale(minors.y21, layer.norm, ratio, count);
    kernel.scale(minors.y22, layer.norm, 1, count);
    kernel.scale(minors.z, layer.norm, 1, count);
    if (keeps) {
      minors.y22.copyTo(layer.base22, count);
    }
    float thickness = (float) (model.top()[j + 1] - model.top()[j]);
    propagate(lanes, layer.p, thickness, layer.pDecay, layer.pFactor, count);
    kernel.carry(layer.p.root, layer.pFactor, minors.y11, minors.y21, count);
    kernel.carry(layer.p.root, layer.pFactor, minors.y12, minors.y22, count);
    propagate(lanes, layer.s, thickness, layer.sDecay, layer.sFactor, count);
    kernel.carry(layer.s.root, layer.sFactor, minors.y11, minors.y12, count);
    kernel.carry(layer.s.root, layer.sFactor, minors.y21, minors.y22, count);
    kernel.multiply(minors.z, layer.pDecay, layer.sDecay, count);
  }

  private void propagate(
      Lanes lanes, Wave wave, float thickness, Complexes decay, Complexes factor, int count) {
    kernel.decay(lanes, wave, thickness, decay, count);
    kernel.turn(lanes, wave, thickness, decay, count);
    kernel.factor(wave, decay, factor, count);
  }
}
