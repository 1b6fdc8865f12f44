package org.seisemble.engine.gibbs.block;

/**
 * How the logarithm of velocity or impedance varies about its trend.
 *
 * @param deviation its standard deviation
 * @param vertical its correlation from one sample to the next
 * @param lateral its correlation from one trace to the next, along the dip
 */
public record Texture(double deviation, double vertical, double lateral) {
  /** Checks the ranges. */
  public Texture {
    if (!(deviation > 0 && Math.abs(vertical) < 1 && Math.abs(lateral) < 1)) {
      throw new IllegalArgumentException(
          "not a texture: " + deviation + ", " + vertical + ", " + lateral);
    }
  }

  /**
   * Returns B x, where B turns a column with this texture into unit white noise. Where {@code
   * known} is NaN the result is 0, and the column starts afresh after it.
   */
  double[] whiten(double[] x, double[] known) {
    double start = 1 / deviation;
    double next = start / Math.sqrt(1 - vertical * vertical);
    double[] z = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      if (!Double.isNaN(known[i])) {
        z[i] = starts(known, i) ? start * x[i] : next * (x[i] - vertical * x[i - 1]);
      }
    }
    return z;
  }

  /** Returns the adjoint of {@link #whiten}. */
  double[] whitenAdjoint(double[] z, double[] known) {
    double start = 1 / deviation;
    double next = start / Math.sqrt(1 - vertical * vertical);
    double[] x = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      if (Double.isNaN(known[i])) {
        continue;
      }
      x[i] = (starts(known, i) ? start : next) * z[i];
      if (!starts(known, i)) {
        x[i - 1] -= vertical * x[i];
      }
    }
    return x;
  }

  /** Returns the power of B at a frequency, in radians a sample. */
  double whiteningPower(double frequency) {
    return (1 + vertical * vertical - 2 * vertical * StrictMath.cos(frequency))
        / ((1 - vertical * vertical) * deviation * deviation);
  }

  private static boolean starts(double[] known, int i) {
    return i == 0 || Double.isNaN(known[i - 1]);
  }
}
