package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;

/**
 * Compares the data's histogram and variogram with those of the gaps once filled. Fields are
 * [column][row].
 */
public final class GapComparison {
  private static final int BINS = 24;
  private static final int PAIRS = 8000;
  private static final int MOST_TRIES = 300_000;
  private static final int FEWEST_PAIRS = 20;

  /**
   * A field's share in each bin as a percentage, and its half mean squared difference at each lag.
   */
  public record Curves(double[] histogram, double[] variogram) {}

  private final KnownCells data;
  private final Axis bins;
  private final double[] lags;

  /** Takes the range of the histograms. */
  public GapComparison(KnownCells data, double low, double high) {
    this.data = data;
    bins = new Axis(low, Math.max(1e-30, high - low) / (BINS - 1), BINS);
    int longest =
        data.traces()
            ? Math.min(40, data.columns() / 2)
            : Math.max(data.columns(), data.rows()) / 3;
    lags =
        DoubleStream.iterate(1, lag -> lag <= Math.max(2, longest), lag -> Math.ceil(1.3 * lag))
            .toArray();
  }

  /** Returns the bins' centres. */
  public double[] centres() {
    return IntStream.range(0, BINS).mapToDouble(bins::at).toArray();
  }

  /** Returns the lags, in cells. */
  public double[] lags() {
    return lags.clone();
  }

  /** Measures the data, declustered, given as a field with NaN in the gaps. */
  public Curves ofData(float[][] known) {
    double[] weights = data.weights();
    return curves(known, data.cells(), k -> weights[k]);
  }

  /** Measures a filled field in the gaps. */
  public Curves inGaps(float[][] field) {
    int[] filled =
        Arrays.stream(data.unknown())
            .filter(n -> !Float.isNaN(field[n / data.rows()][n % data.rows()]))
            .toArray();
    return curves(field, filled, k -> 1);
  }

  private Curves curves(float[][] field, int[] cells, IntToDoubleFunction weight) {
    RandomStream random = new RandomStream(0, 0, "pairs");
    return new Curves(
        histogram(field, cells, weight),
        Arrays.stream(lags).map(lag -> variogram(field, cells, weight, lag, random)).toArray());
  }

  private double[] histogram(float[][] field, int[] cells, IntToDoubleFunction weight) {
    double[] shares = new double[BINS];
    for (int k = 0; k < cells.length; k++) {
      long bin = Math.round(bins.indexOf(field[cells[k] / data.rows()][cells[k] % data.rows()]));
      if (bin >= 0 && bin < BINS) {
        shares[(int) bin] += 100 * weight.applyAsDouble(k) / cells.length;
      }
    }
    return shares;
  }

  /**
   * Samples pairs that start at some cells, in all directions on a map and across a section's
   * traces.
   */
  private double variogram(
      float[][] field, int[] cells, IntToDoubleFunction weight, double lag, RandomStream random) {
    double sum = 0;
    double total = 0;
    int pairs = 0;
    for (int tries = 0; tries < MOST_TRIES && pairs < PAIRS; tries++) {
      int place = random.nextInt(cells.length);
      int cell = cells[place];
      double across = data.traces() ? 1 : random.nextGaussian();
      double down = data.traces() ? 0 : random.nextGaussian();
      double stretch =
          lag
              * (data.traces() ? 1 : 0.85 + 0.3 * random.nextDouble())
              / Math.sqrt(across * across + down * down);
      int i = cell / data.rows() + (int) Math.round(stretch * across);
      int j = cell % data.rows() + (int) Math.round(stretch * down);
      if (i >= 0 && i < data.columns() && j >= 0 && j < data.rows() && !Float.isNaN(field[i][j])) {
        double change = field[i][j] - field[cell / data.rows()][cell % data.rows()];
        sum += weight.applyAsDouble(place) * change * change;
        total += weight.applyAsDouble(place);
        pairs++;
      }
    }
    return pairs < FEWEST_PAIRS ? Double.NaN : sum / total / 2;
  }
}
