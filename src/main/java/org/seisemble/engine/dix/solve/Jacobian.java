package org.seisemble.engine.dix.solve;

import org.seisemble.core.Axis;
import org.seisemble.core.Operator;
import org.seisemble.numeric.Exponential;

/**
 * The logarithms of some rms velocities, linearised in x = ln v - trend. With T the running sum of
 * gain x over the samples above a row's own, a row is ofOwn x + ofSum T.
 *
 * @param gains twice each sample's squared velocity, times the interval
 * @param samples each row's sample, in order
 * @param residuals the picks' logarithms less the model's
 */
record Jacobian(double[] gains, int[] samples, double[] ofOwn, double[] ofSum, double[] residuals)
    implements Operator {
  /** Linearises about a model of ln v. */
  static Jacobian of(RmsPicks picks, double[] model, Axis axis) {
    return of(picks, model, axis, new double[model.length]);
  }

  /** The same, with an array for the gains that an earlier Jacobian no longer needs. */
  static Jacobian of(RmsPicks picks, double[] model, Axis axis, double[] gains) {
    int count = picks.size();
    var rows =
        new Jacobian(
            gains, new int[count], new double[count], new double[count], new double[count]);
    Exponential.squares(model, 2 * axis.step(), gains);
    double above = 0;
    for (int j = 0, i = 0; j < count; j++) {
      double index = Math.max(picks.times()[j] / axis.step(), 1e-6);
      for (rows.samples[j] = (int) Math.min(model.length - 1, index); i < rows.samples[j]; i++) {
        above += rows.gains[i];
      }
      double own = (index - i) * rows.gains[i];
      rows.ofSum[j] = 1 / (above + own);
      rows.ofOwn[j] = own * rows.ofSum[j];
      double predicted = Math.sqrt((above + own) / (2 * index * axis.step()));
      // The logarithm of the ratio, to third order.
      rows.residuals[j] =
          2 * (picks.velocities()[j] - predicted) / (picks.velocities()[j] + predicted);
    }
    return rows;
  }

  /** Returns the linear problem's data, given the departure at which it was linearised. */
  double[] data(double[] departure) {
    double[] data = apply(departure);
    for (int j = 0; j < data.length; j++) {
      data[j] += residuals[j];
    }
    return data;
  }

  @Override
  public double[] apply(double[] model) {
    double[] data = new double[samples.length];
    double sum = 0;
    for (int j = 0, i = 0; j < data.length; j++) {
      for (; i < samples[j]; i++) {
        sum += gains[i] * model[i];
      }
      data[j] = ofOwn[j] * model[i] + ofSum[j] * sum;
    }
    return data;
  }

  @Override
  public double[] adjoint(double[] data) {
    return adjoint(data, new double[gains.length]);
  }

  /** Adds the adjoint's image to an array, and returns that. */
  double[] adjoint(double[] data, double[] model) {
    double sum = 0;
    for (int j = data.length - 1; j >= 0; j--) {
      model[samples[j]] += ofOwn[j] * data[j];
      sum += ofSum[j] * data[j];
      for (int i = j > 0 ? samples[j - 1] : 0; i < samples[j]; i++) {
        model[i] += gains[i] * sum;
      }
    }
    return model;
  }
}
