package org.seisemble.engine.dix.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Monotone;
import org.seisemble.numeric.Traces;

/**
 * The ways to turn one CMP's picks into interval velocities. All take their error bars from the
 * Gaussian posterior.
 */
public enum Solver {
  /** Gauss-Newton, with jumps at any interfaces that the picks come with. */
  REGULARISED,
  /** Gauss-Newton, with jumps where the picks ask for them. */
  FIND_INTERFACES,
  /** Dix's formula from pick to pick. */
  CLASSIC,
  /**
   * Dix's formula from sample to sample, after monotone interpolation of the squared velocity times
   * the time.
   */
  MONOTONE;

  /** Between interfaces that are found, the departure drifts this many times more slowly. */
  private static final double CALM = 30;

  /** An interface must raise the logarithm of the marginal likelihood by this. */
  private static final double LEAST_GAIN = 1;

  public Posterior solve(CmpInverter inverter, RmsPicks picks) {
    Posterior smooth = inverter.invert(picks);
    if (this == REGULARISED || smooth.used().size() == 0) {
      return smooth;
    }
    if (this == FIND_INTERFACES) {
      return smooth.about(blocky(inverter, smooth.used()), inverter.axis().step());
    }
    List<Posterior.Flag> flags = new ArrayList<>();
    RmsPicks possible = inverter.screened(picks, 0, flags);
    double[] model = possible.size() == 0 ? smooth.model() : classic(inverter, possible);
    return smooth.withPicks(possible, flags).about(model, inverter.axis().step());
  }

  private static double[] blocky(CmpInverter inverter, RmsPicks used) {
    Axis axis = inverter.axis();
    Prior smooth = inverter.prior();
    Prior prior =
        new Prior(smooth.trend(), smooth.std(), CALM * smooth.time(), smooth.std(), smooth.error());
    GaussNewton solver = new GaussNewton(axis, inverter.bounds(), prior);
    for (RmsPicks picks = used; ; ) {
      GaussNewton.Linear linear = solver.minimise(picks, prior);
      var filter =
          new KalmanSmoother(linear.rows(), linear.noise(), prior.decay(axis), linear.shocks());
      double[] pull = filter.pull(filter.solve(linear.data()), new double[axis.count()]);
      double[] gains = filter.spread(axis.step()).evidence();
      double square = prior.jump() * prior.jump();
      int best = 0;
      for (int i = 0; i < gains.length; i++) {
        double known = square * gains[i];
        gains[i] = (square * pull[i] * pull[i] / (1 + known) - StrictMath.log1p(known)) / 2;
        best = best == 0 || gains[i] > gains[best] ? i : best;
      }
      if (!(gains[best] > LEAST_GAIN) || picks.interfaces().length >= picks.size()) {
        return solver.model();
      }
      double[] more = Arrays.copyOf(picks.interfaces(), picks.interfaces().length + 1);
      more[more.length - 1] = axis.at(best);
      picks = picks.withInterfaces(more);
    }
  }

  private double[] classic(CmpInverter inverter, RmsPicks picks) {
    Axis axis = inverter.axis();
    int[] below = IntStream.range(0, picks.size()).filter(j -> picks.times()[j] > 0).toArray();
    double[] times = new double[below.length + 2];
    double[] sums = new double[times.length];
    double square = picks.velocities()[0] * picks.velocities()[0];
    for (int n = 1; n <= below.length; n++) {
      double rms = picks.velocities()[below[n - 1]];
      times[n] = picks.times()[below[n - 1]];
      sums[n] = rms * rms * times[n];
      square = (sums[n] - sums[n - 1]) / (times[n] - times[n - 1]);
    }
    double beyond = axis.last() + 2 * axis.step();
    times[below.length + 1] = times[below.length] + beyond;
    sums[below.length + 1] = sums[below.length] + square * beyond;
    Axis edges = new Axis(0, axis.step(), axis.count() + 1);
    double[] sampled =
        this == MONOTONE ? Monotone.sample(times, sums, edges) : Traces.linear(times, sums, edges);
    return IntStream.range(0, axis.count())
        .mapToDouble(i -> Math.sqrt(Math.max(0, sampled[i + 1] - sampled[i]) / axis.step()))
        .map(velocity -> StrictMath.log(inverter.bounds().clamp(velocity)))
        .toArray();
  }
}
