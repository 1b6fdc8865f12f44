package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * Estimates the prior from the logs and the data's continuity.
 *
 * <p>The blocky weights start from log-odds: of a step between two samples of a log, and of a step
 * between two traces, which is rarer by the ratio of lateral to vertical decorrelation. Every step
 * is charged by several cliques, so each takes a fixed share of its log-odds. Those shares are the
 * same for all jobs, and the result changes little when they change by half.
 */
public final class PriorFit {
  private static final double VERTICAL_SHARE = 0.3;
  private static final double LATERAL_SHARE = 0.46;

  /** The pull to the trend, against that of a Gaussian with the texture's deviation. */
  private static final double PULL_SHARE = 0.03;

  /** One well's error in the straight trend, in deviations of the texture. */
  private static final double TREND_ERROR = 0.35;

  /** Logs are blocky where the median step is under this share of the rms; a Gaussian has 0.67. */
  private static final double BLOCKY_MEDIAN = 0.35;

  /** Levels make any log blocky where its rms step is under this many of them. */
  private static final double COARSE_LEVELS = 0.8;

  /** The fewest steps between logged samples from which a prior is estimated. */
  private static final int FEWEST_STEPS = 8;

  private PriorFit() {}

  /**
   * Returns the prior.
   *
   * @param logs the wells' values, NaN where there are none
   * @param trends a given trend's values at each well; without one, a straight trend is fitted
   * @param reflectivity the rms reflection coefficient that the data imply, used without logs
   */
  public static Prior of(
      List<float[]> logs,
      Optional<List<float[]>> trends,
      Levels levels,
      double lateral,
      double reflectivity) {
    double[] steps = steps(logs, StrictMath::log);
    if (steps.length < FEWEST_STEPS || Arrays.stream(steps).allMatch(step -> step == 0)) {
      // With a trend, the scatter is that of a usual log; without, the levels span four deviations.
      double deviation =
          trends.isPresent() ? 3 * reflectivity : StrictMath.log(levels.max() / levels.min()) / 4;
      return withoutLogs(levels, texture(deviation, 2 * reflectivity, lateral), reflectivity);
    }
    SimpleRegression line = new SimpleRegression();
    for (float[] log : logs) {
      for (int i = 0; i < log.length; i++) {
        if (!Float.isNaN(log[i])) {
          line.addData(i, StrictMath.log(log[i]));
        }
      }
    }
    Moments residual = new Moments();
    for (int w = 0; w < logs.size(); w++) {
      float[] log = logs.get(w);
      for (int i = 0; i < log.length; i++) {
        if (!Float.isNaN(log[i])) {
          double trend =
              trends.isEmpty() ? line.predict(i) : StrictMath.log(trends.get().get(w)[i]);
          residual.add(StrictMath.log(log[i]) - trend);
        }
      }
    }
    Texture texture = texture(residual.rms(), rms(steps), lateral);
    double[] levelSteps = steps(logs, levels::nearest);
    boolean blocky =
        steps[steps.length / 2] < BLOCKY_MEDIAN * rms(steps) || rms(levelSteps) < COARSE_LEVELS;
    return new Prior(
        blocky ? Prior.Kind.BLOCKY : Prior.Kind.SMOOTH,
        line.getIntercept(),
        line.getSlope(),
        TREND_ERROR * texture.deviation() / Math.sqrt(logs.size()),
        texture,
        weights(levelSteps, texture));
  }

  /** Returns the rms reflection coefficient of a white earth that would give traces their power. */
  public static double reflectivity(List<double[]> traces, Wavelet wavelet, Noise noise) {
    double power =
        traces.stream().mapToDouble(t -> Traces.dot(t, t) / t.length).average().orElse(0);
    return Math.sqrt(
        power * (1 - noise.total()) / Traces.dot(wavelet.samples(), wavelet.samples()));
  }

  /** Takes the middle of the levels for the trend, and one sample in five for a boundary. */
  private static Prior withoutLogs(Levels levels, Texture texture, double reflectivity) {
    double middle = (levels.min() + levels.max()) / 2;
    boolean coarse = 2 * reflectivity * middle < 2 * COARSE_LEVELS * levels.step();
    return new Prior(
        coarse ? Prior.Kind.BLOCKY : Prior.Kind.SMOOTH,
        StrictMath.log(middle),
        0,
        texture.deviation() / 2,
        texture,
        weights(new double[] {0, 0, 0, 0, 0, 0, 0, 0, 1, 2}, texture));
  }

  private static Texture texture(double deviation, double rmsStep, double lateral) {
    double spread = Math.max(deviation, rmsStep / Math.sqrt(2));
    return new Texture(
        spread, Math.min(0.995, 1 - rmsStep * rmsStep / (2 * spread * spread)), lateral);
  }

  private static Prior.Weights weights(double[] levelSteps, Texture texture) {
    double[] jumps = Arrays.stream(levelSteps).filter(step -> step > 0).toArray();
    double chance = (jumps.length + 1.0) / (levelSteps.length + 2);
    // The likeliest power of a law k^-power for the size of a jump.
    double sizes = Arrays.stream(jumps).map(jump -> StrictMath.log(2 * jump)).sum();
    double power = 1 + (jumps.length + 1) / (sizes + 1);
    double sideways = Math.min(0.5, chance * (1 - texture.lateral()) / (1 - texture.vertical()));
    return new Prior.Weights(
        VERTICAL_SHARE * Math.max(0, logOdds(chance)),
        VERTICAL_SHARE * power,
        LATERAL_SHARE * logOdds(sideways) / Links.REACH,
        PULL_SHARE / (2 * texture.deviation() * texture.deviation()));
  }

  /** Returns the log-odds of staying against stepping in one given direction. */
  private static double logOdds(double chance) {
    return StrictMath.log(2 * (1 - chance) / chance);
  }

  /** Returns the sizes of the steps between logged samples, in rising order. */
  private static double[] steps(List<float[]> logs, DoubleUnaryOperator scale) {
    DoubleStream.Builder steps = DoubleStream.builder();
    for (float[] log : logs) {
      for (int i = 1; i < log.length; i++) {
        if (!Float.isNaN(log[i] + log[i - 1])) {
          steps.add(Math.abs(scale.applyAsDouble(log[i]) - scale.applyAsDouble(log[i - 1])));
        }
      }
    }
    return steps.build().sorted().toArray();
  }

  private static double rms(double[] values) {
    return Math.sqrt(Traces.dot(values, values) / values.length);
  }
}
