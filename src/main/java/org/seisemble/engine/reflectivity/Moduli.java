package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** The layers' complex properties, with all found beforehand that frequency does not change. */
final class Moduli {
  /** One layer's squared slownesses, and its rigidity. */
  record Rock(Complex pSlowness, Complex sSlowness, Complex rigidity) {}

  private final Layers model;
  private final Rock[] rocks;

  Moduli(Layers model) {
    this.model = model;
    rocks = new Rock[model.count()];
    Arrays.setAll(rocks, j -> rock(square(model.p(j)), square(model.s(j)), model.density()[j]));
  }

  private static Rock rock(Complex p, Complex s, double density) {
    return new Rock(p.reciprocal(), s.reciprocal(), s.multiply(density));
  }

  private static Complex square(Complex value) {
    return value.multiply(value);
  }

  Layers model() {
    return model;
  }

  Rock at(int layer, Complex frequency) {
    Rock rock = rocks[layer];
    if (model.causalHertz() > 0) {
      Complex p = square(model.dispersion(model.qp()[layer], frequency));
      Complex s = square(model.dispersion(model.qs()[layer], frequency));
      return new Rock(
          rock.pSlowness.divide(p), rock.sSlowness.divide(s), rock.rigidity.multiply(s));
    }
    return rock;
  }
}
