package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.HeldBackScore;
import org.seisemble.stats.Moments;
import org.seisemble.stats.Quantiles;
import org.seisemble.stats.Statistic;

/**
 * A gather's posterior: the statistics of vp in each of the job's layers under the water.
 *
 * @param trusted the depth down to which it can be trusted; infinite where it can throughout
 * @param seabed the water's mean depth
 * @param time the mean vertical two-way time to each layer's top
 */
public record VelocityProfile(
    Quality quality,
    double trusted,
    double seabed,
    double[] time,
    double[] timeStd,
    double[] mean,
    double[] std,
    double[] p025,
    double[] p10,
    double[] p50,
    double[] p90,
    double[] p975) {
  /**
   * How the data are fitted.
   *
   * @param misfit the rms residual over the noise
   * @param explained the share of the data's energy that is explained
   * @param noise the noise's deviation, in the data's units
   */
  public record Quality(double misfit, double explained, double noise) {}

  /**
   * Returns one earth as a member: its water's depth, and then for each of the job's layers the
   * time of its top and the velocity that keeps its time.
   */
  public static float[] row(Layers earth, Layers report) {
    double[] vp = earth.averaged(report);
    float[] row = new float[1 + 2 * vp.length];
    row[0] = (float) earth.top()[1];
    for (int j = 0; j < vp.length; j++) {
      row[1 + 2 * j] =
          (float)
              earth.time(j == 0 ? earth.top()[1] : Math.max(earth.top()[1], report.top()[j + 1]));
      row[2 + 2 * j] = (float) vp[j];
    }
    return row;
  }

  /** Sums up members, each a {@link #row}. */
  public static VelocityProfile of(float[][] rows, Quality quality, double trusted) {
    IntFunction<float[]> column =
        k -> Traces.narrow(Arrays.stream(rows).mapToDouble(row -> row[k]).sorted().toArray());
    int count = rows[0].length / 2;
    List<float[]> times = IntStream.range(0, count).mapToObj(j -> column.apply(1 + 2 * j)).toList();
    List<float[]> layers =
        IntStream.range(0, count).mapToObj(j -> column.apply(2 + 2 * j)).toList();
    DoubleFunction<double[]> quantile =
        p -> layers.stream().mapToDouble(vp -> Quantiles.of(vp, p)).toArray();
    return new VelocityProfile(
        quality,
        trusted,
        Statistic.MEAN.of(column.apply(0)),
        times.stream().mapToDouble(Statistic.MEAN::of).toArray(),
        times.stream().mapToDouble(Statistic.DEVIATION::of).toArray(),
        layers.stream().mapToDouble(Statistic.MEAN::of).toArray(),
        layers.stream().mapToDouble(Statistic.DEVIATION::of).toArray(),
        quantile.apply(0.025),
        quantile.apply(0.1),
        quantile.apply(0.5),
        quantile.apply(0.9),
        quantile.apply(0.975));
  }

  /** Returns this posterior moved to other means, with its spread as it is. */
  public VelocityProfile movedTo(double[] means) {
    UnaryOperator<double[]> moved = values -> Traces.plus(values, 1, Traces.minus(means, mean));
    double[] times = time.clone();
    for (int j = 1; j < times.length; j++) {
      times[j] = times[j - 1] + (time[j] - time[j - 1]) * mean[j - 1] / means[j - 1];
    }
    return new VelocityProfile(
        quality,
        trusted,
        seabed,
        times,
        timeStd,
        means,
        std,
        moved.apply(p025),
        moved.apply(p10),
        moved.apply(p50),
        moved.apply(p90),
        moved.apply(p975));
  }

  /**
   * Scores the layers that a well reaches against the velocity that keeps its time in each, by rms
   * errors. The plain answer is the prior's mean. With a correlation r between neighbouring layers'
   * errors, in units of their deviations, n layers count as n (1 - r) / (1 + r) independent ones,
   * and at most as n.
   */
  public Optional<HeldBackScore> score(Layers prior, Layers well) {
    double[] top = prior.top();
    double[] logged = well.averaged(prior);
    Moments inside = new Moments();
    Moments error = new Moments();
    Moments priorError = new Moments();
    double squares = 0;
    double products = 0;
    double above = 0;
    for (int j = 1; j < top.length; j++) {
      if (top[j] >= well.top()[1] && top[j] <= well.top()[well.count() - 1]) {
        double vp = (float) logged[j - 1];
        inside.add(vp >= p10[j - 1] && vp <= p90[j - 1] ? 1 : 0);
        error.add(mean[j - 1] - vp);
        priorError.add((float) prior.vp()[j] - vp);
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
