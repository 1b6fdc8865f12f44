package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.seisemble.numeric.SimplexSearch;

/**
 * Fits covariances by the likelihood of some of the data, each given its nearest earlier ones. The
 * data are taken so that every scale counts alike.
 */
final class Likelihood {
  private static final int TARGETS = 1200;
  private static final int NEIGHBOURS = 20;
  private static final double LEVEL = 10;
  private static final double LEAST_WHITE = -7;
  private static final double MOST_WHITE = 7;

  private final KnownCells known;
  private final int[] targets;
  private final int[][] near;

  /** A likelihood's logarithm, with the scale that maximises it. */
  private record Score(double logarithm, double sigma) {}

  Likelihood(KnownCells known) {
    this.known = known;
    var search = new Neighbourhood(known, Metric.of(known.aspect(), 0, 0));
    // The first datum of a fault block tells of the throw, and not of the covariance.
    int[] spread = spread(known.count(), TARGETS);
    int[] predicted =
        Arrays.stream(spread)
            .filter(k -> search.nearest(known.cells()[k], k, NEIGHBOURS).length > 0)
            .toArray();
    targets = predicted.length > 0 ? predicted : spread;
    near =
        Arrays.stream(targets)
            .mapToObj(k -> search.nearest(known.cells()[k], k, NEIGHBOURS))
            .toArray(int[][]::new);
  }

  /** Returns about some number of places from 1 up to a count, whose steps grow in proportion. */
  static int[] spread(int count, int wanted) {
    double growth = count <= wanted ? 0 : StrictMath.log(8.0 * count / wanted) / wanted;
    return IntStream.iterate(1, k -> k < count, k -> k + Math.max(1, (int) (k * growth))).toArray();
  }

  private Score score(Covariance covariance, double white) {
    var kriging =
        new LocalKriging(covariance, white, LEVEL * covariance.at(0, 0), known.rows(), NEIGHBOURS);
    double squares = 1e-12;
    double logarithm = 0;
    for (int n = 0; n < targets.length; n++) {
      double deviation = kriging.solve(known.cells()[targets[n]], known.cells(), near[n]);
      double error =
          (known.values()[targets[n]] - kriging.predict(known.values(), near[n])) / deviation;
      squares += error * error;
      logarithm -= StrictMath.log(deviation);
    }
    double sigma = Math.sqrt(squares / targets.length);
    return new Score(logarithm - targets.length * StrictMath.log(sigma), sigma);
  }

  /** The white variance is sought as a multiple of the variogram at one cell. */
  private static double white(Covariance covariance, double logarithm) {
    return (covariance.at(0, 0) - Math.max(covariance.at(1, 0), covariance.at(0, 1)))
        * StrictMath.exp(Math.max(LEAST_WHITE, Math.min(MOST_WHITE, logarithm)));
  }

  /** Fits a covariance's scale and white part. */
  Fit scale(Model model, Covariance covariance, double[] shape) {
    double white =
        white(
            covariance,
            new BrentOptimizer(1e-3, 0.05)
                .optimize(
                    new UnivariateObjectiveFunction(
                        trial -> score(covariance, white(covariance, trial)).logarithm),
                    GoalType.MAXIMIZE,
                    new SearchInterval(LEAST_WHITE, MOST_WHITE),
                    MaxEval.unlimited())
                .getPoint());
    return new Fit(model, score(covariance, white).sigma, white, shape);
  }

  /** Returns a Matern covariance's shape: its kind, its length and its two stretches. */
  double[] variogram() {
    int kind = Matern.SMOOTHNESS.indexOf(0.5);
    PointValuePair best =
        optimum(kind, new double[] {StrictMath.log(known.extent() / 15), 0, 0, 0}, 0.5);
    for (int direction : new int[] {1, -1}) {
      int start = kind;
      for (int next = kind + direction;
          next >= 0 && next < Matern.SMOOTHNESS.size();
          next += direction) {
        PointValuePair trial = optimum(next, best.getPoint(), -0.3 * direction);
        if (trial.getValue() <= best.getValue()) {
          break;
        }
        best = trial;
        kind = next;
      }
      if (kind != start) {
        break;
      }
    }
    return shape(kind, best.getPoint());
  }

  private double[] shape(int kind, double[] point) {
    return new double[] {
      kind,
      Math.max(0.3, Math.min(known.extent() / 4, StrictMath.exp(point[0]))),
      point[1],
      point[2]
    };
  }

  static Matern matern(KnownCells known, double[] shape) {
    return new Matern((int) shape[0], shape[1], Metric.of(known.aspect(), shape[2], shape[3]));
  }

  /**
   * Weak beliefs in isotropy and in a length near a tenth of the grid settle what a few data
   * cannot.
   */
  private PointValuePair optimum(int kind, double[] start, double step) {
    double usual = StrictMath.log(known.extent() / 10);
    return SimplexSearch.maximum(
        point -> {
          Matern matern = matern(known, shape(kind, point));
          return score(matern, white(matern, point[3])).logarithm
              - 3 * StrictMath.log1p(20 * (point[1] * point[1] + point[2] * point[2]))
              - (point[0] - usual) * (point[0] - usual) / 4
              - point[3] * point[3] / 30;
        },
        start,
        new NelderMeadSimplex(new double[] {step, step / 2, step / 2, -3 * step}),
        0.05);
  }
}
