package org.seisemble.engine.dix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.dix.solve.Bounds;
import org.seisemble.engine.dix.solve.CmpInverter;
import org.seisemble.engine.dix.solve.Posterior;
import org.seisemble.engine.dix.solve.Prior;
import org.seisemble.engine.dix.solve.PriorSearch;
import org.seisemble.engine.dix.solve.RmsPicks;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Traces;

/**
 * Interval velocities with error bars from rms picks, one CMP at a time. The regularisation and the
 * pick error come from the marginal likelihood of some neighbouring CMPs.
 */
public final class DixInversion {
  /**
   * One CMP's rms velocities at rising two-way times. Samples of an interpolated curve are
   * recognised as such.
   */
  public record Picks(double[] times, double[] velocities) {
    /** Checks the order and the signs. */
    public Picks {
      if (times.length == 0
          || times.length != velocities.length
          || !IntStream.range(0, times.length)
              .allMatch(
                  j -> velocities[j] > 0 && (j == 0 ? times[0] >= 0 : times[j] > times[j - 1]))) {
        throw new IllegalArgumentException(
            "give a velocity above zero for each of some rising times");
      }
    }
  }

  /** The posterior. Sample i is the velocity from time i to time i + 1, and the depth at time i. */
  public record Profile(
      double[] velocity, double[] velocityDeviation, double[] depth, double[] depthDeviation) {}

  private final Prior prior;
  private final double interval;

  /** Fits the regularisation to some CMPs, for results at a sample interval. */
  public DixInversion(List<Picks> neighbours, double interval) {
    if (neighbours.isEmpty() || !(interval > 0)) {
      throw new IllegalArgumentException("give at least one CMP, and an interval above zero");
    }
    this.interval = interval;
    List<RmsPicks> pool = neighbours.stream().map(DixInversion::unweighted).toList();
    prior = new PriorSearch(0, 0, 0, 0).fit(pool, Bounds.USUAL, interval);
  }

  /** Returns the picks' relative error. */
  public double pickError() {
    return prior.error();
  }

  /** Inverts one CMP, from time zero to its last pick. Velocities stay from 300 to 9000 m/s. */
  public Profile invert(Picks picks) {
    RmsPicks own = unweighted(picks);
    int count = (int) (own.lastTime() / interval + 1e-6) + 1;
    var posterior = new CmpInverter(new Axis(0, interval, count), Bounds.USUAL, prior).invert(own);
    double[] velocity = Arrays.stream(posterior.model()).map(Exponential::of).toArray();
    return new Profile(
        velocity,
        Traces.times(velocity, roots(posterior.variance())),
        Posterior.depths(posterior.model(), interval),
        roots(posterior.depthVariance()));
  }

  private static double[] roots(double[] variances) {
    return Arrays.stream(variances).map(variance -> Math.sqrt(Math.abs(variance))).toArray();
  }

  private static RmsPicks unweighted(Picks picks) {
    double[] weights = new double[picks.times.length];
    Arrays.fill(weights, 1);
    return RmsPicks.of(picks.times, picks.velocities, weights);
  }
}
