package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.numeric.Convolution;

/**
 * What a column's moves look up. A table over two levels has a row of {@link #width} for each, so
 * that a kernel can take all levels at once, and a last row of zeros for a cell that is not there.
 */
final class Tables {
  /** Rows fill whole vectors of any width up to this. */
  static final int WIDEST_LANES = 16;

  final Levels levels;
  final int count;
  final int width;
  final int samples;

  /** The wavelet, over its peak. Data are divided by the same. */
  final Wavelet wavelet;

  final double peak;
  final Convolution convolution;

  /** How many samples away a reflection coefficient still touches the correlation. */
  final int reach;

  /** The length of a row of {@link #gram}. */
  final int band;

  /** W'W, at [diagonal(row) + lag]; zeros for rows 0 and samples, which never reflect. */
  final float[] gram;

  /** The reflection coefficient, at [above * width + below]. */
  final float[] reflection;

  /** The logarithm of each level. */
  final float[] logarithm;

  /** Half the diagonal of W'W. */
  final float[] halfEnergy;

  /**
   * At [present * width + other], minus the logarithm of a share of the chance that a run leaves
   * its level. The shares sum to 1, and near levels have most. The rest of a row is minus infinity.
   */
  final float[] allowances;

  Tables(Levels levels, Wavelet wavelet, int samples) {
    this.levels = levels;
    this.samples = samples;
    count = levels.count();
    width = whole(count);
    peak = wavelet.peak();
    this.wavelet = wavelet.trimmed(1e-4).times(1 / peak);
    convolution = new Convolution(this.wavelet, samples);
    reach = convolution.reach();
    band = whole(2 * reach + 1 + WIDEST_LANES);
    gram = new float[(samples + 1) * band];
    for (int row = 1; row < samples; row++) {
      for (int lag = -reach; lag <= reach; lag++) {
        gram[diagonal(row) + lag] = (float) convolution.gram(row, row + lag);
      }
    }
    halfEnergy = new float[samples + 1];
    for (int row = 0; row < samples; row++) {
      halfEnergy[row] = gram[diagonal(row)] / 2;
    }
    allowances = allowances();
    reflection = new float[(count + 1) * width];
    logarithm = new float[width];
    for (int above = 0; above < count; above++) {
      double a = levels.value(above);
      logarithm[above] = (float) StrictMath.log(a);
      for (int below = 0; below < count; below++) {
        double b = levels.value(below);
        reflection[above * width + below] = (float) ((b - a) / (b + a));
      }
    }
  }

  private float[] allowances() {
    float[] table = new float[count * width];
    Arrays.fill(table, Float.NEGATIVE_INFINITY);
    for (int a = 0; a < count; a++) {
      double sum = 0;
      for (int b = 0; b < count; b++) {
        sum += a == b ? 0 : 1.0 / ((a - b) * (a - b));
      }
      for (int b = 0; b < count; b++) {
        if (a != b) {
          table[a * width + b] = (float) StrictMath.log(sum * (a - b) * (a - b));
        }
      }
    }
    return table;
  }

  /** Returns the table of a cost that depends on how many levels two cells differ by. */
  float[] costs(IntToDoubleFunction ofDifference) {
    float[] table = new float[(count + 1) * width];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        table[a * width + b] = (float) ofDifference.applyAsDouble(Math.abs(a - b));
      }
    }
    return table;
  }

  /** Returns W'W between two interfaces, the upper first. */
  float gram(int upper, int lower) {
    return gram[diagonal(upper) + Math.min(lower - upper, reach + 1)];
  }

  /**
   * Returns where the correlations that a row touches start. Rows start on whole vectors, since a
   * load that straddles two recent stores stalls.
   */
  static int start(int row) {
    return row & -WIDEST_LANES;
  }

  int diagonal(int row) {
    return row * band + reach + row - start(row);
  }

  private static int whole(int length) {
    return (length + WIDEST_LANES - 1) / WIDEST_LANES * WIDEST_LANES;
  }
}
