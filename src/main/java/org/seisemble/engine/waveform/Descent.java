package org.seisemble.engine.waveform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Cholesky;
import org.seisemble.numeric.Traces;

/**
 * Damped Gauss-Newton steps on more and more of the record. Each step is a Kalman update of the
 * prior, with the recursion's own derivatives in place of an ensemble's regression. Between steps
 * the errors' and the priors' variances are learnt.
 */
final class Descent {
  /** The record grows by this many periods at a time, so that no new cycle is far off. */
  private static final double STRIDE = 3;

  private static final int PASSES = 5;
  private static final int LAST_PASSES = 10;
  private static final int TRIALS = 6;
  private static final int BURN_IN = 10;
  private static final int SWEEPS = 50;

  /** Steps end when they gain less than this in minus twice the log density. */
  private static final double ENOUGH = 8;

  private static final double LAST_ENOUGH = 0.5;

  final Unknowns unknowns;
  private final Prior prior;
  private final double[] guide;
  private IntPredicate used;
  Forecast forecast;
  Misfit misfit;
  private double damping = 1;

  /** Starts at the prior's mean moved by a guide, and will fit only some of the traces. */
  Descent(Unknowns unknowns, IntPredicate used, Prior prior, double[] guide) {
    this.unknowns = unknowns;
    this.used = used;
    Recording recording = unknowns.recording;
    this.prior = prior;
    this.guide = guide;
    forecast = new Forecast(new Window(unknowns, prior.mean, 0), Traces.plus(prior.mean, 1, guide));
    misfit = new Misfit(recording.data(), new float[0][], 0.05);
  }

  /**
   * Descends. Until the whole record is in, the prior's mean is moved to the guide: that decides
   * which cycles are tried, and has no say in the end.
   */
  void run() {
    Recording recording = unknowns.recording;
    double last = recording.time().last();
    double stride = STRIDE * recording.band().period();

    for (double end = recording.firstArrival() + 2 * stride;
        end < last - stride / 2;
        end += stride) {
      fit(end, guide, PASSES, ENOUGH);
    }
    fit(last, guide, PASSES, ENOUGH);
    prior.release();
    fit(last, new double[guide.length], LAST_PASSES, LAST_ENOUGH);
  }

  /** Takes in the traces that were held back. */
  void useAll() {
    used = x -> true;
    fit(unknowns.recording.time().last(), new double[unknowns.count], PASSES, ENOUGH);
  }

  /**
   * Draws members from the posterior, with the data taken as linear about the last values. A Gibbs
   * sampler draws the steps' variances too, since a large step can hide where the data are weak.
   */
  List<double[]> members(int count, RandomStream random) {
    Evidence evidence = Evidence.of(forecast, misfit);

    double[] away = Traces.minus(forecast.values, prior.mean);
    List<double[]> members = new ArrayList<>();
    for (int sweep = -BURN_IN; sweep < SWEEPS; sweep++) {
      Cholesky given = evidence.with(prior.precision, 1);
      double[] mean =
          Traces.plus(
              forecast.values, 1, given.solve(Traces.minus(evidence.pull(), prior.pull(away))));
      Supplier<double[]> draw =
          () -> Traces.plus(mean, 1, given.draw(random.gaussians(mean.length)));
      while (SWEEPS * members.size() < count * (sweep + 1)) {
        members.add(draw.get());
      }
      prior.redraw(Traces.minus(draw.get(), prior.mean), random);
    }
    return members;
  }

  private void fit(double end, double[] guide, int passes, double enough) {
    Window window = new Window(unknowns, forecast.values, end);
    forecast = new Forecast(window, forecast.values);
    // Every channel gets its strength before the first step sees the residual.
    misfit = misfit.weighted(new float[forecast.gather.length][window.time.count()]);
    misfit = misfit.weighted(weights(used, false));
    for (int pass = 0; pass < passes; pass++) {
      double gained = step(guide, pass > 0);

      if (gained < enough && pass > 0) {
        break;
      }
    }
  }

  /** Returns the weights of the samples on some traces, as the present residual gives them. */
  float[][] weights(IntPredicate traces, boolean tried) {
    return ErrorModel.weights(forecast, misfit.residual(forecast.gather), traces, tried);
  }

  /** Takes one step, and returns what it gained. */
  private double step(double[] guide, boolean tried) {
    misfit = misfit.weighted(weights(used, tried));
    Evidence evidence = Evidence.of(forecast, misfit);
    double[] away = Traces.minus(Traces.minus(forecast.values, prior.mean), guide);
    Cholesky posterior = evidence.with(prior.precision, 1);
    double[] pull = Traces.minus(evidence.pull(), prior.pull(away));
    double cost = misfit.of(forecast.gather) + prior.cost(away);
    double gain = 0;
    damping = Math.min(damping, 3);
    for (int trial = 0; trial < TRIALS && !(gain > 0); trial++) {
      double[] step =
          (damping < 0.1 ? posterior : evidence.with(prior.precision, 1 + damping)).solve(pull);
      Forecast next = new Forecast(forecast.window, Traces.plus(forecast.values, 1, step));
      gain = cost - misfit.of(next.gather) - prior.cost(Traces.plus(away, 1, step));
      double share = gain / Traces.dot(step, pull);
      damping = share > 0.6 ? damping / 3 : share > 0.25 ? damping : Math.max(0.3, damping * 4);
      if (gain > 0) {
        forecast = next;
      }
    }
    misfit = misfit.withLikeliestChannels(forecast.gather);
    prior.learn(Traces.minus(Traces.minus(forecast.values, prior.mean), guide), posterior);
    return gain > 0 ? gain : 0;
  }
}
