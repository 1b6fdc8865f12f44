package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Modeller;
import org.seisemble.numeric.Cholesky;
import org.seisemble.numeric.MatrixKernel;
import org.seisemble.numeric.Traces;

/**
 * What a window's data say of the unknowns near some values: the Gauss-Newton terms J' W J and J' W
 * r. The channels' strengths are solved out, one trace at a time.
 *
 * @param information whole and symmetric
 */
record Evidence(double[][] information, double[] pull) {
  static Evidence of(Window window, double[] values, float[][] forecast, Misfit misfit) {
    Unknowns unknowns = window.unknowns;
    Layers earth = window.earth(values);
    Modeller modeller = window.modeller(earth, unknowns.survey(values));
    Derivatives derivatives =
        modeller.derivatives(earth, unknowns.cells.keepTime(), unknowns.nuisances() + 2);
    float[][] unfiltered =
        window.ungained(
            window.modeller(earth, unknowns.unfiltered(values)), earth, values[unknowns.direct]);
    float[][] direct = modeller.direct();
    float[][] residual = misfit.residual(forecast);
    int cells = derivatives.columns();
    int used = cells + unknowns.nuisances();
    int width = derivatives.width();
    float[] rows = derivatives.rows();
    Gram gram = new Gram(used + 2, width);
    for (int x = 0; x < forecast.length; x++) {
      float[] weights = misfit.weights()[x];
      int from =
          IntStream.range(0, weights.length).filter(i -> weights[i] > 0).findFirst().orElse(-1);
      if (from < 0) {
        continue;
      }
      derivatives.trace(x, from, weights.length, rows);
      float[] gain = window.gain(x, values);
      float strength = (float) misfit.strength(forecast, x);
      for (int i = from, at = 0; i < weights.length; i++, at += width) {
        for (int k = 0; k < unknowns.taps; k++) {
          rows[at + cells + k] = i >= k ? unfiltered[x][i - k] : 0;
        }
        int terms = at + cells + unknowns.taps;
        unknowns.gain.terms(x, i, rows, terms);
        scale(rows, terms, at + used - 1, forecast[x][i] / gain[i]);
        rows[at + used - 1] = direct[x][i];
        scale(rows, at, at + used, weights[i] * gain[i] * strength);
        rows[at + used] = weights[i] > 0 ? weights[i] * residual[x][i] : 0;
        rows[at + used + 1] = weights[i] * forecast[x][i];
      }
      gram.add(
          rows,
          weights.length - from,
          misfit.energy(forecast, x) + 1 / (misfit.channels() * misfit.channels()));
    }
    double[][] information = new double[unknowns.count][unknowns.count];
    double[] pull = new double[unknowns.count];
    IntUnaryOperator place = column -> column < cells ? column : column - cells + unknowns.firstTap;
    for (int a = 0; a < used; a++) {
      int row = place.applyAsInt(a);
      pull[row] = gram.sums[used][a];
      for (int b = 0; b <= a; b++) {
        information[row][place.applyAsInt(b)] =
            information[place.applyAsInt(b)][row] = gram.sums[a][b];
      }
    }
    return new Evidence(information, pull);
  }

  /**
   * Returns the posterior's precision, with the prior's times a factor. The information was summed
   * in single precision, and gets a little more on its diagonal where rounding has spoilt it.
   */
  Cholesky with(double[][] prior, double factor) {
    double[][] rows = new double[pull.length][];
    Arrays.setAll(rows, a -> Traces.plus(information[a], factor, prior[a]));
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

  /** The products of columns. The last two are the residual and a channel's own forecast. */
  private static final class Gram {
    private static final int BAND = 32;
    private final MatrixKernel matrices = MatrixKernel.choose();
    private final double[][] sums;
    private final int width;
    private final float[] products;

    Gram(int columns, int width) {
      this.width = width;
      sums = new double[columns][columns];
      products = new float[BAND * width];
    }

    /** Adds a trace, less what its strength can explain; that has a precision. */
    void add(float[] rows, int count, double precision) {
      int last = sums.length - 1;
      int row = last % MatrixKernel.HEIGHT;
      matrices.multiply(
          new MatrixKernel.Factor(rows, last - row, 1, width, MatrixKernel.HEIGHT, count),
          rows,
          width,
          last,
          products);
      double[] shared = Traces.widen(Arrays.copyOfRange(products, row * width, row * width + last));
      shared[last - 1] = 0; // The strength is already the best for this residual.
      for (int first = 0; first < last; first += BAND) {
        int end = Math.min(last, first + BAND);
        matrices.multiply(
            new MatrixKernel.Factor(rows, first, 1, width, end - first, count),
            rows,
            width,
            end,
            products);
        for (int a = first; a < end; a++) {
          double[] sum = sums[a];
          double factor = shared[a] / precision;
          for (int b = 0, at = (a - first) * width; b <= a; b++) {
            sum[b] += products[at + b] - factor * shared[b];
          }
        }
      }
    }
  }
}
