package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seisemble.numeric.ConjugateGradients;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.DipShift;

/**
 * A Gaussian Markov field u on a section, given traces d and logs y. Minus twice the logarithm of
 * its density is
 *
 * <pre>
 *   |B u[0]|^2 + sum over traces |B (u[j] - a S u[j-1])|^2 / (1 - a^2)
 *              + sum over traces w[j] |d[j] - G u[j]|^2 + sum over logs c |B (u[j] - y)|^2
 * </pre>
 *
 * where B whitens the texture, a is its lateral correlation, S moves a trace along the dips, and G
 * is the forward model for small contrasts: half the difference, convolved with the wavelet. Where
 * a fault lies between two traces, 2 takes the place of 1 - a^2, so that the two sides are all but
 * independent.
 *
 * <p>To draw from it, each term's target gets unit noise, and conjugate gradients minimise the sum.
 * That is exact up to their tolerance.
 */
final class GaussianField {
  private static final int MOST_ITERATIONS = 2000;

  /** A log y of u on one trace, NaN where there is none, and its weight c. */
  record Log(int trace, double[] values, double weight) {}

  /** The data d as [trace][sample], NaN where muted, and their weights w. */
  record Recording(Convolution wavelet, double[][] traces, double[] weights) {}

  private final Texture texture;
  private final Recording recording;
  private final List<Log> logs;
  private final int traces;
  private final int samples;
  private final DipShift shift;

  /** For each trace, the samples that a fault parts from the trace before. */
  private final int[][] cuts;

  private final FlatInverse preconditioner;

  GaussianField(Texture texture, Strata strata, Recording recording, List<Log> logs) {
    this.texture = texture;
    this.recording = recording;
    this.logs = logs;
    traces = strata.traces();
    samples = strata.samples();
    shift = new DipShift(strata.dips());
    cuts = new int[traces][];
    Arrays.setAll(
        cuts, j -> IntStream.range(0, samples).filter(i -> j > 0 && strata.isCut(j, i)).toArray());
    preconditioner = new FlatInverse(texture, strata.dips(), recording, logs);
  }

  /**
   * Draws u, as [trace * samples + sample].
   *
   * @param noise for each trace, its unit normal numbers; zeros give the mean
   * @param tolerance the error allowed, in posterior deviations
   */
  ConjugateGradients.Solution draw(IntFunction<DoubleSupplier> noise, double tolerance) {
    double[] b = new double[traces * samples];
    for (int j = 0; j < traces; j++) {
      DoubleSupplier normal = noise.apply(j);
      addInnovationAdjoint(noisy(new double[samples], 1, normal), j, b);
      addForwardAdjoint(noisy(recording.traces[j], recording.weights[j], normal), j, b);
      for (Log log : logs) {
        if (log.trace == j) {
          double[] target = noisy(texture.whiten(log.values, log.values), log.weight, normal);
          add(texture.whitenAdjoint(target, log.values), 1, j, b);
        }
      }
    }
    double bound = tolerance * tolerance * b.length;
    return ConjugateGradients.solve(
        this::precision, preconditioner::apply, b, bound, MOST_ITERATIONS);
  }

  /** Returns a weight times a target that has the noise which the weight implies. */
  private static double[] noisy(double[] target, double weight, DoubleSupplier normal) {
    double root = Math.sqrt(weight);
    double[] noisy = new double[target.length];
    for (int i = 0; i < noisy.length; i++) {
      noisy[i] = weight * target[i] + root * normal.getAsDouble();
    }
    return noisy;
  }

  /** Returns the precision matrix times u. */
  double[] precision(double[] u) {
    double[] out = new double[u.length];
    double[] reflectivity = new double[samples];
    for (int j = 0; j < traces; j++) {
      addInnovationAdjoint(innovation(u, j), j, out);
      if (recording.weights[j] > 0) {
        double half = recording.weights[j] / 2;
        for (int i = 1, cell = j * samples + 1; i < samples; i++, cell++) {
          reflectivity[i] = half * (u[cell] - u[cell - 1]);
        }
        addForwardAdjoint(recording.wavelet.apply(reflectivity), j, out);
      }
    }
    for (Log log : logs) {
      double[] white = texture.whiten(column(u, log.trace), log.values);
      add(texture.whitenAdjoint(white, log.values), log.weight, log.trace, out);
    }
    return out;
  }

  private void addForwardAdjoint(double[] trace, int j, double[] out) {
    double[] recorded = recording.traces[j];
    for (int i = 0; i < samples; i++) {
      if (Double.isNaN(recorded[i])) {
        trace[i] = 0;
      }
    }
    double[] g = recording.wavelet.adjoint(trace);
    g[0] = 0;
    for (int i = 0, cell = j * samples; i < samples; i++, cell++) {
      out[cell] += (g[i] - (i + 1 < samples ? g[i + 1] : 0)) / 2;
    }
  }

  private double[] innovation(double[] u, int j) {
    double[] change = column(u, j);
    if (j > 0) {
      double a = texture.lateral();
      double scale = 1 / Math.sqrt(1 - a * a);
      double[] moved = shift.apply(column(u, j - 1), j);
      for (int i = 0; i < samples; i++) {
        change[i] = scale * (change[i] - a * moved[i]);
      }
    }
    return loosened(texture.whiten(change, change), j);
  }

  /** Across a fault, two values differ as unrelated ones do: by twice the texture's variance. */
  private double[] loosened(double[] white, int j) {
    double a = texture.lateral();
    for (int i : cuts[j]) {
      white[i] *= Math.sqrt((1 - a * a) / 2);
    }
    return white;
  }

  private void addInnovationAdjoint(double[] white, int j, double[] out) {
    double[] change = texture.whitenAdjoint(loosened(white, j), white);
    double a = j == 0 ? 0 : texture.lateral();
    double scale = 1 / Math.sqrt(1 - a * a);
    add(change, scale, j, out);
    if (j > 0) {
      add(shift.adjoint(change, j), -a * scale, j - 1, out);
    }
  }

  private double[] column(double[] u, int j) {
    return Arrays.copyOfRange(u, j * samples, (j + 1) * samples);
  }

  private void add(double[] column, double factor, int j, double[] out) {
    for (int i = 0, cell = j * samples; i < samples; i++, cell++) {
      out[cell] += factor * column[i];
    }
  }
}
