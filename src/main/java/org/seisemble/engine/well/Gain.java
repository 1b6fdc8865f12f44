package org.seisemble.engine.well;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/**
 * The slow change of amplitude with time that is not geology: spreading, absorption, or a
 * processor's gain. An inversion would turn it into contrasts that grow or fade with depth.
 *
 * <p>Where the wells tie, its logarithm is a cubic in time, fitted so that the synthetics match the
 * traces. Where they do not, it is the section's envelope over the synthetics'. Above and below the
 * logs, and with no wells, the earth's reflectivity is taken to stay as strong as it was.
 */
public final class Gain {
  /** A pooled correlation from which the tie, and not the envelope, gives the gain. */
  private static final double GOOD_TIE = 0.7;

  /** A gain whose largest value is under this many times its least is not worth applying. */
  private static final double WORTHWHILE = 1.25;

  /** The chi-square that a fitted gain must reach. Chance does so once in a thousand fits. */
  private static final double SIGNIFICANT = 16;

  private static final double ENVELOPE_SECONDS = 0.2;
  private static final int TERMS = 4;
  private static final int ITERATIONS = 30;

  private Gain() {}

  /**
   * Returns the factor by which each sample is too strong, or nothing where there is no need.
   *
   * @param section live traces from all over the section
   * @param synthetics each well's tied synthetic, NaN where there is no log
   * @param traces the trace at each well
   */
  public static Optional<float[]> of(
      List<double[]> section, List<float[]> synthetics, List<float[]> traces, double interval) {
    Smoother smoother = new Smoother(ENVELOPE_SECONDS / interval);
    float[] recorded =
        Traces.bridged(envelope(section.stream().map(Traces::narrow).toList(), smoother, true));
    float[] ratio =
        synthetics.isEmpty() ? new float[recorded.length] : envelope(synthetics, smoother, false);
    if (Traces.known(ratio) == 0) {
      Arrays.fill(ratio, 0);
    }
    float[] gain = difference(recorded, Traces.bridged(ratio));
    if (Math.max(match(synthetics, traces, gain), match(synthetics, traces, new float[gain.length]))
        >= GOOD_TIE) {
      Optional<float[]> fitted = fit(synthetics, traces);
      if (fitted.isEmpty()) {
        return Optional.empty();
      }
      gain = difference(recorded, Traces.bridged(difference(recorded, fitted.get())));
    }
    var range = Arrays.stream(Traces.widen(gain)).summaryStatistics();
    if (range.getMax() - range.getMin() < StrictMath.log(WORTHWHILE)) {
      return Optional.empty();
    }
    return Optional.of(
        Traces.narrow(
            Arrays.stream(Traces.widen(gain))
                .map(g -> StrictMath.exp(g - range.getAverage()))
                .toArray()));
  }

  /** Returns the logarithm of the smoothed rms amplitude; NaN where no trace has a value. */
  private static float[] envelope(List<float[]> traces, Smoother smoother, boolean zerosAreMuted) {
    int samples = traces.get(0).length;
    double[] sum = new double[samples];
    int[] count = new int[samples];
    for (float[] trace : traces) {
      for (int i = 0; i < samples; i++) {
        if (!Float.isNaN(trace[i]) && !(zerosAreMuted && trace[i] == 0)) {
          sum[i] += (double) trace[i] * trace[i];
          count[i]++;
        }
      }
    }
    double unit = Arrays.stream(sum).max().orElseThrow();
    Arrays.setAll(sum, i -> sum[i] / unit / count[i]);
    float[] level = smoother.mean(Traces.narrow(sum));
    for (int i = 0; i < samples; i++) {
      level[i] = count[i] > 0 && level[i] > 0 ? (float) StrictMath.log(level[i]) / 2 : Float.NaN;
    }
    return level;
  }

  private static double match(List<float[]> synthetics, List<float[]> traces, float[] logGain) {
    Match all = Match.NONE;
    for (int w = 0; w < traces.size(); w++) {
      float[] balanced = traces.get(w).clone();
      for (int i = 0; i < balanced.length; i++) {
        balanced[i] /= (float) StrictMath.exp(logGain[i]);
      }
      all = all.plus(Match.of(synthetics.get(w), balanced));
    }
    return all.correlation();
  }

  /** Fits the gain's logarithm by Gauss-Newton. It is NaN above and below the logs. */
  private static Optional<float[]> fit(List<float[]> synthetics, List<float[]> traces) {
    int samples = traces.get(0).length;
    var logged =
        IntStream.range(0, samples)
            .filter(i -> synthetics.stream().anyMatch(s -> !Float.isNaN(s[i])))
            .summaryStatistics();
    RealVector[] basis = new RealVector[samples];
    for (int i = logged.getMin(); i <= logged.getMax(); i++) {
      double x = 2.0 * (i - logged.getMin()) / Math.max(1, logged.getMax() - logged.getMin()) - 1;
      basis[i] = new ArrayRealVector(new double[] {1, x, x * x, x * x * x});
    }
    Match all = Match.of(synthetics, traces);
    RealVector terms = new ArrayRealVector(TERMS);
    terms.setEntry(0, StrictMath.log(all.recorded() / all.synthetic()) / 2);
    double chiSquare = 0;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      RealMatrix normal = MatrixUtils.createRealMatrix(TERMS, TERMS);
      RealVector pull = new ArrayRealVector(TERMS);
      double residualEnergy = 0;
      for (int i = logged.getMin(); i <= logged.getMax(); i++) {
        double gain = StrictMath.exp(terms.dotProduct(basis[i]));
        double power = 0;
        for (int w = 0; w < traces.size(); w++) {
          double synthetic = synthetics.get(w)[i];
          if (!Double.isNaN(synthetic)) {
            double residual = traces.get(w)[i] / gain - synthetic;
            power += synthetic * synthetic;
            pull.combineToSelf(1, synthetic * residual, basis[i]);
            residualEnergy += residual * residual;
          }
        }
        normal = normal.add(basis[i].outerProduct(basis[i]).scalarMultiply(power));
      }
      RealVector step = new SingularValueDecomposition(normal).getSolver().solve(pull);
      terms = terms.add(step.mapMultiply(0.7 / Math.max(1, step.getL1Norm())));
      // The energy of the gain's departure from its best constant, over the residual's variance.
      RealVector weighted = normal.operate(terms);
      double varying =
          terms.dotProduct(weighted)
              - weighted.getEntry(0) * weighted.getEntry(0) / normal.getEntry(0, 0);
      chiSquare = 0.5 * varying * all.samples() / residualEnergy;
    }
    float[] fitted = new float[samples];
    for (int i = 0; i < samples; i++) {
      fitted[i] =
          i < logged.getMin() || i > logged.getMax()
              ? Float.NaN
              : (float) terms.dotProduct(basis[i]);
    }
    return chiSquare > SIGNIFICANT ? Optional.of(fitted) : Optional.empty();
  }

  private static float[] difference(float[] a, float[] b) {
    float[] difference = new float[a.length];
    for (int i = 0; i < a.length; i++) {
      difference[i] = a[i] - b[i];
    }
    return difference;
  }
}
