package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.Axis;
import org.seisemble.engine.prestack.Stacking;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Modeller;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.numeric.Traces;

/**
 * One gather to invert for ln vp of the layers under the water. Unknown i is layer i + 1.
 *
 * @param model the layers, with the prior's mean as vp
 * @param deviations the prior's deviation of each unknown
 * @param tied whether vs and density follow vp
 * @param survey with the wavelet low-passed as the data are
 * @param time the data's axis, from zero
 * @param topHertz the highest frequency left in them
 * @param period their main period
 * @param data low-passed, without the direct wave, as [offset][sample]; NaN where muted
 * @param noise the deviation of white noise on that axis that has the real noise's spectrum in the
 *     band
 * @param noiseKnown whether that was stated, and is not to follow the residual
 */
public record Problem(
    Layers model,
    double[] deviations,
    boolean tied,
    Survey survey,
    Axis time,
    double topHertz,
    double period,
    float[][] data,
    double noise,
    boolean noiseKnown) {
  private static final double[] RANGES = {200, 400, 600, 800, 1000};

  /** A member's vp stays above this many times its vs, as a solid's must. */
  private static final double LEAST_RATIO = 1.2;

  /**
   * How much is modelled.
   *
   * @param layers the first layers, the water included
   * @param samples the first samples
   */
  public record Window(int layers, int samples) {}

  /** Returns low-passed data on an axis, without the direct wave. */
  public static float[][] scattered(float[][] data, Layers model, Survey survey, Axis time) {
    float[][] direct = Modeller.direct(model.vp()[0], survey, time);
    return IntStream.range(0, data.length)
        .mapToObj(
            x ->
                Stacking.sum(
                    new float[][] {
                      Arrays.copyOf(data[x], time.count()), Traces.times(direct[x], -1)
                    }))
        .toArray(float[][]::new);
  }

  public int unknowns() {
    return deviations.length;
  }

  /** Returns the prior's mean. */
  public double[] mean() {
    return Arrays.stream(model.vp(), 1, model.count()).map(StrictMath::log).toArray();
  }

  /**
   * Returns the layers for some unknowns. Tied density follows Gardner's rule, and vs keeps its
   * ratio.
   */
  public Layers layers(double[] unknowns) {
    double[] vp = model.vp().clone();
    double[] vs = model.vs().clone();
    double[] density = model.density().clone();
    for (int j = 1; j < vp.length; j++) {
      vp[j] = StrictMath.exp(unknowns[j - 1]);
      double ratio = tied ? vp[j] / model.vp()[j] : 1;
      vs[j] = Math.min(vs[j] * ratio, vp[j] / LEAST_RATIO);
      density[j] *= Math.sqrt(Math.sqrt(ratio));
    }
    return new Layers(model.top(), vp, vs, density, model.qp(), model.qs(), model.causalHertz());
  }

  public Window whole() {
    return new Window(model.count(), time.count());
  }

  /** Returns a forecast of the data in a window, as [offset * samples + sample]. */
  public Function<double[], float[]> forecaster(Window window) {
    Layers reference = model.first(window.layers);
    Axis part = time.slice(0, window.samples);
    Modeller modeller =
        new Modeller(reference, survey, part, Sampling.quick(reference, survey, part, topHertz));
    double latest = part.last() - survey.delay() + 2 * period;
    return unknowns -> {
      Layers layers = layers(unknowns).first(window.layers);
      float[][] gather = modeller.scattered(layers.first(layers.within(latest)));
      float[] flat = new float[gather.length * window.samples];
      for (int x = 0; x < gather.length; x++) {
        System.arraycopy(gather[x], 0, flat, x * window.samples, window.samples);
      }
      return flat;
    };
  }

  /**
   * Returns the data that are not muted, up to a time on each trace, as offset * samples + sample.
   */
  static int[] cellsUntil(double[] ends, float[][] data, Axis time) {
    int samples = time.count();
    return IntStream.range(0, ends.length * samples)
        .filter(
            c ->
                time.at(c % samples) <= ends[c / samples]
                    && !Float.isNaN(data[c / samples][c % samples]))
        .toArray();
  }

  /** Returns how many ranges the prior mixes. */
  static int ranges() {
    return RANGES.length;
  }

  /**
   * Returns the prior's covariance for one range: Matern 5/2, and a share that is independent from
   * layer to layer.
   */
  SimpleMatrix covariance(int range, double rough) {
    SimpleMatrix covariance = new SimpleMatrix(unknowns(), unknowns());
    for (int i = 0; i < unknowns(); i++) {
      for (int j = 0; j < unknowns(); j++) {
        double d = Math.sqrt(5) * Math.abs(model.top()[i + 1] - model.top()[j + 1]) / RANGES[range];
        covariance.set(
            i,
            j,
            deviations[i]
                * deviations[j]
                * (i == j ? 1 : (1 - rough) * (1 + d + d * d / 3) * StrictMath.exp(-d)));
      }
    }
    return covariance;
  }
}
