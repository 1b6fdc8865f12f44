package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.HeldBackScore;
import org.seisemble.stats.Moments;
import org.seisemble.stats.Quantiles;
import org.seisemble.stats.Statistic;

/**
 * A gather's posterior: its {@link DataFit}, and the statistics of vp in each layer under the
 * water.
 *
 * @param noise the deviation of the noise in the last cycle, in the data's units
 */
public record VelocityProfile(
    double misfit,
    double explained,
    double trusted,
    double noise,
    double[] mean,
    double[] std,
    double[] p025,
    double[] p10,
    double[] p50,
    double[] p90,
    double[] p975) {
  /** Sums up members of ln vp. */
  public static VelocityProfile of(double[][] members, DataFit fit, double noise) {
    float[][] layers = new float[members[0].length][];
    Arrays.setAll(
        layers,
        i ->
            Traces.narrow(
                Arrays.stream(members).mapToDouble(m -> StrictMath.exp(m[i])).sorted().toArray()));
    DoubleFunction<double[]> quantile =
        p -> Arrays.stream(layers).mapToDouble(vp -> Quantiles.of(vp, p)).toArray();
    return new VelocityProfile(
        fit.misfit(),
        fit.explained(),
        fit.trusted(),
        noise,
        Arrays.stream(layers).mapToDouble(Statistic.MEAN::of).toArray(),
        Arrays.stream(layers).mapToDouble(Statistic.DEVIATION::of).toArray(),
        quantile.apply(0.025),
        quantile.apply(0.1),
        quantile.apply(0.5),
        quantile.apply(0.9),
        quantile.apply(0.975));
  }

  /**
   * Scores the layers that a well reaches against its vp at their middles, by rms errors. The plain
   * answer is the prior's mean. With a correlation r between neighbouring layers' errors, in units
   * of their deviations, n layers count as n (1 - r) / (1 + r) independent ones, and at most as n.
   */
  public Optional<HeldBackScore> score(Layers prior, Layers well) {
    double[] top = prior.top();
    Moments inside = new Moments();
    Moments error = new Moments();
    Moments priorError = new Moments();
    double squares = 0;
    double products = 0;
    double above = 0;
    for (int j = 1; j < top.length; j++) {
      if (top[j] >= well.top()[1] && top[j] <= well.top()[well.count() - 1]) {
        double vp = well.vp()[well.at(j + 1 < top.length ? (top[j] + top[j + 1]) / 2 : top[j])];
        inside.add(vp >= p10[j - 1] && vp <= p90[j - 1] ? 1 : 0);
        error.add(mean[j - 1] - vp);
        priorError.add(prior.vp()[j] - vp);
        double miss = (mean[j - 1] - vp) / std[j - 1];
        squares += miss * miss;
        products += miss * above;
        above = miss;
      }
    }
    long n = inside.count();
    double r = products > 0 && Double.isFinite(squares) ? products / squares : 0;
    double independent = Math.max(1, n * (1 - r) / (1 + r));
    double coverage = Math.rint(inside.mean() * n) / n;
    return n == 0
        ? Optional.empty()
        : Optional.of(new HeldBackScore(independent, coverage, error.rms(), priorError.rms()));
  }
}
