package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.numeric.Cholesky;
import org.seisemble.numeric.Traces;

/**
 * What a window's data say of the unknowns near some values: the Gauss-Newton terms J' W J and J' W
 * r. The channels' strengths are solved out, one trace at a time.
 *
 * @param information whole and symmetric
 */
record Evidence(double[][] information, double[] pull) {
  static Evidence of(Forecast forecast, Misfit misfit) {
    Unknowns unknowns = forecast.window.unknowns;
    Derivatives derivatives =
        forecast.modeller.derivatives(
            forecast.earth, unknowns.cells.keepTime(), unknowns.nuisances() + 2);
    int cells = derivatives.columns();
    int used = cells + unknowns.nuisances();
    double[][] sums = products(forecast, misfit, derivatives).sums();
    double[][] information = new double[unknowns.count][unknowns.count];
    double[] pull = new double[unknowns.count];
    double[] slopes = unknowns.cells.slopes(forecast.values);
    IntUnaryOperator place = k -> k < cells ? k : k - cells + unknowns.firstTap;
    for (int a = 0; a < used; a++) {
      int row = place.applyAsInt(a);
      pull[row] = sums[used][a] * slopes[row];
      for (int b = 0; b <= a; b++) {
        int column = place.applyAsInt(b);
        information[row][column] =
            information[column][row] = sums[a][b] * slopes[row] * slopes[column];
      }
    }
    return new Evidence(information, pull);
  }

  /** Sums the weighted columns: the cells', the nuisances', the residual and the forecast. */
  private static Gram products(Forecast forecast, Misfit misfit, Derivatives derivatives) {
    Unknowns unknowns = forecast.window.unknowns;
    float[][] gather = forecast.gather;
    float[][] unfiltered = forecast.unfiltered();
    float[][] residual = misfit.residual(gather);
    int cells = derivatives.columns();
    int used = cells + unknowns.nuisances();
    int width = derivatives.width();
    float[] rows = derivatives.rows();
    Gram gram = new Gram(used + 2, width);
    for (int x = 0; x < gather.length; x++) {
      float[] weights = misfit.weights()[x];
      int from =
          IntStream.range(0, weights.length).filter(i -> weights[i] > 0).findFirst().orElse(-1);
      if (from < 0) {
        continue;
      }
      int[] firsts = firsts(forecast.window, x, from, derivatives);
      derivatives.trace(x, firsts, rows);
      float[] gain = forecast.gains[x];
      float strength = (float) misfit.strength(gather, x);
      for (int i = from, at = from * width; i < weights.length; i++, at += width) {
        for (int k = 0; k < unknowns.taps; k++) {
          rows[at + cells + k] = i >= k ? unfiltered[x][i - k] : 0;
        }
        int terms = at + cells + unknowns.taps;
        unknowns.gain.terms(x, i, rows, terms);
        scale(rows, terms, at + used - 1, gather[x][i] / gain[i]);
        rows[at + used - 1] = forecast.direct[x][i];
        scale(rows, at, at + used, weights[i] * gain[i] * strength);
        rows[at + used] = weights[i] > 0 ? weights[i] * residual[x][i] : 0;
        rows[at + used + 1] = weights[i] * gather[x][i];
      }
      gram.add(
          rows,
          firsts,
          weights.length,
          misfit.energy(gather, x) + 1 / (misfit.channels() * misfit.channels()));
    }
    return gram;
  }

  /** Returns the first sample of each band of columns: deep cells are not heard early. */
  private static int[] firsts(Window window, int trace, int from, Derivatives derivatives) {
    return IntStream.iterate(
            0, column -> column < derivatives.width(), column -> column + Derivatives.BAND)
        .map(
            column ->
                column + Derivatives.BAND > derivatives.columns()
                    ? from
                    : Math.max(from, window.onset(trace, Derivatives.layer(column))))
        .toArray();
  }

  /**
   * Returns the posterior's precision, with the prior's times a factor. The information was summed
   * in single precision, and gets a little more on its diagonal where rounding has spoilt it.
   */
  Cholesky with(double[][] prior, double factor) {
    double[][] rows = new double[pull.length][];
    Arrays.setAll(rows, a -> Traces.plus(Arrays.copyOf(information[a], a + 1), factor, prior[a]));
    for (double jitter = 1e-7; ; jitter *= 10) {
      try {
        return new Cholesky(rows);
      } catch (IllegalStateException indefinite) {
        if (jitter > 1) {
          throw indefinite;
        }
        for (int a = 0; a < rows.length; a++) {
          rows[a][a] += jitter * Math.abs(information[a][a]);
        }
      }
    }
  }

  private static void scale(float[] values, int from, int to, float factor) {
    for (int k = from; k < to; k++) {
      values[k] *= factor;
    }
  }
}
