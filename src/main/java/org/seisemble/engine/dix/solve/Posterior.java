package org.seisemble.engine.dix.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Traces;

/**
 * The posterior at one CMP. Sample i spans the times i to i + 1.
 *
 * @param model the centre of ln v, which is Gaussian
 * @param variance its variance
 * @param depthVariance the variance of the depth at each sample's top
 * @param used the picks that count, with the weights that they were left with
 * @param flags those that were left out or down-weighted
 * @param surprises for each possible pick, its distance in deviations from what the others predict
 * @param misses the same distances as shares of the velocity
 * @param bounded whether a velocity lies at a bound
 */
public record Posterior(
    double[] model,
    double[] variance,
    double[] depthVariance,
    RmsPicks used,
    List<Flag> flags,
    double[] surprises,
    double[] misses,
    boolean bounded) {
  /**
   * A doubtful pick.
   *
   * @param weight the share of its weight that it keeps; 0 for an impossible one
   */
  public record Flag(double time, double velocity, double weight) {}

  /** Returns the rows of {@link CmpProfile}. */
  public List<float[]> rows() {
    return Stream.of(model, variance, depthVariance).map(Traces::narrow).toList();
  }

  /** Returns this for a formula that takes other picks and knows no bounds. */
  Posterior withPicks(RmsPicks others, List<Flag> left) {
    return new Posterior(model, variance, depthVariance, others, left, surprises, misses, false);
  }

  /** Returns the depth at the top of each sample of ln v. */
  public static double[] depths(double[] model, double interval) {
    double[] depths = new double[model.length];
    for (int i = 1; i < depths.length; i++) {
      depths[i] = depths[i - 1] + Exponential.of(model[i - 1]) * interval / 2;
    }
    return depths;
  }

  /**
   * Returns this about another centre. The variances become that centre's expected squared errors.
   */
  Posterior about(double[] centre, double interval) {
    double[] own = depths(model, interval);
    double[] other = depths(centre, interval);
    double[] wider = new double[model.length];
    double[] deeper = new double[model.length];
    Arrays.setAll(wider, i -> variance[i] + (centre[i] - model[i]) * (centre[i] - model[i]));
    Arrays.setAll(deeper, i -> depthVariance[i] + (other[i] - own[i]) * (other[i] - own[i]));
    return new Posterior(centre, wider, deeper, used, flags, surprises, misses, bounded);
  }
}
