package org.seisemble.engine.dix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.dix.solve.Bounds;
import org.seisemble.engine.dix.solve.Estimate;
import org.seisemble.engine.dix.solve.Evidence;
import org.seisemble.engine.dix.solve.Inverter;
import org.seisemble.engine.dix.solve.Prior;
import org.seisemble.engine.dix.solve.Sounding;
import org.seisemble.numeric.Exponential;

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
    prior =
        new Evidence(0, 0, 0, 0)
            .fit(neighbours.stream().map(DixInversion::sounding).toList(), Bounds.USUAL, interval);
  }

  /** Returns the picks' relative error. */
  public double pickError() {
    return prior.error();
  }

  /** Inverts one CMP, from time zero to its last pick. Velocities stay from 300 to 9000 m/s. */
  public Profile invert(Picks picks) {
    Sounding sounding = sounding(picks);
    Estimate estimate =
        new Inverter(
                new Axis(0, interval, (int) (sounding.lastTime() / interval + 1e-6) + 1),
                Bounds.USUAL,
                prior)
            .invert(sounding);
    int count = estimate.model().length;
    Profile profile =
        new Profile(
            new double[count],
            new double[count],
            Estimate.depths(estimate.model(), interval),
            new double[count]);
    for (int i = 0; i < count; i++) {
      profile.velocity[i] = Exponential.of(estimate.model()[i]);
      profile.velocityDeviation[i] =
          profile.velocity[i] * Math.sqrt(Math.abs(estimate.variance()[i]));
      profile.depthDeviation[i] = Math.sqrt(Math.abs(estimate.depthVariance()[i]));
    }
    return profile;
  }

  private static Sounding sounding(Picks picks) {
    double[] weights = new double[picks.times.length];
    Arrays.fill(weights, 1);
    return Sounding.of(picks.times, picks.velocities, weights);
  }
}
