package org.seisemble.numeric;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Convolution on a torus by a filter whose spectrum is real and even, so that it is its own
 * adjoint. Values are [column * rows + row]. Input and output may be a corner of the torus; the
 * rest of the input is then zero.
 */
public final class SpectralFilter {
  private static final int BLOCK = 8;

  /** The size of a torus, or of a corner of it. */
  public record Size(int columns, int rows) {
    public int cells() {
      return columns * rows;
    }
  }

  private final Size torus;
  private final double[][] gains;
  private final DoubleFFT_1D across;
  private final DoubleFFT_1D down;

  /**
   * Takes a torus with an even number of rows, and the gain at wavenumbers from -pi to pi across
   * and 0 to pi down.
   */
  public SpectralFilter(Size torus, DoubleBinaryOperator gain) {
    this.torus = torus;
    gains = new double[torus.rows / 2 + 1][torus.columns];
    for (int j = 0; j < gains.length; j++) {
      for (int i = 0; i < torus.columns; i++) {
        double x = 2 * Math.PI * (2 * i > torus.columns ? i - torus.columns : i) / torus.columns;
        gains[j][i] = gain.applyAsDouble(x, 2 * Math.PI * j / torus.rows);
      }
    }
    across = Fourier.plan(torus.columns);
    down = Fourier.plan(torus.rows);
  }

  public Size torus() {
    return torus;
  }

  /** Applies the filter, or else its square root. */
  public double[] apply(double[] values, Size in, Size out, boolean root) {
    double[][] columns = new double[Math.max(in.columns, out.columns)][torus.rows + 2];
    for (int i = 0; i < in.columns; i++) {
      System.arraycopy(values, i * in.rows, columns[i], 0, in.rows);
      down.realForward(columns[i]);
      columns[i][torus.rows] = columns[i][1];
      columns[i][1] = 0;
    }
    double[][] rows = new double[BLOCK][2 * torus.columns];
    for (int first = 0; first < gains.length; first += BLOCK) {
      int count = Math.min(BLOCK, gains.length - first);
      for (int i = 0; i < in.columns; i++) {
        for (int b = 0; b < count; b++) {
          rows[b][2 * i] = columns[i][2 * (first + b)];
          rows[b][2 * i + 1] = columns[i][2 * (first + b) + 1];
        }
      }
      for (int b = 0; b < count; b++) {
        Arrays.fill(rows[b], 2 * in.columns, rows[b].length, 0);
        filter(rows[b], gains[first + b], root);
      }
      for (int i = 0; i < out.columns; i++) {
        for (int b = 0; b < count; b++) {
          columns[i][2 * (first + b)] = rows[b][2 * i];
          columns[i][2 * (first + b) + 1] = rows[b][2 * i + 1];
        }
      }
    }
    double[] result = new double[out.cells()];
    for (int i = 0; i < out.columns; i++) {
      columns[i][1] = columns[i][torus.rows];
      down.realInverse(columns[i], true);
      System.arraycopy(columns[i], 0, result, i * out.rows, out.rows);
    }
    return result;
  }

  private void filter(double[] row, double[] gain, boolean root) {
    across.complexForward(row);
    for (int i = 0; i < gain.length; i++) {
      double factor = (root ? Math.sqrt(gain[i]) : gain[i]) / gain.length;
      row[2 * i] *= factor;
      row[2 * i + 1] *= factor;
    }
    across.complexInverse(row, false);
  }
}
