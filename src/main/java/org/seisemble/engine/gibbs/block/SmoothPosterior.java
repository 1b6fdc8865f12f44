package org.seisemble.engine.gibbs.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.numeric.ConjugateGradients;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.Traces;

/**
 * Draws models whose logarithm is the trend plus a {@link GaussianField} u.
 *
 * <p>With coherent noise, the data see not u but a field v of the same texture, whose correlation
 * with u is the fidelity f. So v is drawn from the data, and u = f v + sqrt(1 - f^2) w, where w is
 * a field that only the wells inform. Averaging along the dips then cannot pass that noise off as
 * geology, as it would if the noise were taken for white.
 */
final class SmoothPosterior {
  /** The correlation of a log that is held exactly; 1 would make its weight infinite. */
  private static final double EXACT = 0.9995;

  /** A log of u, and its correlation with u on its trace. */
  private record Evidence(int trace, double[] values, double correlation) {}

  private final GibbsProblem problem;
  private final Texture texture;
  private final Strata strata;
  private final float[][] trend;
  private final List<Evidence> logs = new ArrayList<>();
  private boolean converged = true;

  /** Makes the posterior about a trend, which is a logarithm. */
  SmoothPosterior(
      GibbsProblem problem, Texture texture, Strata strata, float[][] trend, List<Guide> guides) {
    this.problem = problem;
    this.texture = texture;
    this.strata = strata;
    this.trend = trend;
    for (Well well : problem.wells()) {
      // A tolerance is taken for an error spread evenly over its range.
      double middle = StrictMath.exp(trend[well.trace()][problem.samples() / 2]);
      double error = well.tolerance() / middle / texture.deviation();
      addLog(well.trace(), well.values(), 1 / Math.sqrt(1 + error * error / 3));
    }
    for (Guide guide : guides) {
      addLog(guide.trace(), guide.values(), guide.correlation(texture));
    }
  }

  private void addLog(int trace, float[] values, double correlation) {
    double bounded = Math.min(EXACT, correlation);
    double[] u = new double[values.length];
    Arrays.setAll(u, i -> StrictMath.log(values[i]) - trend[trace][i]);
    if (bounded > 1e-3) {
      logs.add(new Evidence(trace, u, bounded));
    }
  }

  /**
   * Returns velocities or impedances, as [trace][sample].
   *
   * @param noises for each of the two fields and each trace, unit normal numbers
   */
  float[][] draw(Noise noise, List<IntFunction<DoubleSupplier>> noises, double tolerance) {
    int samples = problem.samples();
    double fidelity = noise.fidelity();
    double rest = Math.sqrt(1 - fidelity * fidelity);
    Convolution wavelet =
        new Convolution(problem.wavelet().trimmed(1e-4).times(1 / fidelity), samples);
    double[][] traces = new double[problem.traces()][];
    double[] weights = new double[problem.traces()];
    for (int j = 0; j < traces.length; j++) {
      traces[j] = beyondTrend(j);
      double energy = Traces.energy(problem.data()[j]);
      long live = Arrays.stream(traces[j]).filter(Double::isFinite).count();
      weights[j] =
          ZeroOffset.isLive(problem.data()[j], problem.wavelet())
              ? live / (noise.white() * energy)
              : 0;
    }
    double[] none = new double[traces.length * samples];
    var recording = new GaussianField.Recording(wavelet, traces, weights);
    double[] seen = solve(recording, logs(fidelity, 0, none), noises.get(0), tolerance);
    var silence = new GaussianField.Recording(wavelet, traces, new double[traces.length]);
    double[] unseen =
        rest == 0 ? none : solve(silence, logs(rest, fidelity, seen), noises.get(1), tolerance);
    float[][] model = new float[traces.length][samples];
    for (int cell = 0; cell < seen.length; cell++) {
      double logarithm =
          trend[cell / samples][cell % samples] + fidelity * seen[cell] + rest * unseen[cell];
      model[cell / samples][cell % samples] = (float) StrictMath.exp(logarithm);
    }
    return model;
  }

  /** Tells whether every solve so far reached its tolerance. */
  boolean converged() {
    return converged;
  }

  private double[] solve(
      GaussianField.Recording recording,
      List<GaussianField.Log> known,
      IntFunction<DoubleSupplier> noise,
      double tolerance) {
    ConjugateGradients.Solution solution =
        new GaussianField(texture, strata, recording, known).draw(noise, tolerance);
    converged &= solution.converged();

    return solution.x();
  }

  /** Returns what the logs say of a field with some share in u, once another's part is known. */
  private List<GaussianField.Log> logs(double share, double knownShare, double[] known) {
    List<GaussianField.Log> result = new ArrayList<>();
    for (Evidence log : logs) {
      double c = log.correlation;
      double unexplained = 1 - c * c * (share * share + knownShare * knownShare);
      double[] target = new double[log.values.length];
      int first = log.trace * target.length;
      Arrays.setAll(target, i -> (log.values[i] / c - knownShare * known[first + i]) / share);
      result.add(new GaussianField.Log(log.trace, target, c * c * share * share / unexplained));
    }
    return result;
  }

  /** Returns a trace less the trend's synthetic, with NaN for the zeros of a mute at either end. */
  private double[] beyondTrend(int j) {
    float[] data = problem.data()[j];
    float[] values = new float[data.length];
    for (int i = 0; i < data.length; i++) {
      values[i] = (float) StrictMath.exp(trend[j][i]);
    }
    double[] left = Traces.widen(ZeroOffset.trace(values, problem.wavelet()));
    Arrays.setAll(left, i -> data[i] - left[i]);
    for (int i = 0; i < data.length && data[i] == 0; i++) {
      left[i] = Double.NaN;
    }
    for (int i = data.length - 1; i >= 0 && data[i] == 0; i--) {
      left[i] = Double.NaN;
    }
    return left;
  }
}
