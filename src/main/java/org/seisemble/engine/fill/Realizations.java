package org.seisemble.engine.fill;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Operator;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.fill.solve.LeastSquares;
import org.seisemble.numeric.Diagonal;
import org.seisemble.numeric.Traces;

/**
 * Equiprobable models for the goals d = L m and 0 = A m, after Clapp, "Multiple realizations using
 * standard inversion techniques". A realization solves
 *
 * <pre>
 * (d + noise e) / noise = L m / noise
 *                     v = A m / sigma
 * </pre>
 *
 * by conjugate gradients, for white e and v. It is then a draw from the Gaussian posterior. Every
 * model must be seen by L or by A. An instance is immutable, and threads may share it if they may
 * share the operators.
 */
public final class Realizations {
  private static final double SHARE = 1e-7;
  private static final double ROUGH_SHARE = 1e-4;
  private static final int PROBES = 4;
  private static final int MOST_ROUNDS = 40;
  private static final double SETTLED = 0.005;

  /** The share of a row's usual say that holds its sigma where the data say nothing. */
  private static final double HOLD = 0.05;

  private final Operator modelling;
  private final Operator styling;
  private final double[] data;
  private final UnaryOperator<double[]> preconditioner;
  private final double noise;
  private final double[] sigmas;

  private Realizations(
      Operator modelling,
      Operator styling,
      double[] data,
      UnaryOperator<double[]> preconditioner,
      double noise,
      double[] sigmas) {
    if (!DoubleStream.concat(DoubleStream.of(noise), Arrays.stream(sigmas))
        .allMatch(value -> value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException("noise and sigma must be positive and finite");
    }
    this.modelling = modelling;
    this.styling = styling;
    this.data = data;
    this.preconditioner = preconditioner;
    this.noise = noise;
    this.sigmas = sigmas;
  }

  /**
   * States a problem.
   *
   * @param modelling L
   * @param styling A
   * @param noise the deviation of a datum's error
   * @param sigma the deviation of A m
   */
  public static Realizations of(
      Operator modelling, Operator styling, double[] data, double noise, double sigma) {
    if (!Arrays.stream(data).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "the data must be finite; leave a missing datum out of the operator");
    }
    double[] sigmas = new double[styling.apply(modelling.adjoint(data)).length];
    Arrays.fill(sigmas, sigma);
    return new Realizations(modelling, styling, data.clone(), double[]::clone, noise, sigmas);
  }

  /**
   * Returns this with a preconditioner: symmetric, positive, and near the posterior covariance up
   * to a factor.
   */
  public Realizations withPreconditioner(UnaryOperator<double[]> nearCovariance) {
    return new Realizations(modelling, styling, data, nearCovariance, noise, sigmas);
  }

  /** Returns this with a sigma for each row of A. */
  public Realizations withSigmas(double[] ofRows) {
    if (ofRows.length != sigmas.length) {
      throw new IllegalArgumentException(ofRows.length + " sigmas for " + sigmas.length + " rows");
    }
    return with(noise, ofRows.clone());
  }

  private Realizations with(double otherNoise, double[] otherSigmas) {
    return new Realizations(modelling, styling, data, preconditioner, otherNoise, otherSigmas);
  }

  /**
   * Returns this with the sigmas scaled to make the data most likely. The present ones are the
   * start.
   */
  public Realizations fitSigma() {
    return fit(false);
  }

  /** The same, for the noise too. */
  public Realizations fitSigmaAndNoise() {
    return fit(true);
  }

  /**
   * MacKay's fixed point: each goal's squared residual equals its degrees of freedom, which random
   * probes count.
   */
  private Realizations fit(boolean noiseToo) {
    Realizations now = this;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      LeastSquares goals = now.goals();
      double resolved = 0;
      for (int probe = 0; probe < PROBES; probe++) {
        double[] signs =
            Arrays.stream(new RandomStream(0, probe, "probe").gaussians(data.length))
                .map(Math::signum)
                .toArray();
        resolved +=
            Traces.dot(
                    signs,
                    goals
                        .modelling()
                        .apply(now.solve(signs, new double[sigmas.length], ROUGH_SHARE)))
                / PROBES;
      }
      double[] mean = now.mean();
      double[] styled = goals.styling().apply(mean);
      double[] misfit = Traces.minus(data, modelling.apply(mean));
      double bySigma = bounded(Traces.dot(styled, styled) / resolved);
      double byNoise =
          noiseToo
              ? bounded(
                  Traces.dot(misfit, misfit)
                      / (now.noise * now.noise)
                      / Math.max(1e-9, data.length - resolved))
              : 1;
      now =
          now.with(
              now.noise * byNoise,
              Arrays.stream(now.sigmas).map(sigma -> sigma * bySigma).toArray());
      if (Math.abs(bySigma - 1) < SETTLED && Math.abs(byNoise - 1) < SETTLED) {
        break;
      }
    }
    return now;
  }

  private static double bounded(double varianceRatio) {
    return Math.max(0.1, Math.min(10, Math.sqrt(varianceRatio)));
  }

  /**
   * Returns this with each row's sigma scaled by the local size of its residual, over the size that
   * the present sigma would give. Calling it again refines the result. A's rows must be
   * independent, as those of a square filter are.
   *
   * @param smoother a local mean over the rows of A
   */
  public Realizations bootstrapSigmas(UnaryOperator<double[]> smoother) {
    Operator weighted = goals().styling();
    double[] expected = new double[sigmas.length];
    for (int probe = 0; probe < PROBES; probe++) {
      RandomStream random = new RandomStream(0, probe, "bootstrap");
      double[] style = random.gaussians(sigmas.length);
      double[] left =
          Traces.minus(
              style, weighted.apply(solve(random.gaussians(data.length), style, ROUGH_SHARE)));
      expected = Traces.plus(expected, 1.0 / PROBES, Traces.times(left, left));
    }
    double hold = HOLD * Arrays.stream(expected).average().orElseThrow();
    double[] residual = weighted.apply(mean());
    double[] seen = smoother.apply(Traces.times(residual, residual));
    double[] usual = smoother.apply(expected);
    return with(
        noise,
        IntStream.range(0, sigmas.length)
            .mapToDouble(row -> sigmas[row] * bounded((seen[row] + hold) / (usual[row] + hold)))
            .toArray());
  }

  /** Returns the deviation of a datum's error. */
  public double noise() {
    return noise;
  }

  /** Returns the sigma of each row of A. */
  public double[] sigmas() {
    return sigmas.clone();
  }

  /**
   * Returns the posterior mean.
   *
   * @throws IllegalStateException where conjugate gradients do not converge
   */
  public double[] mean() {
    return solve(scaledData(), new double[sigmas.length], SHARE);
  }

  /** Returns one realization, which depends on the seed and the member alone. */
  public double[] draw(long seed, int member) {
    return solve(
        Traces.plus(scaledData(), 1, new RandomStream(seed, member, "data").gaussians(data.length)),
        style(seed, member),
        SHARE);
  }

  /**
   * Returns one with no noise added to the data, as published. Its spread is too small where data
   * are noisy.
   */
  public double[] drawAsPublished(long seed, int member) {
    return solve(scaledData(), style(seed, member), SHARE);
  }

  private double[] style(long seed, int member) {
    return new RandomStream(seed, member, "style").gaussians(sigmas.length);
  }

  private double[] scaledData() {
    return Arrays.stream(data).map(datum -> datum / noise).toArray();
  }

  private LeastSquares goals() {
    return new LeastSquares(
        modelling.then(new Diagonal(Arrays.stream(data).map(unused -> 1 / noise).toArray())),
        styling.then(new Diagonal(Arrays.stream(sigmas).map(sigma -> 1 / sigma).toArray())),
        preconditioner);
  }

  private double[] solve(double[] scaled, double[] style, double share) {
    return goals().solve(scaled, style, new double[modelling.adjoint(scaled).length], share);
  }
}
