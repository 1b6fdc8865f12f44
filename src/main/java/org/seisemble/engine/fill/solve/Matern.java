package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Traces;

/**
 * Matern's correlation, whose spectrum is (1 + length^2 k^2)^-(smoothness + 1). A smoothness of 0.5
 * is the exponential.
 *
 * @param kind the index of its smoothness
 * @param length in cells
 */
record Matern(int kind, double length, Metric metric) implements Covariance {
  static final List<Double> SMOOTHNESS = List.of(0.25, 0.35, 0.5, 0.7, 1.0, 1.5, 2.0);

  // The tables are indexed by the leading bits of the squared distance.
  private static final int SHIFT = 47;
  private static final long FIRST = Double.doubleToRawLongBits(0x1p-32) >> SHIFT;
  private static final int ENTRIES = 42 << (52 - SHIFT);
  private static final double[][] TABLES =
      SMOOTHNESS.stream().map(Matern::table).toArray(double[][]::new);

  private static final int ALIASES = 5;
  private static final int KNOTS = 32;

  /** The correlation is the mean of exp(-r^2 / 4s), where s has a gamma distribution. */
  private static double[] table(double smoothness) {
    double[] scales =
        IntStream.range(0, 150).mapToDouble(j -> StrictMath.exp(4 - 0.4 * j)).toArray();
    double[] weights =
        Arrays.stream(scales)
            .map(s -> StrictMath.pow(s, smoothness) * StrictMath.exp(-s))
            .toArray();
    double total = Arrays.stream(weights).sum();
    double[] table = new double[ENTRIES + 1];
    for (int n = 0; n < table.length; n++) {
      double square = Double.longBitsToDouble((FIRST + n) << SHIFT);
      for (int j = 0; j < scales.length && square < 200 * scales[j]; j++) {
        table[n] += weights[j] / total * StrictMath.exp(-square / (4 * scales[j]));
      }
    }
    return table;
  }

  @Override
  public double at(int across, int down) {
    long bits = Double.doubleToRawLongBits(metric.square(across, down) / (length * length));
    int n = (int) ((bits >> SHIFT) - FIRST);
    if (n < 0 || n >= ENTRIES) {
      return n < 0 ? 1 : 0;
    }
    double[] table = TABLES[kind];
    return table[n] + (table[n + 1] - table[n]) * (bits & ((1L << SHIFT) - 1)) / (1L << SHIFT);
  }

  /** Returns the distance at which the correlation is about 0.13. */
  double range() {
    return length * Math.sqrt(8 * SMOOTHNESS.get(kind));
  }

  private double density(double x, double y) {
    double smoothness = SMOOTHNESS.get(kind);
    return 4
        * Math.PI
        * smoothness
        * length
        * length
        * Exponential.of(
            -(smoothness + 1) * StrictMath.log(1 + length * length * metric.dual().square(x, y)));
  }

  /**
   * Returns the spectrum of the sampled field. What aliases into it is smooth, and so is
   * interpolated.
   */
  DoubleBinaryOperator spectrum() {
    double step = Math.PI / KNOTS;
    float[][] aliased = new float[2 * KNOTS + 2][KNOTS + 1];
    for (int i = 0; i < aliased.length; i++) {
      for (int j = 0; j <= KNOTS; j++) {
        for (int p = -ALIASES; p <= ALIASES; p++) {
          for (int q = -ALIASES; q <= ALIASES; q++) {
            aliased[i][j] +=
                p == 0 && q == 0
                    ? 0
                    : (float)
                        density((i - KNOTS) * step + 2 * Math.PI * p, j * step + 2 * Math.PI * q);
          }
        }
      }
    }
    return (x, y) -> {
      double index = Math.max(0, x / step + KNOTS);
      int i = (int) index;
      return density(x, y)
          + (i + 1 - index) * Traces.at(aliased[i], (float) (y / step))
          + (index - i) * Traces.at(aliased[i + 1], (float) (y / step));
    };
  }
}
