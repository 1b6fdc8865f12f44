package org.seisemble.engine.well;

/**
 * A smooth curve through the drift at checkshot levels: the mean of the Gaussian process d = a + b
 * t + w(u) + e. Here t is the sonic's time, b its bias, w a random walk on a clock u, and e the
 * picking error. The curve is a linear smoothing spline, straight between levels, and beyond them
 * it keeps the slope b.
 *
 * <p>A Kalman filter gives the marginal likelihood in one pass. The sizes of w and e are the most
 * probable on a grid, under log-normal priors that decide where there are few levels. One wild
 * level is taken for noise in all, and so smooths the whole curve.
 *
 * @param bias b
 * @param clocks u at each level
 * @param walk a + w at each level
 */
record DriftCurve(double bias, double[] clocks, double[] walk) {
  /** The usual picking error, in seconds of two-way time. */
  private static final double PICKING = 1.5e-3;

  /** How far the drift usually wanders from its trend in one second, in seconds. */
  private static final double WANDER = 5e-3;

  /** The prior deviation of the bias. */
  private static final double BIAS = 0.05;

  /** Fits the drifts at levels whose sonic times and clocks increase. */
  static DriftCurve fit(double[] times, double[] clocks, double[] drifts) {
    Filtered best = filter(times, clocks, drifts, PICKING, WANDER);
    double least = best.cost();
    for (double noise = -5; noise <= 3; noise += 0.25) {
      for (double wander = -3; wander <= 4; wander += 0.25) {
        Filtered next =
            filter(
                times,
                clocks,
                drifts,
                PICKING * StrictMath.exp(noise),
                WANDER * StrictMath.exp(wander));
        double cost = next.cost() + noise * noise + wander * wander;
        if (cost < least) {
          least = cost;
          best = next;
        }
      }
    }
    double[] walk = best.walk();
    for (int i = walk.length - 2; i >= 0; i--) {
      walk[i] += best.gains()[i] * (walk[i + 1] - walk[i]);
    }
    return new DriftCurve(best.bias(), clocks, walk);
  }

  /** Returns the drift at a sonic time and its clock. */
  double at(double time, double clock) {
    return bias * time + Resampling.held(clocks, walk, clock);
  }

  /**
   * One pass down the levels.
   *
   * @param cost twice the negative log of the marginal likelihood
   * @param gains the weights of the smoothing pass back up
   */
  private record Filtered(double cost, double bias, double[] walk, double[] gains) {}

  /** Filters the drifts and the times alike, so that the bias follows by least squares. */
  private static Filtered filter(
      double[] times, double[] clocks, double[] drifts, double noise, double wander) {
    double[] d = drifts.clone();
    double[] t = times.clone();
    double[] gains = new double[d.length];
    double variance = noise * noise;
    double dd = 0;
    double dt = 0;
    double tt = 1 / (BIAS * BIAS);
    for (int i = 1; i < d.length; i++) {
      double predicted = variance + wander * wander * (clocks[i] - clocks[i - 1]);
      double total = predicted + noise * noise;
      double newDrift = d[i] - d[i - 1];
      double newTime = t[i] - t[i - 1];
      dd += newDrift * newDrift / total + StrictMath.log(total);
      dt += newDrift * newTime / total;
      tt += newTime * newTime / total;
      d[i] = d[i - 1] + predicted / total * newDrift;
      t[i] = t[i - 1] + predicted / total * newTime;
      gains[i - 1] = variance / predicted;
      variance = predicted * noise * noise / total;
    }
    for (int i = 0; i < d.length; i++) {
      d[i] -= dt / tt * t[i];
    }
    return new Filtered(dd - dt * dt / tt + StrictMath.log(tt), dt / tt, d, gains);
  }
}
