package org.seisemble.numeric;

import java.util.List;
import org.seisemble.core.Operator;

/**
 * The inverse of a steering filter. Along each chain of traces, m[j] = c shift(m[j - 1]) + sqrt(1 -
 * c^2) p[j], where the shift follows the dips. It keeps the variance of independent traces p, and
 * gives them a correlation of c from one trace to the next. Values are [trace * samples + sample].
 *
 * @param chains the traces of each chain, in order; every trace is in one
 * @param shifts each chain's shift
 */
public record Steering(int samples, int[][] chains, List<DipShift> shifts, double correlation)
    implements Operator {
  @Override
  public double[] apply(double[] model) {
    return applyInPlace(model.clone());
  }

  @Override
  public double[] adjoint(double[] data) {
    return adjointInPlace(data.clone());
  }

  /** Does what {@link #apply} does to the array itself, and returns that. */
  public double[] applyInPlace(double[] values) {
    double fresh = Math.sqrt(1 - correlation * correlation);
    double[][] pair = {Banded.padded(samples), Banded.padded(samples)};
    for (int c = 0; c < chains.length; c++) {
      for (int j = 0; j < chains[c].length; j++) {
        double[] here = pair[j % 2];
        System.arraycopy(values, chains[c][j] * samples, here, Banded.BLOCK, samples);
        if (j > 0) {
          BandedKernel.CHOSEN.multiply(
              shifts.get(c).onto(j), pair[1 - j % 2], correlation, fresh, here);
          System.arraycopy(here, Banded.BLOCK, values, chains[c][j] * samples, samples);
        }
      }
    }
    return values;
  }

  /** The same for {@link #adjoint}. */
  public double[] adjointInPlace(double[] values) {
    double fresh = Math.sqrt(1 - correlation * correlation);
    double[][] pair = {Banded.padded(samples), Banded.padded(samples)};
    for (int c = 0; c < chains.length; c++) {
      for (int j = chains[c].length - 1; j >= 0; j--) {
        double[] here = pair[j % 2];
        int first = chains[c][j] * samples;
        System.arraycopy(values, first, here, Banded.BLOCK, samples);
        if (j + 1 < chains[c].length) {
          BandedKernel.CHOSEN.multiply(
              shifts.get(c).backFrom(j + 1), pair[1 - j % 2], correlation, 1, here);
        }
        System.arraycopy(here, Banded.BLOCK, values, first, samples);
        for (int cell = first; j > 0 && cell < first + samples; cell++) {
          values[cell] *= fresh;
        }
      }
    }
    return values;
  }
}
