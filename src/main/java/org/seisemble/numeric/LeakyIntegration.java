package org.seisemble.numeric;

import org.seisemble.core.Operator;

/**
 * Leaky integration down each trace, m[i] = decay m[i - 1] + gain[i] p[i]. It gives white noise an
 * exponential covariance. Values are [trace * samples + sample].
 */
public record LeakyIntegration(int samples, double decay, double[] gains) implements Operator {
  @Override
  public double[] apply(double[] model) {
    double[] out = new double[model.length];
    for (int first = 0; first < out.length; first += samples) {
      double sum = 0;
      for (int cell = first; cell < first + samples; cell++) {
        sum = decay * sum + gains[cell] * model[cell];
        out[cell] = sum;
      }
    }
    return out;
  }

  @Override
  public double[] adjoint(double[] data) {
    double[] out = new double[data.length];
    for (int first = 0; first < out.length; first += samples) {
      double sum = 0;
      for (int cell = first + samples - 1; cell >= first; cell--) {
        sum = decay * sum + data[cell];
        out[cell] = gains[cell] * sum;
      }
    }
    return out;
  }
}
