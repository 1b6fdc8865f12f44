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

  /**
   * Applies the adjoint and then the operator to the array itself. Four traces go together, since
   * each step of one waits for the last.
   */
  public void covaryInPlace(double[] values) {
    int last = values.length - samples;
    for (int a = 0; a <= last; a += 4 * samples) {
      // A trace that is named twice gets the same values twice.
      covary(
          values,
          a,
          Math.min(last, a + samples),
          Math.min(last, a + 2 * samples),
          Math.min(last, a + 3 * samples));
    }
  }

  private void covary(double[] values, int a, int b, int c, int d) {
    double p = 0;
    double q = 0;
    double r = 0;
    double s = 0;
    for (int i = samples - 1; i >= 0; i--) {
      p = Math.fma(decay, p, values[a + i]);
      q = Math.fma(decay, q, values[b + i]);
      r = Math.fma(decay, r, values[c + i]);
      s = Math.fma(decay, s, values[d + i]);
      values[a + i] = p;
      values[b + i] = q;
      values[c + i] = r;
      values[d + i] = s;
    }
    p = q = r = s = 0;
    for (int i = 0; i < samples; i++) {
      p = Math.fma(decay, p, gains[a + i] * gains[a + i] * values[a + i]);
      q = Math.fma(decay, q, gains[b + i] * gains[b + i] * values[b + i]);
      r = Math.fma(decay, r, gains[c + i] * gains[c + i] * values[c + i]);
      s = Math.fma(decay, s, gains[d + i] * gains[d + i] * values[d + i]);
      values[a + i] = p;
      values[b + i] = q;
      values[c + i] = r;
      values[d + i] = s;
    }
  }
}
