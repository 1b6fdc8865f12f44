package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** The layers' complex properties, with all found beforehand that frequency does not change. */
final class Moduli {
  private final Layers model;
  private final Complex[] pSlowness;
  private final Complex[] sSlowness;
  private final Complex[] rigidity;

  Moduli(Layers model) {
    this.model = model;
    pSlowness = new Complex[model.count()];
    sSlowness = new Complex[model.count()];
    rigidity = new Complex[model.count()];
    Arrays.setAll(pSlowness, j -> square(model.p(j)).reciprocal());
    Arrays.setAll(sSlowness, j -> square(model.s(j)).reciprocal());
    Arrays.setAll(rigidity, j -> square(model.s(j)).multiply(model.density()[j]));
  }

  private static Complex square(Complex value) {
    return value.multiply(value);
  }

  Layers model() {
    return model;
  }

  /** Returns the square of a layer's P slowness. */
  Complex pSlowness(int layer, Complex frequency) {
    return dispersed(pSlowness[layer], model.qp()[layer], frequency);
  }

  Complex sSlowness(int layer, Complex frequency) {
    return dispersed(sSlowness[layer], model.qs()[layer], frequency);
  }

  Complex rigidity(int layer, Complex frequency) {
    return model.causalHertz() > 0
        ? rigidity[layer].multiply(square(model.dispersion(model.qs()[layer], frequency)))
        : rigidity[layer];
  }

  private Complex dispersed(Complex slowness, double q, Complex frequency) {
    return model.causalHertz() > 0
        ? slowness.divide(square(model.dispersion(q, frequency)))
        : slowness;
  }
}
