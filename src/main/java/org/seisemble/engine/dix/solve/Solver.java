package org.seisemble.engine.dix.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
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

  public Estimate solve(Inverter inverter, Sounding picks) {
    Estimate smooth = inverter.invert(picks);
    if (this == REGULARISED || smooth.used().size() == 0) {
      return smooth;
    }
    if (this == FIND_INTERFACES) {
      return smooth.about(blocky(inverter, smooth.used()), inverter.axis().step());
    }
    List<Estimate.Flag> flags = new ArrayList<>();
    Sounding possible = inverter.screened(picks, 0, flags);
    double[] model = possible.size() == 0 ? smooth.model() : classic(inverter, possible);
    return new Estimate(
            smooth.model(),
            smooth.variance(),
            smooth.depthVariance(),
            possible,
            flags,
            smooth.surprises(),
            false)
        .about(model, inverter.axis().step());
  }

  private static double[] blocky(Inverter inverter, Sounding used) {
    Axis axis = inverter.axis();
    Prior smooth = inverter.prior();
    Prior prior =
        new Prior(smooth.trend(), smooth.std(), CALM * smooth.time(), smooth.std(), smooth.error());
    GaussNewton solver = new GaussNewton(axis, inverter.bounds(), prior);
    for (Sounding picks = used; ; ) {
      GaussNewton.Linear linear = solver.minimise(picks, prior);
      Filter filter = new Filter(linear.rows(), linear.noise(), prior.decay(axis), linear.shocks());
      double[] pull = filter.pull(filter.solve(linear.data()), new double[axis.count()]);
      double[] gains = filter.spread(axis.step()).evidence();
      double square = prior.jump() * prior.jump();
      Arrays.setAll(
          gains,
          i ->
              (square * pull[i] * pull[i] / (1 + square * gains[i])
                      - StrictMath.log1p(square * gains[i]))
                  / 2);
      int best =
          IntStream.range(1, gains.length)
              .reduce(0, (a, b) -> a == 0 || gains[b] > gains[a] ? b : a);
      if (!(gains[best] > LEAST_GAIN) || picks.interfaces().length >= picks.size()) {
        return solver.model();
      }
      picks =
          picks.withInterfaces(
              DoubleStream.concat(Arrays.stream(picks.interfaces()), DoubleStream.of(axis.at(best)))
                  .toArray());
    }
  }

  private double[] classic(Inverter inverter, Sounding picks) {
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
        .mapToDouble(
            i ->
                StrictMath.log(
                    inverter
                        .bounds()
                        .clamp(Math.sqrt(Math.max(0, sampled[i + 1] - sampled[i]) / axis.step()))))
        .toArray();
  }
}
