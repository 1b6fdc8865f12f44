package org.seisemble.engine.marine;

/**
 * A flat layer. A model lists them from the water, whose top is 0, down to a half-space.
 *
 * @param density in kg/m3
 * @param qp the quality factor of P waves; 0 for no loss
 * @param qs that of S waves
 */
public record Layer(double top, double vp, double vs, double density, double qp, double qs) {
  /** Checks that the values are those of a material. */
  public Layer {
    if (!(top >= 0 && vs >= 0 && vp > vs && density > 0 && qp >= 0 && qs >= 0)) {
      throw new IllegalArgumentException(
          "a layer needs vp above vs, a density, and nothing negative");
    }
  }
}
