package org.seisemble.engine.waveform;

import java.util.Arrays;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Cholesky;
import org.seisemble.numeric.Traces;

/**
 * The prior of the cells. Vp has the paper's smooth part, thin beds, and steps between formations.
 * Vs follows vp along the mudrock line and density by Gardner's rule, each with a scatter of its
 * own, smooth and in beds.
 *
 * <p>Steps have Student's distribution, as in wells: most are small and a few are large. That is a
 * Gaussian whose variance is learnt for each boundary.
 */
final class RockPrior {
  /** The shares of vp's variance that lie in beds and in steps. */
  private static final double BEDS = 0.1;

  private static final double STEPS = 0.85;

  /** The range of the beds' exponential correlation, in metres. */
  private static final double BED = 30;

  /** The degrees of freedom of the steps while they are sought. */
  private static final double FREEDOM = 1;

  /**
   * Those of the members' draws, under which steps that no data see stay near the job's deviation.
   */
  private static final int DRAWN = 2;

  /** No step's deviation is drawn above this share of vp. */
  private static final double LARGEST_STEP = 0.25;

  /** The mudrock line's slope (Castagna, Batzle and Eastwood), and Gardner's exponent. */
  private static final double MUDROCK = 0.862;

  private static final double GARDNER = 0.25;
  private static final double VS_SMOOTH = 0.12;

  /** Until it is released, vs keeps this near its trend; else converted waves skip cycles. */
  private static final double VS_HELD = 0.04;

  private static final double VS_BEDS = 0.07;
  private static final double DENSITY_SMOOTH = 0.04;
  private static final double DENSITY_BEDS = 0.025;

  private final int count;
  private final double[][] steady;
  private final Cholesky steadyDraws;
  private final double[] depths;
  private final double[][] density;
  private final double[] slopes;

  /** What each cell gets from a step of the usual size at each boundary above it. */
  private final double[][] shapes;

  /** Each step's variance over the usual one. */
  private final double[] variances;

  private double[][] vp;
  private double[][] vs;

  RockPrior(Cells cells) {
    Layers trend = cells.trend();
    count = trend.count() - 1;
    depths = Arrays.copyOfRange(trend.top(), 1, count + 1);
    double[] sizes = Arrays.copyOfRange(cells.deviations(), 1, count + 1);
    steady = covariance(depths, Math.sqrt(1 - BEDS - STEPS), Math.sqrt(BEDS));
    vs = new Cholesky(covariance(depths, VS_HELD, VS_BEDS)).inverse();
    density = new Cholesky(covariance(depths, DENSITY_SMOOTH, DENSITY_BEDS)).inverse();
    slopes = new double[count];
    Arrays.setAll(
        slopes, i -> Math.max(1, Math.min(4, MUDROCK * trend.vp()[i + 1] / trend.vs()[i + 1])));
    shapes = new double[count][count];
    for (int k = 0; k < count; k++) {
      double fresh =
          k == 0 ? 1 : -StrictMath.expm1(-2 * (depths[k] - depths[k - 1]) / cells.formation());
      for (int i = k; i < count; i++) {
        shapes[i][k] =
            sizes[i]
                * Math.sqrt(STEPS * fresh)
                * StrictMath.exp((depths[k] - depths[i]) / cells.formation());
        steady[i][k] *= sizes[i] * sizes[k];
      }
    }
    steadyDraws = new Cholesky(new Cholesky(steady).inverse());
    variances = new double[count];
    Arrays.fill(variances, 1);
    vp = withSteps(steady, shapes, variances);
  }

  private static double[][] covariance(double[] depths, double smooth, double beds) {
    double[][] rows = new double[depths.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double apart = depths[i] - depths[j];
        rows[i][j] =
            smooth * smooth * Problem.smooth(apart) + beds * beds * StrictMath.exp(-apart / BED);
      }
    }
    return rows;
  }

  private static double[][] withSteps(double[][] steady, double[][] shapes, double[] variances) {
    double[][] rows = Arrays.stream(steady).map(double[]::clone).toArray(double[][]::new);
    for (int j = 0; j < rows.length; j++) {
      // All steps fade alike below a cell.
      double share = Traces.dot(Traces.times(shapes[j], variances), shapes[j]) / shapes[j][j];
      for (int i = j; i < rows.length; i++) {
        rows[i][j] += share * shapes[i][j];
      }
    }
    return new Cholesky(rows).inverse();
  }

  /** Gives the trend of vs its whole freedom. */
  void release() {
    vs = new Cholesky(covariance(depths, VS_SMOOTH, VS_BEDS)).inverse();
  }

  /** Writes the cells' part of the precision of all unknowns. */
  void precision(double[][] all) {
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        int a = Derivatives.column(i + 1);
        int b = Derivatives.column(j + 1);
        double s = lower(vs, i, j);
        double d = lower(density, i, j);
        all[a][b] = lower(vp, i, j) + slopes[i] * slopes[j] * s + GARDNER * GARDNER * d;
        all[a + 1][b + 1] = s;
        all[a + 2][b + 2] = d;
        all[a][b + 1] = all[b + 1][a] = -slopes[i] * s;
        all[a][b + 2] = all[b + 2][a] = -GARDNER * d;
      }
    }
  }

  private static double lower(double[][] rows, int i, int j) {
    return rows[Math.max(i, j)][Math.min(i, j)];
  }

  /**
   * Draws the steps that make up some departure from the prior's mean, and then their variances:
   * half a sweep of a Gibbs sampler.
   */
  void redraw(double[] away, RandomStream random) {
    double[] steps =
        Traces.times(random.gaussians(count), Arrays.stream(variances).map(Math::sqrt).toArray());
    double[] left = steadyDraws.draw(random.gaussians(count));
    for (int i = 0; i < count; i++) {
      left[i] = away[Derivatives.column(i + 1)] - left[i] - Traces.dot(shapes[i], steps);
    }
    for (int i = 0; i < count; i++) {
      double pull = 0;
      for (int j = 0; j < count; j++) {
        pull += lower(vp, i, j) * left[j];
      }
      steps = Traces.plus(steps, pull, Traces.times(shapes[i], variances));
    }
    for (int k = 0; k < count; k++) {
      double[] normals = random.gaussians(DRAWN + 1);
      double most = LARGEST_STEP / shapes[k][k];
      variances[k] =
          Math.min(most * most, (1 + steps[k] * steps[k]) / Traces.dot(normals, normals));
    }
    vp = withSteps(steady, shapes, variances);
  }

  /**
   * Moves the steps' variances towards the most probable ones (MacKay's rule).
   *
   * @param away the way from the prior's mean to the posterior's
   */
  void learn(double[] away, Cholesky posterior) {
    double[][] probes = new double[away.length][count];
    double[] steps = new double[count];
    double[] unknown = new double[count];
    for (int i = 0; i < count; i++) {
      double[] probe = probes[Derivatives.column(i + 1)];
      for (int j = 0; j < count; j++) {
        double factor = lower(vp, i, j);
        double[] shape = shapes[j];
        for (int k = 0; k <= j; k++) {
          probe[k] += factor * shape[k];
        }
      }
      for (int k = 0; k < count; k++) {
        steps[k] += variances[k] * probe[k] * away[Derivatives.column(i + 1)];
        unknown[k] += probe[k] * shapes[i][k];
      }
    }
    double[] left = posterior.variances(probes);
    for (int k = 0; k < count; k++) {
      double known = Math.max(0, variances[k] * (unknown[k] - left[k]));
      variances[k] = (steps[k] * steps[k] + FREEDOM) / (known + FREEDOM);
    }
    vp = withSteps(steady, shapes, variances);
  }
}
