package org.seisemble.engine.poststack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.numeric.ConjugateGradients;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

/**
 * Spreads what wells know and a field does not along the beds, by simple kriging: it solves (C + E)
 * b = r at the logs' samples, for their residuals r, the field's covariance C and the logs' own E.
 *
 * <p>A deviated hole is a blend of vertical columns along its path. C is then a small matrix at
 * each frequency. Conjugate gradients allow for the gaps and ends of the logs, with the inverse for
 * whole and vertical logs as their preconditioner.
 */
final class WellKriging {
  /** The most traces between a hole's columns, and the most columns of a hole. */
  private static final double COLUMN_SPACING = 4;

  private static final int MOST_COLUMNS = 16;
  private static final double TOLERANCE = 0.03;
  private static final int MOST_ITERATIONS = 400;

  /** A hole's place at each age; NaN where it has no log. */
  record Path(float[] x, float[] y) {}

  /** A column, with its share of its well's sample at each age. */
  private record Column(int well, double x, double y, float[] share) {}

  private final List<Spectrum> covariance;
  private final int size;
  private final Fourier fourier;
  private final List<Column> columns = new ArrayList<>();
  private final List<Column> wholes = new ArrayList<>();
  private final float[][][] matrix;
  private final float[][][] inverse;

  WellKriging(List<Path> paths, List<Spectrum> covariance, Spectrum error) {
    this.covariance = covariance;
    size = error.size();
    fourier = Fourier.ofSize(2 * size);
    paths.forEach(this::addColumns);
    matrix = matrix(columns, error);
    inverse = matrix(wholes, error);
    int wells = wholes.size();
    for (int k = 0; wells > 0 && k < size; k++) {
      SimpleMatrix one = new SimpleMatrix(wells, wells);
      for (int cell = 0; cell < wells * wells; cell++) {
        one.set(cell, inverse[cell / wells][cell % wells][k]);
      }
      one = one.invert();
      for (int cell = 0; cell < wells * wells; cell++) {
        inverse[cell / wells][cell % wells][k] = (float) one.get(cell);
      }
    }
  }

  private void addColumns(Path path) {
    int[] logged = IntStream.range(0, size).filter(k -> !Float.isNaN(path.x[k])).toArray();
    double[] travelled = new double[logged.length];
    for (int n = 1; n < logged.length; n++) {
      travelled[n] =
          travelled[n - 1]
              + StrictMath.hypot(
                  path.x[logged[n]] - path.x[logged[n - 1]],
                  path.y[logged[n]] - path.y[logged[n - 1]]);
    }
    float[] whole = new float[size];
    Arrays.stream(logged).forEach(k -> whole[k] = 1);
    double[] x = Arrays.stream(logged).mapToDouble(k -> path.x[k]).toArray();
    double[] y = Arrays.stream(logged).mapToDouble(k -> path.y[k]).toArray();
    Column mean =
        new Column(
            wholes.size(),
            Arrays.stream(x).average().orElse(0),
            Arrays.stream(y).average().orElse(0),
            whole);
    wholes.add(mean);
    double length = logged.length == 0 ? 0 : travelled[logged.length - 1];
    if (length < 1) {
      columns.add(mean);
      return;
    }
    int steps = (int) Math.min(MOST_COLUMNS - 1, Math.ceil(length / COLUMN_SPACING));
    for (int step = 0, nearest = 0; step <= steps; step++) {
      float[] share = new float[size];
      for (int n = 0; n < logged.length; n++) {
        share[logged[n]] = (float) Math.max(0, 1 - Math.abs(travelled[n] / length * steps - step));
        nearest = share[logged[n]] > share[logged[nearest]] ? n : nearest;
      }
      columns.add(new Column(mean.well, x[nearest], y[nearest], share));
    }
  }

  private float[][][] matrix(List<Column> places, Spectrum error) {
    float[][][] table = new float[places.size()][places.size()][];
    for (int a = 0; a < table.length; a++) {
      for (int b = 0; b <= a; b++) {
        double distance =
            StrictMath.hypot(places.get(a).x - places.get(b).x, places.get(a).y - places.get(b).y);
        double[] sum = error.times(places.get(a).well == places.get(b).well ? 1 : 0).values();
        for (int j = 0; j < covariance.size(); j++) {
          sum =
              Traces.plus(
                  sum,
                  LateralRanges.bell(distance, LateralRanges.RANGES[j]),
                  covariance.get(j).values());
        }
        table[a][b] = Traces.narrow(sum);
        table[b][a] = table[a][b];
      }
    }
    return table;
  }

  /** Returns the weights b, given each well's flattened residuals. */
  SmoothMember.Weights solve(List<float[]> residuals) {
    double[] right = new double[wholes.size() * size];
    for (int cell = 0; cell < right.length; cell++) {
      float residual = residuals.get(cell / size)[cell % size];
      right[cell] =
          Float.isNaN(residual) ? 0 : residual * wholes.get(cell / size).share[cell % size];
    }
    ConjugateGradients.Solution solution =
        ConjugateGradients.solve(
            b -> apply(columns, matrix, b),
            r -> apply(wholes, inverse, r),
            right,
            TOLERANCE * TOLERANCE * right.length,
            MOST_ITERATIONS);
    return new SmoothMember.Weights(Traces.columns(solution.x(), size), solution.converged());
  }

  private double[] apply(List<Column> places, float[][][] table, double[] values) {
    List<double[]> parts = places.stream().map(column -> transform(column, values)).toList();
    double[] out = new double[values.length];
    for (int a = 0; a < table.length; a++) {
      double[] sum = new double[2 * size];
      for (int b = 0; b < table.length; b++) {
        addFiltered(table[a][b], parts.get(b), sum);
      }
      Column column = places.get(a);
      float[] series = fourier.inverse(sum, size);
      for (int k = 0; k < size; k++) {
        out[column.well * size + k] += column.share[k] * series[k];
      }
    }
    return out;
  }

  private double[] transform(Column column, double[] values) {
    float[] own = new float[size];
    for (int k = 0; k < size; k++) {
      own[k] = (float) (column.share[k] * values[column.well * size + k]);
    }
    return fourier.forward(own);
  }

  private static void addFiltered(float[] gain, double[] parts, double[] sum) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += gain[k >> 1] * parts[k];
    }
  }

  /** The correction that some weights give, anywhere. */
  final class Correction {
    private final float[][][] series = new float[columns.size()][covariance.size()][];

    Correction(float[][] weights) {
      double[] all =
          Arrays.stream(weights).map(Traces::widen).flatMapToDouble(Arrays::stream).toArray();
      for (int c = 0; c < series.length; c++) {
        double[] parts = transform(columns.get(c), all);
        for (int j = 0; j < covariance.size(); j++) {
          double[] filtered = new double[2 * size];
          addFiltered(Traces.narrow(covariance.get(j).values()), parts, filtered);
          series[c][j] = fourier.inverse(filtered, size);
        }
      }
    }

    /** Adds it to a flattened trace at a place. */
    void addTo(float[] flat, double x, double y) {
      for (int c = 0; c < series.length; c++) {
        double east = x - columns.get(c).x;
        double north = y - columns.get(c).y;
        double distance = Math.sqrt(east * east + north * north);
        for (int j = 0; j < covariance.size(); j += 2) {
          if (distance < 5 * LateralRanges.RANGES[j + 1]) {
            RandomField.add(
                (float) LateralRanges.bell(distance, LateralRanges.RANGES[j]),
                series[c][j],
                (float) LateralRanges.bell(distance, LateralRanges.RANGES[j + 1]),
                series[c][j + 1],
                flat);
          }
        }
      }
    }
  }
}
