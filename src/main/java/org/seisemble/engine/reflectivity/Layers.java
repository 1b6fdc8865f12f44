package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.seisemble.core.Axis;

/**
 * Water over flat elastic layers. The first row is the water, and the last a half-space. A Q of 0
 * means no loss.
 *
 * @param top each layer's top, rising from 0
 * @param causalHertz the frequency at which the velocities hold under causal Q; 0 for v (1 + i /
 *     2Q) at all
 */
public record Layers(
    double[] top,
    double[] vp,
    double[] vs,
    double[] density,
    double[] qp,
    double[] qs,
    double causalHertz) {
  /** A layer with no rigidity under the seabed is given this share of its vp. */
  private static final double SOFTEST = 0.005;

  public int count() {
    return top.length;
  }

  /** Returns the layer that holds a depth. */
  public int at(double depth) {
    return (int) Arrays.stream(top).filter(z -> z <= depth).count() - 1;
  }

  /** Returns the first layers, of which the last becomes the half-space. */
  public Layers first(int count) {
    return new Layers(
        Arrays.copyOf(top, count),
        Arrays.copyOf(vp, count),
        Arrays.copyOf(vs, count),
        Arrays.copyOf(density, count),
        Arrays.copyOf(qp, count),
        Arrays.copyOf(qs, count),
        causalHertz);
  }

  /**
   * Returns how many layers a vertical P wave enters and can leave within a two-way time; at least
   * 2.
   */
  public int within(double time) {
    int count = 2;
    for (double used = 2 * top[1] / vp[0]; count < count(); count++) {
      used += 2 * (top[count] - top[count - 1]) / vp[count - 1];
      if (used > time) {
        break;
      }
    }
    return count;
  }

  /** Returns the time of the P reflection from a layer's top, by ray tracing. */
  public double reflectionTime(int layer, double offset) {
    double low = 0;
    double high = 1 / Arrays.stream(vp, 0, layer).max().orElseThrow();
    double intercept = 0;
    for (int halving = 0; halving < 24; halving++) {
      double slowness = (low + high) / 2;
      double distance = 0;
      intercept = 0;
      for (int j = 0; j < layer; j++) {
        double vertical = Math.sqrt(1 / (vp[j] * vp[j]) - slowness * slowness);
        distance += 2 * (top[j + 1] - top[j]) * slowness / vertical;
        intercept += 2 * (top[j + 1] - top[j]) * vertical;
      }
      low = distance < offset ? slowness : low;
      high = distance < offset ? high : slowness;
    }
    return intercept + low * offset;
  }

  Complex p(int layer) {
    return lossy(vp[layer], qp[layer]);
  }

  Complex s(int layer) {
    return lossy(Math.max(vs[layer], SOFTEST * vp[layer]), qs[layer]);
  }

  private Complex lossy(double velocity, double q) {
    return new Complex(velocity, q > 0 && causalHertz == 0 ? velocity / (2 * q) : 0);
  }

  /** Returns the factor on a velocity under Kjartansson's constant Q, or else 1. */
  Complex dispersion(double q, Complex frequency) {
    return q > 0 && causalHertz > 0
        ? frequency
            .multiply(Complex.I)
            .divide(2 * Math.PI * causalHertz)
            .pow(StrictMath.atan(1 / q) / Math.PI)
        : Complex.ONE;
  }

  /** Returns the derivative of a complex velocity's logarithm by that of 1 / Q. */
  Complex byLoss(double q, Complex frequency) {
    if (q <= 0) {
      return Complex.ZERO;
    }
    return causalHertz > 0
        ? frequency
            .multiply(Complex.I)
            .divide(2 * Math.PI * causalHertz)
            .log()
            .multiply(q / (1 + q * q) / Math.PI)
        : Complex.I.divide(new Complex(2 * q, 1));
  }

  /** Returns the vertical two-way time of each layer's top. */
  public double[] times() {
    double[] times = new double[count()];
    for (int j = 1; j < count(); j++) {
      times[j] = times[j - 1] + 2 * (top[j] - top[j - 1]) / vp[j - 1];
    }
    return times;
  }

  /** Returns the vertical two-way time to a depth. */
  public double time(double depth) {
    int layer = Math.max(0, at(depth));
    return times()[layer] + 2 * (depth - top[layer]) / vp[layer];
  }

  /** Returns where the half-space ends for a report: it is as thick as the layer above it. */
  public double base() {
    return 2 * top[count() - 1] - top[count() - 2];
  }

  /** Returns the velocity that keeps the time of each of some other layers, under the seabed. */
  public double[] averaged(Layers other) {
    double[] velocities = new double[other.count() - 1];
    for (int j = 1; j < other.count(); j++) {
      double from = Math.max(top[1], j == 1 ? 0 : other.top[j]);
      double to = Math.max(from + 1, j + 1 < other.count() ? other.top[j + 1] : other.base());
      velocities[j - 1] = 2 * (to - from) / (time(to) - time(from));
    }
    return velocities;
  }

  /** Returns the rms velocity down to each of some vertical two-way times. */
  public double[] rms(Axis axis) {
    double[] times = times();
    double[] rms = new double[axis.count()];
    double above = 0;
    for (int i = 0, j = 0; i < rms.length; i++) {
      for (; j + 1 < count() && times[j + 1] <= axis.at(i); j++) {
        above += vp[j] * vp[j] * (times[j + 1] - times[j]);
      }
      rms[i] =
          j == 0
              ? vp[0]
              : Math.sqrt((above + vp[j] * vp[j] * (axis.at(i) - times[j])) / axis.at(i));
    }
    return rms;
  }

  /** Returns these layers hung from a seabed at another depth. */
  public Layers under(double seabed) {
    double[] moved = Arrays.stream(top).map(z -> z == 0 ? 0 : z + seabed - top[1]).toArray();
    return new Layers(moved, vp, vs, density, qp, qs, causalHertz);
  }
}
