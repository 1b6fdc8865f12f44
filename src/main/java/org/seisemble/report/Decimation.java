package org.seisemble.report;

import org.seisemble.core.Axis;

/**
 * Covers the extent of an axis with fewer, wider cells.
 *
 * <p>Each new cell is a weighted mean of the finite values about its centre. Seismic amplitudes
 * take a three-lobe Lanczos filter cut at the new Nyquist frequency, so an event too fine or too
 * steep for the new cells fades instead of turning into a false one. Other fields take the mean
 * over the cell, which cannot overshoot at a layer boundary. A cell is missing if the value nearest
 * its centre is.
 */
final class Decimation {
  private static final int LOBES = 3;

  private final int from;
  private final int to;
  private final double ratio;
  private final boolean oscillating;
  private final int reach;
  private final double[][] weights;

  Decimation(int from, int to, boolean oscillating) {
    this.from = from;
    this.to = to;
    this.oscillating = oscillating;
    ratio = (double) from / to;
    reach = from == to ? 0 : (int) Math.ceil(ratio * (oscillating ? LOBES : 0.5));
    weights = new double[to][2 * reach + 1];
    for (int cell = 0; cell < to; cell++) {
      double offset = nearest(cell) - ((cell + 0.5) * ratio - 0.5);
      for (int lag = -reach; lag <= reach; lag++) {
        weights[cell][lag + reach] = weight(Math.abs(offset + lag));
      }
    }
  }

  /** Returns the old index nearest the centre of a new cell. */
  int nearest(int cell) {
    return (int) ((cell + 0.5) * ratio);
  }

  /** Returns the centres of the new cells. */
  Axis apply(Axis axis) {
    return new Axis(axis.first() + axis.step() * (ratio - 1) / 2, axis.step() * ratio, to);
  }

  /** Returns the values of the new cells. */
  float[] apply(float[] values) {
    float[] cells = new float[to];
    for (int cell = 0; cell < to; cell++) {
      int centre = nearest(cell);
      cells[cell] =
          Float.isFinite(values[centre]) ? mean(values, centre, weights[cell]) : Float.NaN;
    }
    return cells;
  }

  private float mean(float[] values, int centre, double[] filter) {
    double sum = 0;
    double total = 0;
    for (int i = Math.max(0, centre - reach); i <= Math.min(from - 1, centre + reach); i++) {
      if (Float.isFinite(values[i])) {
        sum += filter[i - centre + reach] * values[i];
        total += filter[i - centre + reach];
      }
    }
    // Among gaps the negative lobes can all but cancel the rest, and the quotient would blow up.
    return total < filter[reach] / 2 ? values[centre] : (float) (sum / total);
  }

  private double weight(double distance) {
    if (!oscillating) {
      return Math.max(0, Math.min(1, (ratio + 1) / 2 - distance));
    }
    double cells = distance / ratio;
    return cells < LOBES ? sinc(cells) * sinc(cells / LOBES) : 0;
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
  }
}
