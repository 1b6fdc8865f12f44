package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.TiledConvolution;
import org.seisemble.numeric.Traces;

/**
 * Estimates prediction-error filters by least squares, wherever every tap lies on data.
 *
 * <p>Where too few do, the lags are stretched, which keeps dips and so sees through aliasing. Where
 * no stretch fits, the filter is estimated on realizations: first a variogram's, and then its own.
 */
final class ErrorFilters {
  private static final int EQUATIONS_A_TAP = 15;
  private static final int MOST_STRETCH = 4;
  private static final int ROUNDS = 2;

  /**
   * A tile's filter leans on the overall one with the weight of this many equations for each tap.
   */
  private static final double LEANING = 2;

  private static final double RIDGE = 1e-7;

  private ErrorFilters() {}

  private static TiledConvolution.Tiles tiles(Model model, KnownCells known) {
    return model == Model.PEF
        ? new TiledConvolution.Tiles(known.columns(), known.rows())
        : new TiledConvolution.Tiles(16, known.traces() ? 32 : 16);
  }

  static TiledConvolution filter(Model model, KnownCells known, Lags lags, double[] taps) {
    return new TiledConvolution(
        known.columns(), known.rows(), tiles(model, known), lags.across(), lags.down(), taps);
  }

  static Fit fit(Model model, KnownCells known, Lags lags) {
    double[] field = known.scatter(known.values(), Double.NaN);
    TiledConvolution.Tiles tiles = tiles(model, known);
    for (int stretch = 1; stretch <= MOST_STRETCH; stretch++) {
      double[][] sums = products(field, known, lags, stretch, tiles);
      if (Arrays.stream(sums).mapToDouble(sum -> sum[sum.length - 1]).sum()
          >= Math.max(EQUATIONS_A_TAP * lags.count(), 0.02 * known.count())) {
        return solve(model, known, lags, sums);
      }
    }
    Fit fit = Fit.of(Model.VARIOGRAM, known, lags);
    for (int round = 1; ; round++) {
      Posterior posterior = fit.given(known, lags);
      double[] drawn =
          Traces.plus(
              posterior.centre(),
              1,
              posterior.departure(new RandomStream(0, round, "filter"), true));
      fit = solve(model, known, lags, products(drawn, known, lags, 1, tiles));
      if (round == ROUNDS) {
        return fit;
      }
    }
  }

  /**
   * Returns each tile's sums of products of lagged values, as a lower triangle, and then its count
   * of equations.
   */
  private static double[][] products(
      double[] field, KnownCells known, Lags lags, int stretch, TiledConvolution.Tiles tiles) {
    int rows = known.rows();
    int taps = lags.count();
    double[][] sums =
        new double[tiles.across(known.columns()) * tiles.down(rows)][taps * (taps + 1) / 2 + 1];
    int width = stretch * Arrays.stream(lags.across()).max().orElseThrow();
    int reach = stretch * Arrays.stream(lags.down()).max().orElseThrow();
    double[] lagged = new double[taps];
    for (int i = width; i < known.columns(); i++) {
      for (int j = reach; j < rows - reach; j++) {
        int t = 0;
        for (; t < taps; t++) {
          lagged[t] = field[(i - stretch * lags.across()[t]) * rows + j - stretch * lags.down()[t]];
          if (Double.isNaN(lagged[t])) {
            break;
          }
        }
        if (t == taps) {
          double[] sum =
              sums[(i - width / 2) / tiles.width() * tiles.down(rows) + j / tiles.height()];
          for (int a = 0, n = 0; a < taps; a++) {
            for (int b = 0; b <= a; b++) {
              sum[n++] += lagged[a] * lagged[b];
            }
          }
          sum[sum.length - 1]++;
        }
      }
    }
    return sums;
  }

  /** Each tile's taps are scaled so that its output has the overall deviation. */
  private static Fit solve(Model model, KnownCells known, Lags lags, double[][] sums) {
    int taps = lags.count();
    int last = sums[0].length - 1;
    double[] all = Arrays.stream(sums).reduce((a, b) -> Traces.plus(a, 1, b)).orElseThrow();
    all[last] = Math.max(1, all[last]);
    double variance = variance(all, taps(all, taps));
    int down = tiles(model, known).down(known.rows());
    double[] result = new double[sums.length * taps];
    for (int tile = 0; tile < sums.length; tile++) {
      double[] near = new double[all.length];
      for (int i = Math.max(0, tile / down - 1);
          i <= Math.min(sums.length / down - 1, tile / down + 1);
          i++) {
        for (int j = Math.max(0, tile % down - 1); j <= Math.min(down - 1, tile % down + 1); j++) {
          near =
              Traces.plus(
                  near,
                  (i == tile / down ? 1 : 0.5) * (j == tile % down ? 1 : 0.5),
                  sums[i * down + j]);
        }
      }
      // In a quiet zone the overall sums are scaled down, so that they do not rule it.
      double loudness =
          (near[0] + 0.01 * all[0] / all[last] + 1e-30)
              / (near[last] + 0.01)
              / (all[0] / all[last] + 1e-30);
      double[] leaning =
          Traces.plus(near, LEANING * taps * (known.traces() ? loudness : 1) / all[last], all);
      leaning[last] = near[last] + LEANING * taps;
      double[] own = taps(leaning, taps);
      double weight = Math.sqrt(variance / Math.max(1e-3 * variance, variance(leaning, own)));
      for (int t = 0; t < taps; t++) {
        result[tile * taps + t] = weight * own[t];
      }
    }
    return new Fit(model, Math.sqrt(variance), 0, result);
  }

  private static double[] taps(double[] sums, int count) {
    var normal = new SimpleMatrix(count - 1, count - 1);
    var right = new SimpleMatrix(count - 1, 1);
    for (int a = 1; a < count; a++) {
      right.set(a - 1, -sums[a * (a + 1) / 2]);
      for (int b = 1; b <= a; b++) {
        double sum = sums[a * (a + 1) / 2 + b] + (a == b ? RIDGE * sums[0] + 1e-30 : 0);
        normal.set(a - 1, b - 1, sum);
        normal.set(b - 1, a - 1, sum);
      }
    }
    return DoubleStream.concat(
            DoubleStream.of(1), Arrays.stream(normal.solve(right).getDDRM().getData()))
        .toArray();
  }

  private static double variance(double[] sums, double[] taps) {
    double sum = 0;
    for (int a = 0, n = 0; a < taps.length; a++) {
      for (int b = 0; b <= a; b++) {
        sum += (a == b ? 1 : 2) * taps[a] * taps[b] * sums[n++];
      }
    }
    return Math.max(1e-10, sum / sums[sums.length - 1]);
  }
}
