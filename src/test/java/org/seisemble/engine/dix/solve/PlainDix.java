package org.seisemble.engine.dix.solve;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.Axis;
import org.seisemble.numeric.ConjugateGradients;
import org.seisemble.numeric.Operators;
import org.seisemble.numeric.Traces;

/** One CMP's problem in dense matrices, straight from the equations. */
record PlainDix(RmsPicks picks, Prior prior, Axis axis) {
  /** Returns the picks of some interval velocities, with a relative error. */
  static RmsPicks sounding(
      double[] velocities, Axis axis, double[] times, double error, Random random) {
    double[] logs = Arrays.stream(velocities).map(Math::log).toArray();
    return new RmsPicks(
        times,
        Arrays.stream(times)
            .map(time -> Math.exp(logRms(logs, axis, time) + error * random.nextGaussian()))
            .toArray(),
        Arrays.stream(times).map(time -> 1).toArray(),
        new double[0],
        false);
  }

  private static double above(Axis axis, int sample, double time) {
    return Math.max(0, Math.min(axis.step(), time - axis.at(sample)));
  }

  static double logRms(double[] model, Axis axis, double time) {
    return Math.log(
            IntStream.range(0, model.length)
                    .mapToDouble(i -> Math.exp(2 * model[i]) * above(axis, i, time))
                    .sum()
                / time)
        / 2;
  }

  SimpleMatrix jacobian(double[] model) {
    double[] rms = Arrays.stream(picks.times()).map(time -> logRms(model, axis, time)).toArray();
    return Operators.matrix(
        picks.size(),
        model.length,
        (j, i) ->
            Math.exp(2 * (model[i] - rms[j]))
                * above(axis, i, picks.times()[j])
                / picks.times()[j]);
  }

  SimpleMatrix covariance() {
    return Operators.matrix(
        axis.count(),
        axis.count(),
        (i, k) ->
            prior.std() * prior.std() * Math.exp(-Math.abs(i - k) * axis.step() / prior.time()));
  }

  /** Gauss-Newton on the normal equations, each step by conjugate gradients. */
  double[] solve(double tolerance) {
    double[] trend = prior.trend().on(axis);
    double[] model = trend.clone();
    double decay = Math.exp(-axis.step() / prior.time());
    double scale = prior.std() * prior.std() * (1 - decay * decay);
    SimpleMatrix precision =
        Operators.matrix(
            model.length,
            model.length,
            (i, k) ->
                (i.equals(k)
                        ? 1 + (i == 0 || i == model.length - 1 ? 0 : decay * decay)
                        : Math.abs(i - k) == 1 ? -decay : 0)
                    / scale);
    for (double moved = 1; moved > tolerance; ) {
      SimpleMatrix rows = jacobian(model).divide(prior.error());
      SimpleMatrix residual =
          Operators.matrix(
              picks.size(),
              1,
              (j, unused) ->
                  (Math.log(picks.velocities()[j]) - logRms(model, axis, picks.times()[j]))
                      / prior.error());
      SimpleMatrix normal = rows.transpose().mult(rows).plus(precision);
      double[] gradient =
          rows.transpose()
              .mult(residual)
              .plus(precision.mult(new SimpleMatrix(Traces.minus(trend, model))))
              .getDDRM()
              .data;
      double[] step =
          ConjugateGradients.solve(
                  x -> normal.mult(new SimpleMatrix(x)).getDDRM().data,
                  x -> x,
                  gradient,
                  tolerance * tolerance * Traces.dot(gradient, gradient),
                  model.length)
              .x();
      Arrays.setAll(model, i -> model[i] + step[i]);
      moved = new SimpleMatrix(step).elementMaxAbs();
    }
    return model;
  }
}
