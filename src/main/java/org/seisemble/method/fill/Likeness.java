package org.seisemble.method.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.fill.solve.Known;
import org.seisemble.report.Figure;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;

/**
 * Compares the data's histogram and variogram with those of the gaps once filled. Fields are
 * [column][row].
 *
 * @param known the data, with NaN in the gaps
 */
record Likeness(Known data, float[][] known, float[][] mean, List<float[][]> realizations) {
  private static final int BINS = 24;
  private static final int PAIRS = 8000;
  private static final int MOST_TRIES = 300_000;
  private static final int FEWEST_PAIRS = 20;

  List<Figure> figures(String quantity, double low, double high) {
    int[] gaps = data.unknown();
    Axis bins = new Axis(low, Math.max(1e-30, high - low) / (BINS - 1), BINS);
    double[] centres = IntStream.range(0, BINS).mapToDouble(bins::at).toArray();
    double[] lags =
        DoubleStream.iterate(
                1,
                lag ->
                    lag
                        <= Math.max(
                            2,
                            data.traces()
                                ? Math.min(40, data.columns() / 2)
                                : Math.max(data.columns(), data.rows()) / 3),
                lag -> Math.ceil(1.3 * lag))
            .toArray();
    double[] weights = data.weights();
    List<Series> histograms =
        new ArrayList<>(
            List.of(
                Series.points(
                    "Data, declustered",
                    centres,
                    histogram(known, data.cells(), k -> weights[k], bins)),
                Series.dashed("Mean, in the gaps", centres, histogram(mean, gaps, k -> 1, bins))));
    List<Series> variograms =
        new ArrayList<>(
            List.of(
                Series.points(
                    "Data, declustered",
                    lags,
                    variogram(known, data.cells(), k -> weights[k], lags)),
                Series.dashed("Mean, in the gaps", lags, variogram(mean, gaps, k -> 1, lags))));
    for (float[][] field : realizations) {
      histograms.add(
          Series.faint("Realizations, in the gaps", centres, histogram(field, gaps, k -> 1, bins)));
      variograms.add(
          Series.faint("Realizations, in the gaps", lags, variogram(field, gaps, k -> 1, lags)));
    }
    return List.of(
        Plot.of("Histograms", quantity, "Share (%)", histograms),
        Plot.of(
                "Variograms",
                data.traces() ? "Lag (traces)" : "Lag (cells)",
                "Half the mean squared difference",
                variograms)
            .logX());
  }

  private double[] histogram(float[][] field, int[] cells, IntToDoubleFunction weight, Axis bins) {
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
  private double[] variogram(
      float[][] field, int[] cells, IntToDoubleFunction weight, double[] lags) {
    RandomStream random = new RandomStream(0, 0, "pairs");
    return Arrays.stream(lags)
        .map(
            lag -> {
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
                if (i >= 0
                    && i < data.columns()
                    && j >= 0
                    && j < data.rows()
                    && !Float.isNaN(field[i][j])) {
                  double change = field[i][j] - field[cell / data.rows()][cell % data.rows()];
                  sum += weight.applyAsDouble(place) * change * change;
                  total += weight.applyAsDouble(place);
                  pairs++;
                }
              }
              return pairs < FEWEST_PAIRS ? Double.NaN : sum / total / 2;
            })
        .toArray();
  }
}
