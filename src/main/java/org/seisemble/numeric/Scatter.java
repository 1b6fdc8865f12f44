package org.seisemble.numeric;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Weights that interpolate between scattered places. Along a line they are linear; over an area
 * they are Franke and Little's, on the nearest few. Beyond the places the nearest values hold.
 */
public final class Scatter {
  private static final int NEAREST = 7;
  private static final int BELL_POINTS = 8;

  /** Some of the places, with weights that sum to 1. */
  public record Weights(int[] places, double[] shares) {
    /** Returns the weighted mean of the places' traces. */
    public float[] mix(IntFunction<float[]> traces) {
      float[] mixed = Traces.times(traces.apply(places[0]), shares[0]);
      for (int k = 1; k < places.length; k++) {
        float[] trace = traces.apply(places[k]);
        for (int i = 0; i < mixed.length; i++) {
          mixed[i] += (float) shares[k] * trace[i];
        }
      }
      return mixed;
    }
  }

  private final int[] rows;
  private final int[] columns;

  /** Takes distinct places in order of row, and then of column. */
  public Scatter(int[] rows, int[] columns) {
    this.rows = rows;
    this.columns = columns;
  }

  private boolean line() {
    return rows[0] == rows[rows.length - 1];
  }

  /** Returns the weights at a place, smoothed by a bell of some deviation. */
  public Weights smoothed(double row, double column, double deviation) {
    if (deviation == 0) {
      return at(row, column);
    }
    int along = line() ? 2 * BELL_POINTS : BELL_POINTS / 2;
    int across = line() ? 0 : along;
    SortedMap<Integer, Double> sums = new TreeMap<>();
    for (int r = -across; r <= across; r++) {
      for (int c = -along; c <= along; c++) {
        double step = 2.5 / along;
        double bell = Exponential.of(-0.5 * step * step * (r * r + c * c));
        Weights part = at(row + r * step * deviation, column + c * step * deviation);
        for (int k = 0; k < part.places.length; k++) {
          sums.merge(part.places[k], bell * part.shares[k], Double::sum);
        }
      }
    }
    return normalised(
        sums.keySet().stream().mapToInt(k -> k).toArray(),
        sums.values().stream().mapToDouble(w -> w).toArray());
  }

  /** Returns the weights at a place. */
  public Weights at(double row, double column) {
    if (line()) {
      Bracket near = Bracket.of(columns, column);
      return near.share() == 0
          ? new Weights(new int[] {near.before()}, new double[] {1})
          : new Weights(
              new int[] {near.before(), near.after()},
              new double[] {1 - near.share(), near.share()});
    }
    int count = Math.min(NEAREST, rows.length);
    int[] places = new int[count];
    double[] distances = new double[count];
    Arrays.fill(distances, Double.MAX_VALUE);
    int start = first(row, Double.NEGATIVE_INFINITY);
    for (int k = start; k < rows.length && rows[k] - row < distances[count - 1]; ) {
      int end = first(rows[k], Double.POSITIVE_INFINITY);
      offerRow(k, end, row, column, places, distances);
      k = end;
    }
    for (int end = start; end > 0 && row - rows[end - 1] < distances[count - 1]; ) {
      int k = first(rows[end - 1], Double.NEGATIVE_INFINITY);
      offerRow(k, end, row, column, places, distances);
      end = k;
    }
    if (distances[0] == 0) {
      return new Weights(new int[] {places[0]}, new double[] {1});
    }
    double radius = distances[count - 1] * (count < NEAREST ? 2 : 1.001);
    return normalised(
        places, Arrays.stream(distances).map(d -> 1 / d - 1 / radius).map(w -> w * w).toArray());
  }

  /** Returns the first place that does not come before a row and column. */
  private int first(double row, double column) {
    int low = 0;
    for (int high = rows.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (rows[middle] < row || (rows[middle] == row && columns[middle] < column)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void offerRow(
      int from, int to, double row, double column, int[] places, double[] distances) {
    int middle = first(rows[from], column);
    for (int k = Math.max(from, middle - NEAREST); k < Math.min(to, middle + NEAREST); k++) {
      double distance =
          Math.sqrt(
              (rows[k] - row) * (rows[k] - row) + (columns[k] - column) * (columns[k] - column));
      for (int n = places.length - 1; n >= 0 && distance < distances[n]; n--) {
        if (n + 1 < places.length) {
          places[n + 1] = places[n];
          distances[n + 1] = distances[n];
        }
        places[n] = k;
        distances[n] = distance;
      }
    }
  }

  private static Weights normalised(int[] places, double[] weights) {
    double total = Arrays.stream(weights).sum();
    return new Weights(places, Arrays.stream(weights).map(w -> w / total).toArray());
  }
}
