package org.seisemble.engine.moveout;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Flat layers with vertical transverse isotropy, as moveout sees them.
 *
 * @param bases the vertical two-way time of each layer's base
 * @param velocities each layer's NMO velocity
 * @param etas Alkhalifah and Tsvankin's anellipticity
 */
public record LayeredEarth(double[] bases, double[] velocities, double[] etas) {
  /** A thick top layer is water, where only the onset of the seabed's wavelet matters. */
  private static final double LEAD = 0.04;

  public int count() {
    return bases.length;
  }

  public double top(int layer) {
    return layer == 0 ? 0 : bases[layer - 1];
  }

  /** Returns the times at which rays are traced: the middle and the base of each layer. */
  public double[] knots() {
    double[] knots = new double[2 * count()];
    Arrays.setAll(knots, k -> k % 2 == 1 ? bases[k / 2] : (top(k / 2) + bases[k / 2]) / 2);
    knots[0] = Math.max(knots[0], bases[0] - LEAD);
    return knots;
  }

  /**
   * Returns the integral of a function of the layer from the surface to a time. The last goes on.
   */
  private double integral(double time, IntToDoubleFunction value) {
    double sum = 0;
    for (int j = 0; j < count() && top(j) < time; j++) {
      sum +=
          value.applyAsDouble(j) * ((j == count() - 1 ? time : Math.min(time, bases[j])) - top(j));
    }
    return sum;
  }

  /** Returns the NMO velocity of a short spread, which is the rms of the layers'. */
  public double rms(double time) {
    return time <= 0
        ? velocities[0]
        : Math.sqrt(integral(time, j -> velocities[j] * velocities[j]) / time);
  }

  /** Returns the effective eta of the layers above a time, which includes the bending of rays. */
  public double effectiveEta(double time) {
    double square = rms(time) * rms(time);
    double fourth =
        integral(
            time,
            j -> velocities[j] * velocities[j] * velocities[j] * velocities[j] * (1 + 8 * etas[j]));
    return (fourth / (square * square * time) - 1) / 8;
  }

  /** Returns the velocity of the hyperbola that meets a time's reflection at an offset. */
  public double stacking(double time, double offset) {
    double square = rms(time) * rms(time);
    double eta = effectiveEta(time);
    double reach = Math.min(offset * offset, time * time * square);
    return Math.sqrt(
        square / (1 - 2 * eta * reach / (time * time * square + (1 + 2 * eta) * reach)));
  }

  public LayeredEarth with(double[] others) {
    return new LayeredEarth(bases, others, etas);
  }

  public LayeredEarth scaled(double factor) {
    return with(Arrays.stream(velocities).map(velocity -> factor * velocity).toArray());
  }

  /** Returns this with one eta from some layer down. */
  public LayeredEarth withEta(double eta, int from) {
    double[] others = new double[count()];
    Arrays.fill(others, from, others.length, eta);
    return new LayeredEarth(bases, velocities, others);
  }
}
