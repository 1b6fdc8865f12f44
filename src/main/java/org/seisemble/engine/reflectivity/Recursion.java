package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** Finds the response of the layers at one frequency. It is not safe to share between threads. */
final class Recursion {
  /** The minors are scaled back to 1 once they may have grown this much. */
  private static final double MOST_GROWTH = 1e12;

  /** A layer with a slight base grows them by less than this. */
  private static final double GROWTH = 16;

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
    Arrays.setAll(layers, j -> keeps ? new Ascent(lanes) : new Ascent(shared));
    minors = new Minors(lanes);
    ones = Complexes.of(lanes);
    Arrays.fill(ones.re(), 1);
  }

  /** Returns an impulse's scattered pressure at each wavenumber, valid until the next call. */
  Complexes respond(Moduli moduli, Lanes lanes) {
    Layers model = moduli.model();
    deepest = descend(moduli, lanes);
    double growth = 1;
    for (int j = deepest; j > 0; j--) {
      Ascent layer = layers[j];
      int below = j == deepest ? 0 : layers[j + 1].count;
      if (j < deepest) {
        growth *= cross(model, lanes, j, below);
        layer.scaled = growth > MOST_GROWTH || j == 1;
        growth = layer.scaled ? 1 : growth;
        ascend(layer, below);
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
  private int descend(Moduli moduli, Lanes lanes) {
    Layers model = moduli.model();
    Complex square = lanes.frequency.multiply(lanes.frequency);
    Complex inverse = square.reciprocal();
    double[] losses = lanes.losses.clone();
    int blocks = losses.length;
    for (int j = 1; ; j++) {
      Ascent layer = layers[j];
      layer.count = blocks * LayerKernel.BLOCK;
      Moduli.Rock rock = moduli.at(j, lanes.frequency);
      vertical(lanes, square.multiply(rock.pSlowness()), layer.p, layer.count);
      vertical(lanes, square.multiply(rock.sSlowness()), layer.s, layer.count);
      layer.rigidity = inverse.multiply(rock.rigidity());
      if (j == model.count() - 1) {
        return j;
      }
      double path = 2 * (model.top()[j + 1] - model.top()[j]);
      float[] p = layer.p.root.re();
      float[] s = layer.s.root.re();
      for (int b = 0, k = 0; b < blocks; b++, k += LayerKernel.BLOCK) {
        losses[b] += path * (lanes.scale[k] * Math.min(p[k], s[k]));
      }
      while (blocks > 0 && losses[blocks - 1] > mostLoss) {
        blocks--;
      }
      if (blocks == 0) {
        return j;
      }
    }
  }

  private void vertical(Lanes lanes, Complex square, Wave wave, int count) {
    wave.square = square;
    kernel.vertical(lanes, (float) square.getReal(), (float) square.getImaginary(), wave, count);
  }

  /** Crosses a layer's base, and returns a bound on the minors' growth there and in the layer. */
  private double cross(Layers model, Lanes lanes, int j, int count) {
    Ascent layer = layers[j];
    Complex below = layers[j + 1].rigidity;
    double factor = 2 / model.density()[j + 1];
    layer.base =
        new Interface(
            (float) (model.density()[j + 1] / model.density()[j]),
            (float) (factor * (below.getReal() - layer.rigidity.getReal())),
            (float) (factor * (below.getImaginary() - layer.rigidity.getImaginary())));
    float thickness = (float) (model.top()[j + 1] - model.top()[j]);
    kernel.decay(lanes, layer.p, thickness, count);
    kernel.decay(lanes, layer.s, thickness, count);
    kernel.cross(lanes, minors, layer.base, count);
    kernel.multiply(minors.z, layer.p.decay, layer.s.decay, count);
    if (keeps) {
      minors.y22.copyTo(layer.base22, count);
    }
    double jump =
        1
            + lanes.reach[count - 1]
                * (Math.abs(layer.base.jumpRe()) + Math.abs(layer.base.jumpIm()));
    return GROWTH * jump * jump;
  }

  private void ascend(Ascent layer, int count) {
    if (layer.scaled) {
      kernel.measure(minors, layer.norm, count);
      minors.scale(kernel, layer.norm, count);
    }

    kernel.carry(layer.p, minors.y11, minors.y21, count);
    kernel.carry(layer.p, minors.y12, minors.y22, count);
    kernel.carry(layer.s, minors.y11, minors.y12, count);
    kernel.carry(layer.s, minors.y21, minors.y22, count);
  }
}
