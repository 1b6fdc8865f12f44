package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.numeric.Traces;

/**
 * The derivatives of a forecast by all unknowns, one trace at a time. A row holds the columns of
 * the cells that the window sees, those of the nuisances, and two spare ones.
 */
final class Sensitivity {
  final Forecast forecast;

  /** How many columns hold derivatives, and the length of a row. */
  final int used;

  final int width;

  /** The last trace's, as [sample * width + column]. */
  final float[] rows;

  private final Unknowns unknowns;
  private final Derivatives derivatives;
  private final float[][] unfiltered;
  private final float[] slopes;

  Sensitivity(Forecast forecast) {
    this.forecast = forecast;
    unknowns = forecast.window.unknowns;
    derivatives =
        forecast.modeller.derivatives(
            forecast.earth, unknowns.cells.keepTime(), unknowns.nuisances() + 2);
    used = derivatives.columns() + unknowns.nuisances();
    width = derivatives.width();
    rows = derivatives.rows();
    unfiltered = forecast.unfiltered();
    slopes = Traces.narrow(unknowns.cells.slopes(forecast.values));
    Arrays.fill(slopes, derivatives.columns(), slopes.length, 1);
  }

  /** Returns a column's place among the unknowns. */
  int place(int column) {
    return column < derivatives.columns()
        ? column
        : column - derivatives.columns() + unknowns.firstTap;
  }

  /**
   * Returns the first sample that counts for each band of columns, since deep cells are not heard
   * early; nothing where the trace has no weight.
   */
  Optional<int[]> firsts(int trace, float[] weights) {
    return IntStream.range(0, weights.length)
        .filter(i -> weights[i] > 0)
        .boxed()
        .findFirst()
        .map(
            from ->
                IntStream.iterate(0, column -> column < width, column -> column + Derivatives.BAND)
                    .map(
                        column ->
                            column + Derivatives.BAND > derivatives.columns()
                                ? from
                                : Math.max(
                                    from, forecast.window.onset(trace, Derivatives.layer(column))))
                    .toArray());
  }

  /** Writes a trace's rows, times its weights and its strength. */
  void trace(int x, int[] firsts, float[] weights, float strength) {
    derivatives.trace(x, firsts, rows);
    int cells = derivatives.columns();
    float[] gain = forecast.gains[x];
    float[] row = new float[used];
    for (int i = firsts[0], at = i * width; i < weights.length; i++, at += width) {
      System.arraycopy(rows, at, row, 0, cells);
      for (int k = 0; k < unknowns.taps; k++) {
        row[cells + k] = i >= k ? unfiltered[x][i - k] : 0;
      }
      unknowns.gain.terms(x, i, row, cells + unknowns.taps);
      float plain = forecast.gather[x][i] / gain[i];
      for (int k = cells + unknowns.taps; k < used - 1; k++) {
        row[k] *= plain;
      }
      row[used - 1] = forecast.direct[x][i];
      scale(row, slopes, weights[i] * gain[i] * strength);
      System.arraycopy(row, 0, rows, at, used);
    }
  }

  /** Returns the last trace's rows times a change of the unknowns. */
  double[] times(double[] change, int samples) {
    double[] columns = IntStream.range(0, used).mapToDouble(k -> change[place(k)]).toArray();
    double[] trace = new double[samples];
    for (int i = 0; i < samples; i++) {
      for (int k = 0; k < used; k++) {
        trace[i] += rows[i * width + k] * columns[k];
      }
    }
    return trace;
  }

  private static void scale(float[] values, float[] factors, float factor) {
    for (int k = 0; k < values.length; k++) {
      values[k] *= factor * factors[k];
    }
  }
}
