package org.seisemble.engine.moveout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Traces;

/**
 * Fits a reflection's time, NMO velocity and effective eta, by Gauss-Newton steps on the lags of an
 * {@link EventWindow}. Where the polarity changes, semblance joins the near traces to a side lobe
 * of the far ones, so a coarse search comes first.
 *
 * <p>The times are {@link Moveout#recorded}'s, which under layers are not exact: a free fit takes
 * too large an eta, and a velocity about 0.5% too slow. The same fit to the traced times of a
 * layered earth tells by how much.
 */
public final class EventFit {
  private static final int STEPS = 5;

  /** The prior deviation of eta, which only steadies the steps. */
  private static final double LOOSE = 0.08;

  /** The coarse search, and each step, change ln v by at most this. */
  private static final double REACH = 0.1;

  private static final double SLIGHT = 1e-6;

  private final FineGather gather;
  private final LayeredEarth earth;

  private final LayeredEarth anisotropic;
  private final Traveltimes traced;
  private final double period;
  private final double stretch;

  /**
   * Takes a gather and the isotropic earth under it.
   *
   * @param firstRock the first layer that may be anisotropic
   * @param period the main one, in seconds
   * @param stretch the most by which NMO may stretch a wavelet, as a share
   */
  public EventFit(
      FineGather gather, LayeredEarth earth, int firstRock, double period, double stretch) {
    this.gather = gather;
    this.earth = earth;
    this.period = period;
    this.stretch = stretch;

    anisotropic = earth.withEta(1, firstRock);
    traced = new Traveltimes(earth, gather.offsets, Traveltimes.Slab.NONE);
  }

  /** Starts from a hyperbola, which stays as it is where too few offsets lie inside the mute. */
  public EtaPool.Reflection fit(double time, double velocity) {
    FittedMoveout now = FittedMoveout.of(time, velocity, 0);
    float[] gradient = gradient(now);
    if (gradient.length < FineGather.FEWEST || Traces.energy(gradient) < 0.5) {
      return EtaPool.Reflection.hyperbola(time, velocity);
    }
    now = searched(now, gradient);
    double usual = earth.effectiveEta(time);
    double prior = 1 / (LOOSE * LOOSE);
    for (int n = 1; ; n++) {
      EventWindow.Lags lags = window(now, gradient).lags();
      Step step = new Step(now, lags.weights());
      now = step.taken(lags.pulls());
      now =
          now.at(
              now.eta() + (now.pull() + prior * (usual - now.eta())) / (now.information() + prior));
      if (!(now.time() > 0 && now.velocity() > 0)) {
        return EtaPool.Reflection.hyperbola(time, velocity);
      }
      if (n == STEPS) {
        return expected(now, step, lags.weights());
      }
    }
  }

  /** Adds what the same step makes of the traced times, from the earth's own velocity and eta. */
  private EtaPool.Reflection expected(FittedMoveout fitted, Step step, double[] weights) {
    int knot =
        IntStream.range(0, traced.knots.length)
            .boxed()
            .min(Comparator.comparingDouble(k -> Math.abs(traced.knots[k] - fitted.time())))
            .orElseThrow();
    double time = traced.knots[knot];
    var own = FittedMoveout.of(time, earth.rms(time), earth.effectiveEta(time));
    double[] pulls = new double[weights.length];
    Arrays.setAll(
        pulls, x -> weights[x] * (traced.time(knot, x) - own.recorded(gather.offsets[x])));
    double shift = -step.log(pulls) * step.logByEta / (step.logByEta * step.logByEta + SLIGHT);
    double free = Traces.dot(step.byEta, pulls) / (fitted.information() + 1);
    double bending = earth.effectiveEta(fitted.time());
    return new EtaPool.Reflection(
        fitted, bending + shift, free - shift, anisotropic.effectiveEta(fitted.time()) - bending);
  }

  /** Returns the squared sines of the traces inside the mute, with a sum of 0 and a norm of 1. */
  private float[] gradient(FittedMoveout start) {
    double latest = Math.min((1 + stretch) * start.time(), gather.time.last());
    double[] sines =
        Arrays.stream(times(start, gather.offsets.length))
            .takeWhile(recorded -> recorded <= latest)
            .map(recorded -> 1 - start.time() * start.time() / (recorded * recorded))
            .toArray();
    double mean = Arrays.stream(sines).average().orElse(0);
    Arrays.setAll(sines, x -> sines[x] - mean);
    return Traces.times(Traces.narrow(sines), 1 / (Math.sqrt(Traces.dot(sines, sines)) + SLIGHT));
  }

  private double[] times(FittedMoveout at, int fold) {
    double[] times = new double[fold];
    Arrays.setAll(times, x -> at.recorded(gather.offsets[x]));
    return times;
  }

  private EventWindow window(FittedMoveout at, float[] gradient) {
    return new EventWindow(gather, times(at, gradient.length), gradient, period);
  }

  /** Tries hyperbolas that tilt the gather by up to a period, and then times about the best. */
  private FittedMoveout searched(FittedMoveout start, float[] gradient) {
    int most = EventWindow.SAMPLES_A_PERIOD;
    double[] ones = new double[gradient.length];
    Arrays.fill(ones, 1);
    Step step = new Step(start, ones);
    double tilt =
        Math.min(REACH, period / Math.abs(step.byLog[0] - step.byLog[ones.length - 1])) / most;
    EventWindow own = window(start, gradient);
    FittedMoveout tilted =
        strongest(
            n ->
                FittedMoveout.of(
                    start.time() + step.timeByLog * n * tilt,
                    start.velocity() * Exponential.of(n * tilt),
                    0),
            most,
            gradient);
    return window(tilted, gradient).power < own.power + EventWindow.SIGNIFICANT * own.noise
        ? start
        : strongest(
            n -> FittedMoveout.of(tilted.time() + n * period / most, tilted.velocity(), 0),
            2,
            gradient);
  }

  private FittedMoveout strongest(IntFunction<FittedMoveout> tried, int most, float[] gradient) {
    float[] powers = new float[2 * most + 1];
    int best = 0;
    for (int n = 0; n < powers.length; n++) {
      powers[n] = (float) window(tried.apply(n - most), gradient).power;
      best = powers[n] > powers[best] ? n : best;
    }
    return tried.apply(best - most);
  }

  /**
   * The least squares of some traces' lags. Their mean time is held, since the wavelet is free to
   * move, and eta has only the shape that ln v cannot mimic.
   */
  private final class Step {
    private final FittedMoveout from;
    private final double[] byLog;
    private final double[] byEta;
    private final double timeByLog;
    private final double timeByEta;
    private final double logByEta;
    private final double curvature;
    private final double information;

    Step(FittedMoveout from, double[] weights) {
      this.from = from;
      double[] times = times(from, weights.length);
      double[] byTime = slopes(times, from.time() + SLIGHT, from.velocity(), from.eta());
      double[] log = slopes(times, from.time(), from.velocity() * (1 + SLIGHT), from.eta());
      double[] eta = slopes(times, from.time(), from.velocity(), from.eta() + SLIGHT);
      timeByLog = -Traces.dot(weights, log) / Traces.dot(weights, byTime);
      double held = -Traces.dot(weights, eta) / Traces.dot(weights, byTime);
      byLog = Traces.plus(log, timeByLog, byTime);
      eta = Traces.plus(eta, held, byTime);
      double[] weighted = Traces.times(byLog, weights);
      curvature = Traces.dot(weighted, byLog) + 1 / (REACH * REACH);
      logByEta = -Traces.dot(weighted, eta) / curvature;
      timeByEta = held + timeByLog * logByEta;
      byEta = Traces.plus(eta, logByEta, byLog);
      information = Traces.dot(Traces.times(byEta, weights), byEta);
    }

    private double[] slopes(double[] times, double time, double velocity, double eta) {
      double[] moved = times(FittedMoveout.of(time, velocity, eta), times.length);
      Arrays.setAll(moved, x -> (moved[x] - times[x]) / SLIGHT);
      return moved;
    }

    /** Returns the change in ln v that some weighted lags ask for, with eta held. */
    double log(double[] pulls) {
      return Math.max(-REACH, Math.min(REACH, Traces.dot(byLog, pulls) / curvature));
    }

    FittedMoveout taken(double[] pulls) {
      double log = log(pulls);
      return new FittedMoveout(
          from.time() + timeByLog * log,
          from.velocity() * Exponential.of(log),
          from.eta(),
          information,
          Traces.dot(byEta, pulls),
          logByEta,
          timeByEta);
    }
  }
}
