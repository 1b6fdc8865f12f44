package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * The stack's power at any statics, and its first two derivatives by each trace's delay.
 *
 * @param powers what the pairs of each CMP add to the power
 * @param reward what the dip penalty's pairs add
 * @param pulls the first derivatives
 * @param bends minus the second derivatives
 * @param weights each trace's weight in a {@link LagSystem} that has about those derivatives; 0 for
 *     a trace with no partner
 */
public record StackPower(
    double[] powers, double reward, double[] pulls, double[] bends, double[] weights) {
  /** How many samples on each side an interpolation reads. */
  static final int REACH = 5;

  private static final int PHASES = 128;

  /** A sinc under a bell, and its two derivatives, as [phase][3 tap + order]. */
  private static final double[][] TAPS =
      IntStream.rangeClosed(0, PHASES).mapToObj(StackPower::taps).toArray(double[][]::new);

  /** No trace weighs less than this share of the usual one, since its own bend is noisy. */
  private static final double LEAST_WEIGHT = 0.3;

  /** Noise-free data are taken to time a trace to about this many samples. */
  private static final double FINEST = 0.03;

  private static double[] taps(int phase) {
    double step = 1e-3;
    double[] taps = new double[6 * REACH];
    for (int tap = 0; tap < 2 * REACH; tap++) {
      double x = (double) phase / PHASES + REACH - 1 - tap;
      taps[3 * tap] = bell(x);
      taps[3 * tap + 1] = (bell(x + step) - bell(x - step)) / (2 * step);
      taps[3 * tap + 2] = (bell(x + step) - 2 * bell(x) + bell(x - step)) / (step * step);
    }
    return taps;
  }

  private static double bell(double x) {
    return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x) * StrictMath.exp(-x * x / 5);
  }

  /** Interpolates the tables. */
  public static StackPower of(Correlations tables, double[] statics) {
    Spread spread = tables.spread;
    Pairs pairs = tables.pairs;
    double[] delays = spread.delays(statics);
    double[] powers = new double[spread.cmps()];
    double[] pulls = new double[delays.length];
    double[] bends = new double[delays.length];
    double[] partners = new double[delays.length];
    Moments usual = new Moments();
    double reward = 0;
    double[] at = new double[3];
    for (int p = 0, cmp = 0; p < pairs.count(); p++) {
      int first = pairs.first()[p];
      int second = pairs.second()[p];
      interpolate(tables, p, delays[second] - delays[first], at);
      if (p >= pairs.inside()) {
        reward += at[0];
      } else if (at[2] != 0) {
        while (first >= spread.starts()[cmp + 1]) {
          cmp++;
        }
        powers[cmp] += at[0];
        pulls[second] += at[1];
        pulls[first] -= at[1];
        bends[second] -= at[2];
        bends[first] -= at[2];
        partners[second]++;
        partners[first]++;
        usual.add(Math.abs(at[2]));
      }
    }
    double[] weights = new double[delays.length];
    Arrays.setAll(
        weights,
        t ->
            partners[t] == 0
                ? 0
                : (partners[t] + 1)
                    * Math.max(bends[t] / partners[t], LEAST_WEIGHT * usual.mean()));
    return new StackPower(powers, reward, pulls, bends, weights);
  }

  /** Finds a pair's power and its two derivatives at a lag; zeros beyond its table. */
  static void interpolate(Correlations tables, int pair, double lag, double[] out) {
    double value = 0;
    double slope = 0;
    double bend = 0;
    if (Math.abs(lag) < tables.search.half() - REACH) {
      int whole = (int) Math.floor(lag);
      double[] taps = TAPS[(int) ((lag - whole) * PHASES + 0.5)];
      int start = tables.centre(pair) + whole - REACH + 1;
      for (int tap = 0; tap < 2 * REACH; tap++) {
        double sample = tables.values[start + tap];
        value += sample * taps[3 * tap];
        slope += sample * taps[3 * tap + 1];
        bend += sample * taps[3 * tap + 2];
      }
    }
    out[0] = value;
    out[1] = slope;
    out[2] = bend;
  }

  /** Returns what is maximised. */
  public double objective() {
    return Arrays.stream(powers).sum() + reward;
  }

  /** Returns the delay that each trace would choose for itself, within a sample of its own. */
  public double[] wishes(double[] delays) {
    double[] wishes = new double[delays.length];
    Arrays.setAll(
        wishes,
        t -> delays[t] + (weights[t] > 0 ? Math.max(-1, Math.min(1, pulls[t] / weights[t])) : 0));
    return wishes;
  }

  /**
   * Returns the temperature at which exp(power / T) is a posterior: for a likelihood, the variance
   * of the pulls equals their mean bend. So whatever scatters the traces' times is allowed for.
   */
  public double temperature(Spread spread) {
    long free =
        Arrays.stream(weights).filter(w -> w > 0).count()
            - Arrays.stream(powers).filter(p -> p != 0).count();
    double weight = Arrays.stream(weights).filter(w -> w > 0).average().orElse(1);
    double bend = Math.max(Arrays.stream(bends).sum(), LEAST_WEIGHT * Arrays.stream(weights).sum());
    double fitted = Math.min(0.75, (double) spread.stations() / Math.max(1, free));
    return Math.max(
        FINEST * FINEST * weight, bend > 0 ? Traces.dot(pulls, pulls) / bend / (1 - fitted) : 0);
  }
}
