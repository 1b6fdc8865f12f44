package org.seisemble.engine.dix.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;

/**
 * Chooses the prior and the pick error for neighbouring CMPs, by the marginal likelihood of their
 * picks, with the trend integrated out. A weak belief in usual values settles what a few picks
 * cannot. Neighbours see one earth, so on its trend and its roughness they count as one CMP; on the
 * pick error they all count. Each value here is the user's, or 0 where it is to be chosen.
 *
 * @param reference a constant velocity in place of the fitted trend
 */
public record Evidence(double std, double time, double error, double reference) {
  private static final int ENOUGH_PICKS = 3000;

  /**
   * The usual deviation, correlation time, pick error and jump, and the deviations of their
   * logarithms.
   */
  private static final double[] USUAL = {0.1, 0.4, 0.007, 0.1};

  private static final double[] DOUBT = {0.7, 1.2, 1, 0.7};
  private static final double[] LEAST = {0.005, 0.02, 1e-4, 0.005};
  private static final double[] MOST = {0.7, 30, 0.1, 0.7};
  private static final int TERMS = 2;
  private static final int SAMPLES_A_PICK = 5;
  private static final int ROUNDS = 2;

  /**
   * One CMP, linearised: its data with the trend taken off, and what each term of the trend adds.
   */
  private record Linear(Sounding picks, Jacobian rows, double[][] columns) {}

  /** A marginal likelihood's logarithm, and the change of the trend's terms that it assumes. */
  private record Score(double evidence, double[] change) {}

  /** Returns the prior for some CMPs, each with picks. */
  public Prior fit(List<Sounding> pool, Bounds bounds, double interval) {
    int picks = pool.stream().mapToInt(Sounding::size).sum();
    int count = (int) Math.min(pool.size(), (long) pool.size() * ENOUGH_PICKS / picks + 1);
    List<Sounding> sample =
        IntStream.range(0, count)
            .mapToObj(n -> pool.get((int) ((n + 0.5) * pool.size() / count)))
            .toList();
    double end =
        Math.max(interval, sample.stream().mapToDouble(Sounding::lastTime).max().orElseThrow());
    double step = Math.max(interval, Math.min(0.03, end * pool.size() / picks / SAMPLES_A_PICK));
    Axis axis = new Axis(0, step, (int) (end / step) + 1);
    double[] point =
        new double[sample.stream().anyMatch(each -> each.interfaces().length > 0) ? 4 : 3];
    Prior prior = at(point, firstTrend(sample, bounds, end));
    for (int round = 0; round < ROUNDS; round++) {
      Trend trend = prior.trend();
      List<Linear> problems = linearised(sample, new Inverter(axis, bounds, prior));
      point =
          new SimplexOptimizer(new SimpleValueChecker(-1, 0.01, 100))
              .optimize(
                  new ObjectiveFunction(
                      trial ->
                          score(problems, at(trial, trend), axis).evidence
                              + belief(trial, problems.size())),
                  GoalType.MAXIMIZE,
                  new InitialGuess(point),
                  new NelderMeadSimplex(point.length, round == 0 ? -0.5 : 0.1),
                  MaxEval.unlimited())
              .getPoint();
      double[] change = score(problems, at(point, trend), axis).change;
      prior =
          at(
              point,
              reference > 0
                  ? trend
                  : new Trend(
                      IntStream.range(0, TERMS)
                          .mapToDouble(k -> trend.terms()[k] + change[k])
                          .toArray(),
                      end));
    }
    return prior;
  }

  /** An rms velocity is about the interval velocity at half its time. */
  private Trend firstTrend(List<Sounding> sample, Bounds bounds, double end) {
    ToDoubleFunction<ToIntFunction<Sounding>> mean =
        pick ->
            sample.stream()
                .mapToDouble(
                    each -> StrictMath.log(bounds.clamp(each.velocities()[pick.applyAsInt(each)])))
                .average()
                .orElseThrow();
    double top = mean.applyAsDouble(each -> 0);
    double rise = Math.max(0, 1.5 * (mean.applyAsDouble(each -> each.size() - 1) - top));
    return new Trend(
        Arrays.copyOf(
            reference > 0 ? new double[] {StrictMath.log(reference)} : new double[] {top, rise},
            TERMS),
        end);
  }

  private static double belief(double[] point, int cmps) {
    return IntStream.range(0, point.length)
        .mapToDouble(k -> -(k == 2 ? 1 : cmps) * point[k] * point[k] / (2 * DOUBT[k] * DOUBT[k]))
        .sum();
  }

  /** A point holds the logarithms of the values over the usual ones. */
  private Prior at(double[] point, Trend trend) {
    double[] given = {std, time, error, 0};
    double[] logs = Arrays.copyOf(point, USUAL.length);
    IntToDoubleFunction value =
        k ->
            given[k] > 0
                ? given[k]
                : Math.max(LEAST[k], Math.min(MOST[k], USUAL[k] * StrictMath.exp(logs[k])));
    return new Prior(
        trend,
        value.applyAsDouble(0),
        value.applyAsDouble(1),
        value.applyAsDouble(3),
        value.applyAsDouble(2));
  }

  private List<Linear> linearised(List<Sounding> sample, Inverter inverter) {
    Axis axis = inverter.axis();
    Trend trend = inverter.prior().trend();
    double[] line = trend.on(axis);
    List<double[]> bases =
        IntStream.range(0, reference > 0 ? 0 : TERMS)
            .mapToObj(k -> trend.basis(k).on(axis))
            .toList();
    return sample.stream()
        .map(inverter::invert)
        .filter(each -> each.used().size() > 0)
        .map(
            each -> {
              Jacobian rows = Jacobian.of(each.used(), each.model(), axis);
              return new Linear(
                  each.used(),
                  rows,
                  Stream.concat(
                          bases.stream().map(rows::apply),
                          Stream.of(rows.data(Traces.minus(each.model(), line))))
                      .toArray(double[][]::new));
            })
        .toList();
  }

  /** Eliminating the terms from the normal matrix leaves the misfit in its last corner. */
  private Score score(List<Linear> problems, Prior prior, Axis axis) {
    int terms = reference > 0 ? 0 : TERMS;
    double[][] normal = new double[terms + 1][terms + 1];
    double logarithm = 0;
    double decay = prior.decay(axis);
    for (Linear each : problems) {
      Filter filter =
          new Filter(
              each.rows,
              each.picks.noise(prior.error()),
              decay,
              prior.shocks(axis, each.picks.interfaces()));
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
