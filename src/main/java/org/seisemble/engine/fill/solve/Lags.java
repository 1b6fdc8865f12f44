package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.seisemble.numeric.Traces;

/** The taps of a prediction-error filter, the leading one first. */
public record Lags(int[] across, int[] down) {
  /**
   * Takes the cells within a reach that come before the leading one. On traces, those of its own
   * trace are left out.
   */
  public static Lags of(int columns, int rows, boolean traces) {
    int height = 2 * rows + 1;
    int[] taps =
        IntStream.range(rows, (columns + 1) * height)
            .filter(n -> !traces || n == rows || n >= height)
            .toArray();
    return new Lags(
        Arrays.stream(taps).map(n -> n / height).toArray(),
        Arrays.stream(taps).map(n -> n % height - rows).toArray());
  }

  int count() {
    return across.length;
  }

  /** Returns one over the filter's power, by wavenumber. */
  DoubleBinaryOperator inversePower(double[] taps) {
    int width = Arrays.stream(across).max().orElseThrow() + 1;
    double floor = 1e-7 * Traces.dot(taps, taps);
    Map<Double, Complex[]> columns = new HashMap<>();
    return (x, y) -> {
      Complex[] sums =
          columns.computeIfAbsent(
              y,
              unused -> {
                Complex[] own = new Complex[width];
                Arrays.fill(own, Complex.ZERO);
                for (int t = 0; t < taps.length; t++) {
                  own[across[t]] = own[across[t]].add(turn(y * down[t]).multiply(taps[t]));
                }
                return own;
              });
      Complex step = turn(x);
      Complex sum = Complex.ZERO;
      for (int i = width - 1; i >= 0; i--) {
        sum = sum.multiply(step).add(sums[i]);
      }
      return 1 / (sum.getReal() * sum.getReal() + sum.getImaginary() * sum.getImaginary() + floor);
    };
  }

  private static Complex turn(double angle) {
    return new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
  }
}
