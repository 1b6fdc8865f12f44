package org.seisemble.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;

/** Arithmetic on whole traces, which are stored as floats and worked on as doubles. */
public final class Traces {
  private Traces() {}

  /** Returns the trace as doubles. */
  public static double[] widen(float[] trace) {
    double[] wide = new double[trace.length];
    for (int i = 0; i < wide.length; i++) {
      wide[i] = trace[i];
    }
    return wide;
  }

  /** Returns the trace as floats. */
  public static float[] narrow(double[] trace) {
    float[] narrow = new float[trace.length];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (float) trace[i];
    }
    return narrow;
  }

  /** Returns the sum of the products of two traces' samples. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The same in single precision, as four running sums so that their additions overlap. */
  public static double dot(float[] a, float[] b) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return (double) first + second + third + fourth;
  }

  /** Returns the sum of the squared samples. */
  public static double energy(float[] trace) {
    double sum = 0;
    for (float sample : trace) {
      sum += (double) sample * sample;
    }
    return sum;
  }

  /** Returns how many samples are not NaN. */
  public static int known(float[] trace) {
    int count = 0;
    for (float sample : trace) {
      count += Float.isNaN(sample) ? 0 : 1;
    }
    return count;
  }

  /** Returns a copy in which NaN gaps are bridged by straight lines and the ends are held. */
  public static float[] bridged(float[] trace) {
    float[] filled = trace.clone();
    int before = -1;
    for (int i = 0; i <= trace.length; i++) {
      if (i == trace.length ? before >= 0 : !Float.isNaN(trace[i])) {
        float from = trace[before < 0 ? i : before];
        float to = trace[i == trace.length ? before : i];
        for (int k = before + 1; k < i; k++) {
          filled[k] = from + (to - from) * (k - before) / (i - before);
        }
        before = i;
      }
    }
    return filled;
  }

  /** Returns the value at a fractional index, by a straight line; the ends are held. */
  public static float at(float[] trace, float index) {
    float inside = Math.max(0, Math.min(trace.length - 1, index));
    int below = (int) inside;
    return trace[below]
        + (inside - below) * (trace[Math.min(below + 1, trace.length - 1)] - trace[below]);
  }

  /** Returns a trace multiplied by a factor. */
  public static float[] times(float[] trace, double factor) {
    float[] scaled = new float[trace.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = (float) (trace[i] * factor);
    }
    return scaled;
  }

  /**
   * Returns the fractional index of the greatest value, by a parabola through it and its
   * neighbours.
   */
  public static double peak(float[] trace) {
    int best = 0;
    for (int i = 1; i < trace.length; i++) {
      best = trace[i] > trace[best] ? i : best;
    }
    if (best == 0 || best == trace.length - 1) {
      return best;
    }
    double before = trace[best] - trace[best - 1];
    double after = trace[best] - trace[best + 1];
    return best + (before - after) / (2 * (before + after));
  }

  /** Returns one series less another. */
  public static double[] minus(double[] first, double[] second) {
    double[] difference = new double[first.length];
    for (int i = 0; i < difference.length; i++) {
      difference[i] = first[i] - second[i];
    }
    return difference;
  }

  /**
   * Returns straight lines through points with rising x, held beyond them, at each value of an
   * axis.
   */
  public static double[] linear(double[] x, double[] y, Axis axis) {
    double[] sampled = new double[axis.count()];
    for (int i = 0, next = 0; i < sampled.length; i++) {
      while (next < x.length && x[next] < axis.at(i)) {
        next++;
      }
      int before = Math.max(0, next - 1);
      int after = Math.min(x.length - 1, next);
      double share = before == after ? 0 : (axis.at(i) - x[before]) / (x[after] - x[before]);
      sampled[i] = y[before] + share * (y[after] - y[before]);
    }
    return sampled;
  }

  /**
   * Returns the main period of some traces in samples: four times the lag at which their
   * autocorrelation first falls to zero. White noise leaves it alone.
   */
  public static double period(float[][] traces) {
    double before = 0;
    int most = traces.length == 0 ? 0 : Math.min(64, traces[0].length / 2);
    for (int lag = 0; lag < most; lag++) {
      double sum = 0;
      for (float[] trace : traces) {
        double product = 0;
        for (int i = lag; i < trace.length; i++) {
          product += (double) trace[i] * trace[i - lag];
        }
        sum += product == 0 ? 0 : product / energy(trace);
      }
      if (sum <= 0) {
        return Math.max(4, 4 * (lag - 1 + before / (before - sum + 1e-30)));
      }
      before = sum;
    }
    return Math.max(4, 4 * most);
  }

  /** Returns one series plus a multiple of another. */
  public static double[] plus(double[] first, double factor, double[] second) {
    double[] sum = new double[first.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = first[i] + factor * second[i];
    }
    return sum;
  }

  /** Returns the products of two series, sample by sample. */
  public static double[] times(double[] first, double[] second) {
    double[] products = new double[first.length];
    for (int i = 0; i < products.length; i++) {
      products[i] = first[i] * second[i];
    }
    return products;
  }

  /** Returns the mean of a matrix's rows. */
  public static double[] mean(double[][] rows) {
    return IntStream.range(0, rows[0].length)
        .mapToDouble(j -> Arrays.stream(rows).mapToDouble(row -> row[j]).sum() / rows.length)
        .toArray();
  }

  /** Returns each row's dot product with a series. */
  public static double[] dots(double[][] rows, double[] series) {
    return Arrays.stream(rows).mapToDouble(row -> dot(row, series)).toArray();
  }

  /** Returns the root of the mean square. */
  public static double rms(double[] series) {
    return Math.sqrt(dot(series, series) / Math.max(1, series.length));
  }

  /** Cuts values that are laid out as [column * rows + row] into columns. */
  public static float[][] columns(double[] values, int rows) {
    return IntStream.range(0, values.length / rows)
        .mapToObj(i -> narrow(Arrays.copyOfRange(values, i * rows, (i + 1) * rows)))
        .toArray(float[][]::new);
  }
}
