package org.seisemble.engine.gibbs;

import org.seisemble.core.Wavelet;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.Traces;

/**
 * The forward model: primaries at normal incidence. A column x gives the reflection coefficients
 * r[i] = (x[i] - x[i-1]) / (x[i] + x[i-1]), with r[0] = 0, and the trace is r convolved with the
 * wavelet. There are no multiples, transmission losses or diffractions.
 */
public final class ZeroOffset {
  private ZeroOffset() {}

  /** Returns the trace that a column of velocities or impedances gives. */
  public static float[] trace(float[] column, Wavelet wavelet) {
    return Traces.narrow(new Convolution(wavelet, column.length).apply(reflectivity(column)));
  }

  /** Returns a column's reflection coefficients; 0 beside a NaN. */
  public static double[] reflectivity(float[] column) {
    double[] r = new double[column.length];
    for (int i = 1; i < r.length; i++) {
      double value = ((double) column[i] - column[i - 1]) / ((double) column[i] + column[i - 1]);
      r[i] = Double.isNaN(value) ? 0 : value;
    }
    return r;
  }

  /** Returns the share of a trace's energy that a column leaves unexplained; NaN if it is dead. */
  public static double unexplained(float[] data, float[] column, Wavelet wavelet) {
    float[] residual = trace(column, wavelet);
    for (int i = 0; i < residual.length; i++) {
      residual[i] -= data[i];
    }
    return isLive(data, wavelet) ? Traces.energy(residual) / Traces.energy(data) : Double.NaN;
  }

  /** Tells whether a trace has energy. One a trillion times weaker than the wavelet has none. */
  public static boolean isLive(float[] data, Wavelet wavelet) {
    return Math.sqrt(Traces.energy(data)) > 1e-12 * wavelet.peak();
  }

  /** Returns the misfit: the root of the mean unexplained share over the live traces. */
  public static double misfit(float[][] data, float[][] model, Wavelet wavelet) {
    double sum = 0;
    int live = 0;
    for (int j = 0; j < data.length; j++) {
      double share = unexplained(data[j], model[j], wavelet);
      if (!Double.isNaN(share)) {
        sum += share;
        live++;
      }
    }
    return Math.sqrt(sum / Math.max(1, live));
  }
}
