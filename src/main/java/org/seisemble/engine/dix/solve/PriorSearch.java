package org.seisemble.engine.dix.solve;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.seisemble.core.Axis;
import org.seisemble.numeric.SimplexSearch;
import org.seisemble.numeric.Traces;

/**
 * Chooses the prior and the pick error for neighbouring CMPs, by the marginal likelihood of their
 * picks, with the trend integrated out. A weak belief in usual values settles what a few picks
 * cannot. Neighbours see one earth, so on its trend and its roughness they count as one CMP; on the
 * pick error they all count. Each value here is the user's, or 0 where it is to be chosen.
 *
 * @param reference a constant velocity in place of the fitted trend
 */
public record PriorSearch(double std, double time, double error, double reference) {
  private static final int ENOUGH_PICKS = 3000;

  /** The usual deviation, correlation time, pick error and jump; then their logs' deviations. */
  private static final double[] USUAL = {0.1, 0.4, 0.007, 0.1};

  private static final double[] DOUBT = {0.7, 1.2, 1, 0.7};
  private static final double[] LEAST = {0.005, 0.02, 1e-4, 0.005};
  private static final double[] MOST = {0.7, 30, 0.1, 0.7};
  private static final int TERMS = 2;
  private static final int SAMPLES_A_PICK = 5;
  private static final int ROUNDS = 2;

  /** One CMP, linearised: what each term of the trend adds, and its data less the trend. */
  private record Linear(RmsPicks picks, Jacobian rows, double[][] columns) {}

  /** A marginal likelihood's logarithm, and the change of the trend's terms that it assumes. */
  private record Score(double evidence, double[] change) {}

  /** Returns the prior for some CMPs, each with picks. */
  public Prior fit(List<RmsPicks> pool, Bounds bounds, double interval) {
    int picks = pool.stream().mapToInt(RmsPicks::size).sum();
    int count = (int) Math.min(pool.size(), (long) pool.size() * ENOUGH_PICKS / picks + 1);
    IntStream spread = IntStream.range(0, count).map(n -> (int) ((n + 0.5) * pool.size() / count));
    List<RmsPicks> sample = spread.mapToObj(pool::get).toList();
    double end =
        Math.max(interval, sample.stream().mapToDouble(RmsPicks::lastTime).max().orElseThrow());
    double step = Math.max(interval, Math.min(0.03, end * pool.size() / picks / SAMPLES_A_PICK));
    Axis axis = new Axis(0, step, (int) (end / step) + 1);
    double[] point =
        new double[sample.stream().anyMatch(each -> each.interfaces().length > 0) ? 4 : 3];
    Prior prior = at(point, firstTrend(sample, bounds, end));
    for (int round = 0; round < ROUNDS; round++) {
      Trend trend = prior.trend();
      List<Linear> problems = linearised(sample, new CmpInverter(axis, bounds, prior));
      MultivariateFunction gain =
          p -> score(problems, at(p, trend), axis).evidence + belief(p, problems.size());

      var simplex = new NelderMeadSimplex(point.length, round == 0 ? -0.5 : 0.1);
      point = SimplexSearch.maximum(gain, point, simplex, 0.01).getKey();
      double[] change = score(problems, at(point, trend), axis).change;
      prior =
          at(point, reference > 0 ? trend : new Trend(Traces.plus(trend.terms(), 1, change), end));
    }
    return prior;
  }

  /** An rms velocity is about the interval velocity at half its time. */
  private Trend firstTrend(List<RmsPicks> sample, Bounds bounds, double end) {
    DoubleSummaryStatistics tops = new DoubleSummaryStatistics();
    DoubleSummaryStatistics bases = new DoubleSummaryStatistics();
    for (RmsPicks each : sample) {
      tops.accept(StrictMath.log(bounds.clamp(each.velocities()[0])));
      bases.accept(StrictMath.log(bounds.clamp(each.velocities()[each.size() - 1])));
    }
    double top = reference > 0 ? StrictMath.log(reference) : tops.getAverage();
    double rise = reference > 0 ? 0 : Math.max(0, 1.5 * (bases.getAverage() - top));
    return new Trend(new double[] {top, rise}, end);
  }

  private static double belief(double[] point, int cmps) {
    return IntStream.range(0, point.length)
        .mapToDouble(k -> -(k == 2 ? 1 : cmps) * point[k] * point[k] / (2 * DOUBT[k] * DOUBT[k]))
        .sum();
  }

  /** A point holds the logarithms of the values over the usual ones. */
  private Prior at(double[] point, Trend trend) {
    double[] values = {std, time, error, 0};
    for (int k = 0; k < values.length; k++) {
      double tried = k < point.length ? USUAL[k] * StrictMath.exp(point[k]) : USUAL[k];
      values[k] = values[k] > 0 ? values[k] : Math.max(LEAST[k], Math.min(MOST[k], tried));
    }
    return new Prior(trend, values[0], values[1], values[3], values[2]);
  }

  private List<Linear> linearised(List<RmsPicks> sample, CmpInverter inverter) {
    Axis axis = inverter.axis();
    Trend trend = inverter.prior().trend();
    double[] line = trend.on(axis);
    IntStream terms = IntStream.range(0, reference > 0 ? 0 : TERMS);
    List<double[]> bases = terms.mapToObj(k -> trend.basis(k).on(axis)).toList();
    List<Linear> problems = new ArrayList<>();
    for (RmsPicks picks : sample) {
      Posterior own = inverter.invert(picks);
      if (own.used().size() > 0) {
        Jacobian rows = Jacobian.of(own.used(), own.model(), axis);
        double[] data = rows.data(Traces.minus(own.model(), line));
        var columns = Stream.concat(bases.stream().map(rows::apply), Stream.of(data));
        problems.add(new Linear(own.used(), rows, columns.toArray(double[][]::new)));
      }
    }
    return problems;
  }

  /** Eliminating the terms from the normal matrix leaves the misfit in its last corner. */
  private Score score(List<Linear> problems, Prior prior, Axis axis) {
    int terms = reference > 0 ? 0 : TERMS;
    double[][] normal = new double[terms + 1][terms + 1];
    double logarithm = 0;
    double decay = prior.decay(axis);
    for (Linear each : problems) {
      double[] shocks = prior.shocks(axis, each.picks.interfaces());
      var filter = new KalmanSmoother(each.rows, each.picks.noise(prior.error()), decay, shocks);
      logarithm += filter.logDeterminant();
      filter.addProducts(each.columns, normal);
    }
    for (int k = 0; k < terms; k++) {
      normal[k][k] += 1;
      logarithm += problems.size() * StrictMath.log(normal[k][k]);
      for (int row = k + 1; row <= terms; row++) {
        for (int column = terms; column > k; column--) {
          normal[row][column] -= normal[row][k] * normal[k][column] / normal[k][k];
        }
      }
    }
    double[] change = new double[terms];
    for (int k = terms - 1; k >= 0; k--) {
      change[k] = (normal[k][terms] - Traces.dot(change, normal[k])) / normal[k][k];
    }
    return new Score(-(logarithm + normal[terms][terms]) / 2, change);
  }
}
