package org.seisemble.engine.dix.solve;

import java.util.Arrays;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Exponential;

/**
 * What is believed of ln v before the picks: a trend, and a departure from it with an exponential
 * covariance. That is Tikhonov's smallness with weight 1 / (2 std^2 time) and flatness with weight
 * time / (2 std^2).
 *
 * @param std the departure's deviation
 * @param time its correlation time
 * @param jump the deviation of a jump at an interface
 * @param error a usual pick's relative error
 */
public record Prior(Trend trend, double std, double time, double jump, double error) {

  /** Returns how much of a departure lasts from one sample to the next. */
  double decay(Axis axis) {
    return Exponential.of(-axis.step() / time);
  }

  /** Returns the variance that is new in each sample. */
  double[] shocks(Axis axis, double[] interfaces) {
    double[] shocks = new double[axis.count()];
    Arrays.fill(shocks, std * std * (1 - decay(axis) * decay(axis)));
    shocks[0] = std * std;
    for (double at : interfaces) {
      long sample = Math.round(at / axis.step());
      if (sample > 0 && sample < shocks.length) {
        shocks[(int) sample] += jump * jump;
      }
    }
    return shocks;
  }
}
