package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Finds the response of the layers at one frequency. It is not safe to share between threads. */
final class Recursion {
  private final LayerKernel kernel;
  private final double mostLoss;
  private final Wave[] p;
  private final Wave[] s;

  /** How many lanes reach each layer. */
  private final int[] counts;

  /** Each layer's rigidity over the frequency squared. */
  private final Complex[] rigidity;

  private final Minors minors;
  private final Complexes pDecay;
  private final Complexes sDecay;
  private final Complexes factor;
  private final Complexes ones;
  private final float[] norm;

  Recursion(LayerKernel kernel, int layers, int lanes, double mostLoss) {
    this.kernel = kernel;
    this.mostLoss = mostLoss;
    p = Stream.generate(() -> new Wave(lanes)).limit(layers).toArray(Wave[]::new);
    s = Stream.generate(() -> new Wave(lanes)).limit(layers).toArray(Wave[]::new);
    counts = new int[layers + 1];
    rigidity = new Complex[layers];
    minors = new Minors(lanes);
    pDecay = Complexes.of(lanes);
    sDecay = Complexes.of(lanes);
    factor = Complexes.of(lanes);
    ones = Complexes.of(lanes);
    Arrays.fill(ones.re(), 1);
    norm = new float[lanes];
  }

  /** Returns the scattered pressure at each wavenumber, valid until the next call. */
  Complexes respond(Layers model, Lanes lanes) {
    int deepest = descend(model, lanes);
    minors.start(p[deepest].root, s[deepest].root, 0, counts[deepest]);
    for (int j = deepest - 1; j > 0; j--) {
      ascend(model, lanes, j, counts[j + 1]);
      minors.start(p[j].root, s[j].root, counts[j + 1], counts[j]);
    }
    int count = counts[1];
    Complex seabed = rigidity[1].multiply(2 / model.density()[1]);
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
      counts[j] = blocks * LayerKernel.BLOCK;
      vertical(
          lanes,
          model.p(j).multiply(model.dispersion(model.qp()[j], lanes.frequency)),
          p[j],
          counts[j]);
      rigidity[j] =
          vertical(
                  lanes,
                  model.s(j).multiply(model.dispersion(model.qs()[j], lanes.frequency)),
                  s[j],
                  counts[j])
              .reciprocal()
              .multiply(model.density()[j]);
      if (j == model.count() - 1) {
        return j;
      }
      for (int b = 0, k = 0; b < blocks; b++, k += LayerKernel.BLOCK) {
        losses[b] +=
            2
                * (model.top()[j + 1] - model.top()[j])
                * lanes.scale[k]
                * Math.min(p[j].root.re()[k], s[j].root.re()[k]);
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

  private void ascend(Layers model, Lanes lanes, int j, int count) {
    float ratio = (float) (model.density()[j + 1] / model.density()[j]);
    Complex jump = rigidity[j + 1].subtract(rigidity[j]).multiply(2 / model.density()[j]);
    kernel.cross(lanes, minors, ratio, (float) jump.getReal(), (float) jump.getImaginary(), count);
    kernel.measure(minors, norm, count);
    kernel.scale(minors.y11, norm, 1, count);
    kernel.scale(minors.y12, norm, ratio, count);
    kernel.scale(minors.y21, norm, ratio, count);
    kernel.scale(minors.y22, norm, 1, count);
    kernel.scale(minors.z, norm, 1, count);
    float thickness = (float) (model.top()[j + 1] - model.top()[j]);
    propagate(lanes, p[j], thickness, pDecay, count);
    kernel.carry(p[j].root, factor, minors.y11, minors.y21, count);
    kernel.carry(p[j].root, factor, minors.y12, minors.y22, count);
    propagate(lanes, s[j], thickness, sDecay, count);
    kernel.carry(s[j].root, factor, minors.y11, minors.y12, count);
    kernel.carry(s[j].root, factor, minors.y21, minors.y22, count);
    kernel.multiply(minors.z, pDecay, sDecay, count);
  }

  private void propagate(Lanes lanes, Wave wave, float thickness, Complexes decay, int count) {
    kernel.decay(lanes, wave, thickness, decay, count);
    kernel.turn(lanes, wave, thickness, decay, count);
    kernel.factor(wave, decay, factor, count);
  }
}
