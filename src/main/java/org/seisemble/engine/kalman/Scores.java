package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * How well an ensemble forecasts some data, in units of the noise. For the first two, lower is
 * better.
 *
 * @param energy the energy score of Gneiting and Raftery, over that of the true model under noise
 *     alone
 * @param variogram the mean squared gap between the data's and the members' root differences of
 *     neighbouring samples
 * @param coverage the share of data within the forecasts' 95% band, noise included
 * @param misfit the rms of the data less the mean forecast
 */
public record Scores(double energy, double variogram, double coverage, double misfit) {
  static final Scores NONE = new Scores(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  private static final int MOST_MEMBERS = 40;
  private static final int MOST_DATA = 1000;

  /**
   * Scores some forecasts, given as anomalies about their mean.
   *
   * @param observed the data themselves
   * @param residuals the data less that mean
   */
  static Scores of(
      double[] observed, double[] residuals, float[][] anomalies, RandomStream random) {
    int stride = residuals.length / MOST_DATA + 1;
    int[] used = IntStream.range(0, residuals.length).filter(d -> d / 2 % stride == 0).toArray();
    int members = Math.min(MOST_MEMBERS, anomalies.length);
    double[][] draws = new double[members][used.length];
    for (int m = 0; m < members; m++) {
      float[] anomaly = anomalies[m * anomalies.length / members];
      Arrays.setAll(draws[m], n -> anomaly[used[n]] + random.nextGaussian());
    }
    double[] data = Arrays.stream(used).mapToDouble(d -> residuals[d]).toArray();
    IntToDoubleFunction own =
        m -> distance(draws[m], data) - distance(draws[m], draws[(m + 1) % members]) / 2;
    double energy = IntStream.range(0, members).mapToDouble(own).sum() / members;
    Moments gaps = new Moments();
    Moments inside = new Moments();
    for (int n = 0; n < used.length; n++) {
      int at = n;
      double squares = Arrays.stream(draws).mapToDouble(draw -> draw[at] * draw[at]).sum();
      inside.add(data[n] * data[n] <= 1.96 * 1.96 * squares / members ? 1 : 0);
      if (n % 2 == 1) {
        double step = observed[used[n]] - observed[used[n - 1]];
        double meanStep = step - (data[n] - data[n - 1]);
        var steps = Arrays.stream(draws).mapToDouble(draw -> meanStep + draw[at] - draw[at - 1]);
        double roots = steps.map(Math::abs).map(Math::sqrt).sum();
        gaps.add(Math.sqrt(Math.abs(step)) - roots / members);
      }
    }
    return new Scores(
        energy / Math.sqrt(used.length / 2.0),
        gaps.rms() * gaps.rms(),
        inside.mean(),
        Math.sqrt(Traces.dot(residuals, residuals) / residuals.length));
  }

  private static double distance(double[] a, double[] b) {
    return Math.sqrt(
        IntStream.range(0, a.length).mapToDouble(d -> (a[d] - b[d]) * (a[d] - b[d])).sum());
  }
}
