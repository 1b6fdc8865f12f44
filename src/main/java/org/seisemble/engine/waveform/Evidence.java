package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.Optional;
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
    return of(new Sensitivity(forecast), misfit);
  }

  /** Sums the weighted columns: the unknowns', the residual and the forecast. */
  static Evidence of(Sensitivity sensitivity, Misfit misfit) {
    float[][] gather = sensitivity.forecast.gather;
    float[][] residual = misfit.residual(gather);
    float[] rows = sensitivity.rows;
    Gram gram = new Gram(sensitivity.used + 2, sensitivity.width);
    for (int x = 0; x < gather.length; x++) {
      float[] weights = misfit.weights()[x];
      Optional<int[]> firsts = sensitivity.firsts(x, weights);
      if (firsts.isEmpty()) {
        continue;
      }
      sensitivity.trace(x, firsts.get(), weights, (float) misfit.strength(gather, x));
      for (int i = 0, at = sensitivity.used; i < weights.length; i++, at += sensitivity.width) {
        rows[at] = weights[i] > 0 ? weights[i] * residual[x][i] : 0;
        rows[at + 1] = weights[i] * gather[x][i];
      }
      gram.add(rows, firsts.get(), weights.length, misfit.precision(gather, x));
    }
    return of(sensitivity, gram);
  }

  /** Puts the sums of a sensitivity's columns in their places. */
  static Evidence of(Sensitivity sensitivity, Gram gram) {
    int count = sensitivity.forecast.values.length;
    double[][] sums = gram.sums();
    double[][] information = new double[count][count];
    double[] pull = new double[count];
    for (int a = 0; a < sensitivity.used; a++) {
      int row = sensitivity.place(a);
      pull[row] = sums[sensitivity.used][a];
      for (int b = 0; b <= a; b++) {
        int column = sensitivity.place(b);
        information[row][column] = information[column][row] = sums[a][b];
      }
    }
    return new Evidence(information, pull);
  }

  /** Returns a weighted sum with other evidence. */
  Evidence plus(double own, Evidence other, double share) {
    double[][] rows = new double[pull.length][];
    Arrays.setAll(rows, a -> sum(own, information[a], share, other.information[a]));
    return new Evidence(rows, sum(own, pull, share, other.pull));
  }

  private static double[] sum(double own, double[] a, double share, double[] b) {
    double[] sum = new double[a.length];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = own * a[k] + share * b[k];
    }
    return sum;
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
}
