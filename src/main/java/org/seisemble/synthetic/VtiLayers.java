package org.seisemble.synthetic;

import java.util.function.IntToDoubleFunction;

/**
 * Flat acoustic layers with a vertical axis of symmetry, and the rays through them.
 *
 * <p>A ray of horizontal slowness p spends the intercept time tau = t sqrt(1 - a / (1 - 2 eta a))
 * in a layer of two-way vertical time t, where a = (p vnmo)^2. Its offset is x = -dtau/dp, and its
 * traveltime is tau + p x. Newton's method finds p to 0.1 m of offset; the time is stationary in p,
 * so it errs by less than a microsecond. There are no head waves.
 *
 * @param bases the two-way vertical time of each layer's base, in seconds
 * @param vertical each layer's vertical velocity in m/s
 * @param nmo each layer's NMO velocity, the vertical one times sqrt(1 + 2 delta)
 * @param eta each layer's anellipticity, 0 or more
 */
public record VtiLayers(double[] bases, double[] vertical, double[] nmo, double[] eta) {
  private static final double TOLERANCE = 0.1;
  private static final int MOST_STEPS = 100;

  /**
   * One reflected ray.
   *
   * @param time its traveltime in seconds
   * @param slowness its horizontal slowness in s/m
   */
  public record Ray(double time, double slowness) {}

  /** Returns the number of layers. */
  public int count() {
    return bases.length;
  }

  /** Returns the two-way vertical time through a layer. */
  public double duration(int layer) {
    return bases[layer] - (layer == 0 ? 0 : bases[layer - 1]);
  }

  /** Returns the depth in metres at a two-way vertical time. The last layer has no end. */
  public double depth(double time) {
    return integral(time, layer -> vertical[layer]) / 2;
  }

  /** Returns the rms of the NMO velocities down to a time, which short offsets measure. */
  public double rmsVelocity(double time) {
    return time > 0 ? Math.sqrt(integral(time, layer -> nmo[layer] * nmo[layer]) / time) : nmo[0];
  }

  private double integral(double time, IntToDoubleFunction value) {
    double sum = 0;
    double top = 0;
    for (int layer = 0; layer < count() && top < time; layer++) {
      double base = layer == count() - 1 ? time : Math.min(time, bases[layer]);
      sum += value.applyAsDouble(layer) * (base - top);
      top = base;
    }
    return sum;
  }

  /**
   * Returns the rays that a layer's base reflects to some offsets.
   *
   * @param bounces the extra round trips in the first layer: 0 for a primary
   */
  public Ray[] rays(int reflector, int bounces, double... offsets) {
    double[] times = new double[reflector + 1];
    double fastest = 0;
    double spread = 0;
    for (int layer = 0; layer <= reflector; layer++) {
      times[layer] = duration(layer) * (layer == 0 ? 1 + bounces : 1);
      fastest = Math.max(fastest, nmo[layer] * Math.sqrt(1 + 2 * eta[layer]));
      spread += times[layer] * nmo[layer] * nmo[layer];
    }
    Ray[] rays = new Ray[offsets.length];
    double tangentPerMetre = fastest / spread;
    for (int k = 0; k < offsets.length; k++) {
      double offset = Math.abs(offsets[k]);
      rays[k] = shoot(times, fastest, offset, tangentPerMetre * offset);
      if (offset > 0) {
        double sine = rays[k].slowness() * fastest;
        tangentPerMetre = sine / Math.sqrt(1 - sine * sine) / offset;
      }
    }
    return rays;
  }

  /**
   * The unknown is the tangent of the angle in the fastest layer: offset is nearly linear in it.
   */
  private Ray shoot(double[] times, double fastest, double offset, double guess) {
    double tangent = guess;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      double cosine = 1 / Math.sqrt(1 + tangent * tangent);
      double p = tangent * cosine / fastest;
      double tau = 0;
      double reach = 0;
      double slope = 0;
      for (int layer = 0; layer < times.length; layer++) {
        double square = nmo[layer] * nmo[layer];
        double a = p * p * square;
        double below = 1 - 2 * eta[layer] * a;
        double above = below - a;
        double inverse = 1 / (above * below);
        double intercept = times[layer] * above * Math.sqrt(inverse);
        double perSlowness = intercept * square * inverse;
        tau += intercept;
        reach += perSlowness * p;
        slope +=
            perSlowness
                * (1 + a * inverse * (6 * eta[layer] * above + (1 + 2 * eta[layer]) * below));
      }
      if (Math.abs(reach - offset) < TOLERANCE) {
        return new Ray(tau + p * offset, p);
      }
      if (reach < offset) {
        low = tangent;
      } else {
        high = tangent;
      }
      double next = tangent + (offset - reach) * fastest / (slope * cosine * cosine * cosine);
      tangent = next > low && next < high ? next : (low + high) / 2;
    }
    throw new IllegalStateException("no ray reaches an offset of " + offset + " m");
  }
}
