package org.seisemble.engine.waveform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Cholesky;
import org.seisemble.numeric.Traces;

/**
 * Damped Gauss-Newton steps on more and more of the record. Each step is a Kalman update of the
 * prior, with the recursion's own derivatives in place of an ensemble's regression. Between steps
 * the errors' and the priors' variances are learnt, and each window draws a new {@link Volume}.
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
  private final RandomStream random;
  private IntPredicate used;
  Forecast forecast;
  Misfit misfit;
  private Volume volume;

  /** How many draws on the whole record the volume holds. */
  private int draws;

  private double damping = 1;

  /** Starts at the prior's mean moved by a guide, and will fit only some of the traces. */
  Descent(Unknowns unknowns, IntPredicate used, Prior prior, double[] guide, RandomStream random) {
    this.unknowns = unknowns;
    this.used = used;
    this.prior = prior;
    this.guide = guide;
    this.random = random;
    volume = Volume.none(unknowns);
    forecast = new Forecast(new Window(unknowns, prior.mean, 0), Traces.plus(prior.mean, 1, guide));
    misfit = new Misfit(unknowns.recording.data(), new float[0][], 0.05);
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
  List<double[]> members(int count) {
    Evidence evidence = Evidence.of(forecast, misfit);
    double[] pull = Traces.plus(evidence.pull(), 1, volume.pull(forecast.values));
    double[] away = Traces.minus(forecast.values, prior.mean);
    List<double[]> members = new ArrayList<>();
    for (int sweep = -BURN_IN; sweep < SWEEPS; sweep++) {
      Cholesky given = evidence.with(prior.precision, 1);
      double[] mean =
          Traces.plus(forecast.values, 1, given.solve(Traces.minus(pull, prior.pull(away))));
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
      double gained = step(guide, pass);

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
  private double step(double[] guide, int pass) {
    misfit = misfit.weighted(weights(used, pass > 0));
    Sensitivity sensitivity = new Sensitivity(forecast);
    Evidence data = Evidence.of(sensitivity, misfit);
    Cholesky posterior = data.with(prior.precision, 1);
    if (pass == 1) {
      renewVolume(sensitivity, posterior);
    }
    Evidence evidence = data.plus(1, volume.at(forecast.values), 1);
    double[] away = Traces.minus(Traces.minus(forecast.values, prior.mean), guide);
    double[] pull = Traces.minus(evidence.pull(), prior.pull(away));
    double cost = misfit.of(forecast.gather) + prior.cost(away);
    double gain = 0;
    damping = Math.min(damping, 3);
    for (int trial = 0; trial < TRIALS && !(gain > 0); trial++) {
      double[] step = evidence.with(prior.precision, 1 + damping).solve(pull);
      Forecast next = new Forecast(forecast.window, Traces.plus(forecast.values, 1, step));
      gain =
          cost
              - misfit.of(next.gather)
              - prior.cost(Traces.plus(away, 1, step))
              - volume.growth(forecast.values, next.values);
      double share = gain / Traces.dot(step, pull);
      damping = share > 0.6 ? damping / 3 : share > 0.25 ? damping : Math.max(0.3, damping * 4);
      if (gain > 0) {
        forecast = next;
      }
    }
    misfit = misfit.withVolumes(volume.energies(forecast)).withLikeliestChannels(forecast.gather);
    prior.learn(Traces.minus(Traces.minus(forecast.values, prior.mean), guide), posterior);
    return gain > 0 ? gain : 0;
  }

  /**
   * Draws the rocks, with the wavelet and the gain as they are. Draws on the whole record are
   * averaged. Where multiples measure the gain, earlier draws would only add noise.
   */
  private void renewVolume(Sensitivity sensitivity, Cholesky posterior) {
    Recording recording = unknowns.recording;
    boolean whole = forecast.window.whole();
    if (whole || !recording.gainMeasured()) {
      double[] white = Arrays.copyOf(random.gaussians(unknowns.firstTap), unknowns.count);
      draws += whole ? 1 : 0;
      volume =
          volume.mixed(
              Volume.of(sensitivity, misfit, posterior.draw(white)), 1.0 / Math.max(1, draws));
    }
  }
}
