package org.seisemble.numeric;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Band-limited interpolation, by a sinc under a Lanczos window of six lobes a side. */
public final class Sinc {
  private static final int LOBES = 6;

  private static final int PHASES = 256;
  private static final float[][] TAPS =
      IntStream.rangeClosed(0, PHASES)
          .mapToObj(
              phase ->
                  Traces.narrow(
                      IntStream.rangeClosed(1 - LOBES, LOBES)
                          .mapToDouble(tap -> weight((double) phase / PHASES - tap))
                          .toArray()))
          .toArray(float[][]::new);

  private Sinc() {}

  /** Returns a series' value at an index that is rounded to a 256th of a sample, from a table. */
  public static float quick(float[] series, double index) {
    int base = (int) Math.floor(Math.min(index, series.length + LOBES));
    float[] taps = TAPS[(int) (Math.min(1, index - base) * PHASES + 0.5)];
    int first = base + 1 - LOBES;
    float sum = 0;
    for (int k = Math.max(0, -first), end = Math.min(taps.length, series.length - first);
        k < end;
        k++) {
      sum += taps[k] * series[first + k];
    }
    return sum;
  }

  /**
   * Returns a series' value at a fractional index. The series is zero beyond its ends.
   *
   * @param band the share of the series' band to keep, which is under 1 before a decimation
   */
  public static double at(double[] series, double index, double band) {
    double sum = 0;
    int last = (int) Math.min(series.length - 1, Math.floor(index + LOBES / band));
    for (int i = (int) Math.max(0, Math.ceil(index - LOBES / band)); i <= last; i++) {
      sum += series[i] * band * weight((index - i) * band);
    }
    return sum;
  }

  /** Returns the values at the indices first, first + 1, and so on; exact where first is whole. */
  public static float[] window(float[] series, double first, int count) {
    return windows(first, count).apply(series);
  }

  /** Returns what takes the same {@link #window} from each of many series. */
  public static UnaryOperator<float[]> windows(double first, int count) {
    if (Math.abs(first - Math.rint(first)) < 1e-4) {
      return series -> FilterKernel.filter(series, new float[] {1}, (int) Math.rint(first), count);
    }
    int base = (int) Math.floor(first);
    float[] taps = new float[2 * LOBES];
    for (int tap = 1 - LOBES; tap <= LOBES; tap++) {
      taps[tap + LOBES - 1] = (float) weight(first - base - tap);
    }
    return series -> FilterKernel.filter(series, taps, base + 1 - LOBES, count);
  }

  /** Returns a series with some values to each of its own. The factor must divide 256. */
  public static float[] refined(float[] series, int factor) {
    float[] fine = new float[factor * series.length];
    float[] padded = new float[series.length + 2 * LOBES];
    System.arraycopy(series, 0, padded, LOBES - 1, series.length);
    float[][] sums = new float[factor][series.length];
    float[] shifted = new float[series.length];
    for (int tap = 0; tap < 2 * LOBES; tap++) {
      // The copy lets Java put the loop on vector lanes.
      System.arraycopy(padded, tap, shifted, 0, shifted.length);
      for (int phase = 1; phase < factor; phase++) {
        float weight = TAPS[phase * PHASES / factor][tap];
        float[] sum = sums[phase];
        for (int i = 0; i < sum.length; i++) {
          sum[i] += weight * shifted[i];
        }
      }
    }
    sums[0] = series;
    for (int phase = 0; phase < factor; phase++) {
      for (int i = 0; i < series.length; i++) {
        fine[factor * i + phase] = sums[phase][i];
      }
    }
    return fine;
  }

  /** Returns the values at each index plus a shift, with the ends held beyond the series. */
  public static float[] held(float[] series, double shift) {
    int pad = LOBES + (int) Math.ceil(Math.abs(shift));
    float[] padded = new float[series.length + 2 * pad];
    for (int i = 0; i < padded.length; i++) {
      padded[i] = series[Math.max(0, Math.min(series.length - 1, i - pad))] - series[0];
    }
    float[] moved = window(padded, pad + shift, series.length);
    for (int i = 0; i < moved.length; i++) {
      moved[i] += series[0];
    }
    return moved;
  }

  private static double weight(double distance) {
    if (Math.abs(distance - Math.rint(distance)) < 1e-9) {
      return Math.rint(distance) == 0 ? 1 : 0;
    }
    double x = Math.PI * distance;
    return LOBES * StrictMath.sin(x) * StrictMath.sin(x / LOBES) / (x * x);
  }
}
