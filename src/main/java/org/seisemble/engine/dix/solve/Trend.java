package org.seisemble.engine.dix.solve;

import java.util.stream.IntStream;
import org.seisemble.core.Axis;

/**
 * A polynomial in time for ln v, which stays level after an end.
 *
 * @param terms its coefficients, in the time over that end
 */
public record Trend(double[] terms, double end) {
  /** Returns its value in the middle of each sample. */
  double[] on(Axis axis) {
    double[] values = new double[axis.count()];
    double step = axis.step() / end;
    for (int i = 0; i < values.length; i++) {
      double x = (i + 0.5) * step < 1 ? (i + 0.5) * step : 1;
      for (int k = terms.length - 1; k >= 0; k--) {
        values[i] = values[i] * x + terms[k];
      }
    }
    return values;
  }

  /** Returns the trend that has one term alone. */
  Trend basis(int term) {
    return new Trend(
        IntStream.range(0, terms.length).mapToDouble(k -> k == term ? 1 : 0).toArray(), end);
  }
}
