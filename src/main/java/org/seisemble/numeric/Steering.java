package org.seisemble.numeric;

import java.util.Arrays;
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
    double[] out = model.clone();
    double fresh = Math.sqrt(1 - correlation * correlation);
    for (int c = 0; c < chains.length; c++) {
      for (int j = 1; j < chains[c].length; j++) {
        double[] carried = shifts.get(c).apply(trace(out, chains[c][j - 1]), j);
        for (int i = 0, cell = chains[c][j] * samples; i < samples; i++, cell++) {
          out[cell] = fresh * out[cell] + correlation * carried[i];
        }
      }
    }
    return out;
  }

  @Override
  public double[] adjoint(double[] data) {
    double[] out = data.clone();
    double fresh = Math.sqrt(1 - correlation * correlation);
    for (int c = 0; c < chains.length; c++) {
      for (int j = chains[c].length - 1; j > 0; j--) {
        double[] carried = shifts.get(c).adjoint(trace(out, chains[c][j]), j);
        int here = chains[c][j] * samples;
        int before = chains[c][j - 1] * samples;
        for (int i = 0; i < samples; i++) {
          out[before + i] += correlation * carried[i];
          out[here + i] *= fresh;
        }
      }
    }
    return out;
  }

  private double[] trace(double[] values, int trace) {
    return Arrays.copyOfRange(values, trace * samples, (trace + 1) * samples);
  }
}
