package org.seisemble.engine.moveout;

import java.util.Arrays;

/**
 * Reflection times from an earth's knots to some offsets, along rays that bend.
 *
 * <p>In a layer of vertical time t, a ray of slowness p gains the intercept t sqrt(A / B) and the
 * offset t p v^2 / sqrt(A B^3), where A = 1 - (1 + 2 eta) p^2 v^2 and B = 1 - 2 eta p^2 v^2. This
 * is Alkhalifah's acoustic approximation. Cubics with the right slopes join the rays of a fan.
 */
public final class Traveltimes {
  private static final int RAYS = 80;

  /** A ray is too near to its critical angle to trust where A falls below this. */
  private static final double GRAZING = 0.12;

  /**
   * An isotropic layer that all rays cross as well.
   *
   * @param span its two-way time; negative for rock that the rays do not cross after all
   * @param removed the time that has been taken off the traces
   */
  public record Slab(double span, double velocity, double removed) {
    public static final Slab NONE = new Slab(0, 1, 0);
  }

  final LayeredEarth earth;
  final double[] knots;
  final float[] offsets;

  /** As [knot][trace]. */
  final float[][] times;

  /** Each arrival's slowness, in steps of the fan. */
  final float[][] rays;

  /** How many of the traces the fan reaches from each knot. */
  final int[] reached;

  final double step;

  /** Each ray's slowness times its offset from the knot above, as [knot][ray]. */
  private final float[][] legs;

  /** Takes offsets in rising order. */
  public Traveltimes(LayeredEarth earth, float[] offsets, Slab slab) {
    this.earth = earth;
    this.offsets = offsets;
    knots = earth.knots();
    times = new float[knots.length][offsets.length];
    rays = new float[knots.length][offsets.length];
    legs = new float[knots.length][RAYS];
    reached = new int[knots.length];
    step = 1 / (RAYS * earth.velocities()[0]);
    double[] intercept = new double[RAYS];
    double[] offset = new double[RAYS];
    Arrays.fill(intercept, -slab.removed);
    int live =
        slab.span == 0
            ? RAYS
            : cross(slab.span, slab.velocity, 0, RAYS, intercept, offset, new float[RAYS]);
    for (int k = 0; k < knots.length; k++) {
      live =
          cross(
              knots[k] - (k == 0 ? 0 : knots[k - 1]),
              earth.velocities()[k / 2],
              earth.etas()[k / 2],
              live,
              intercept,
              offset,
              legs[k]);
      join(k, live, intercept, offset);
    }
  }

  /** Takes the rays through a layer, and returns how many of them pass. */
  private int cross(
      double span,
      double velocity,
      double eta,
      int live,
      double[] intercept,
      double[] offset,
      float[] leg) {
    for (int r = 0; r < live; r++) {
      double p = r * step;
      double square = p * p * velocity * velocity;
      double below = 1 - 2 * eta * square;
      double above = below - square;
      if (above < GRAZING) {
        return r;
      }
      double root = 1 / Math.sqrt(above * below);
      double gained = span * p * velocity * velocity * root / below;
      intercept[r] += span * above * root;
      offset[r] += gained;
      leg[r] = (float) (p * gained);
    }
    return live;
  }

  private void join(int knot, int live, double[] intercept, double[] offset) {
    int r = 0;
    for (int x = 0; x < offsets.length; x++) {
      while (r + 1 < live && offset[r + 1] <= offsets[x] && offset[r + 1] > offset[r]) {
        r++;
      }
      double time = intercept[r] + r * step * offsets[x];
      double share = 0;
      if (r + 1 < live && offset[r + 1] > offset[r]) {
        double width = offset[r + 1] - offset[r];
        double excess = intercept[r + 1] - intercept[r] + step * offset[r + 1];
        share = (offsets[x] - offset[r]) / width;
        time += share * share * (excess * (3 - 2 * share) + step * width * (share - 1));
        reached[knot] = x + 1;
      }
      times[knot][x] = (float) time;
      rays[knot][x] = (float) (r + share);
    }
  }

  public double time(int knot, int trace) {
    return times[knot][trace];
  }

  double slowness(int knot, int trace) {
    return step * rays[knot][trace];
  }

  /**
   * Returns the recorded time that passes in a unit of vertical time; NMO stretches by its inverse.
   */
  double compression(int knot, int trace) {
    int above = Math.max(0, knot - 1);
    int below = Math.min(knots.length - 1, knot + 1);
    return (times[below][trace] - times[above][trace]) / (knots[below] - knots[above]);
  }

  /**
   * Adds the derivatives of a weighted sum of one knot's times to two rows: by each layer's ln v,
   * and by its eta. By Fermat's principle they are those of the intercepts, -p x and -p x p^2 v^2.
   */
  public void addDerivatives(int knot, float[] weights, double[] byVelocity, double[] byEta) {
    double[] byRay = new double[RAYS + 1];
    int last = 0;
    for (int x = 0; x < weights.length; x++) {
      last = (int) rays[knot][x];
      double share = rays[knot][x] - last;
      byRay[last] += (1 - share) * weights[x];
      byRay[last + 1] += share * weights[x];
    }
    for (int k = 0; k <= knot; k++) {
      double plain = 0;
      double squared = 0;
      for (int r = 1; r < Math.min(RAYS, last + 2); r++) {
        plain += byRay[r] * legs[k][r];
        squared += byRay[r] * legs[k][r] * r * r;
      }
      double sine = step * earth.velocities()[k / 2];
      byVelocity[k / 2] -= plain;
      byEta[k / 2] -= squared * sine * sine;
    }
  }
}
