package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.Axis;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Modeller;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Survey;

/**
 * One gather to invert for ln vp of the layers under the water. Unknown i is layer i + 1.
 *
 * @param model the layers, with the prior's mean as vp
 * @param deviations the prior's deviation of each unknown
 * @param tied whether vs and density follow vp
 * @param survey with the wavelet low-passed as the data are
 * @param time the data's axis, from zero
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
    LowPass band,
    Axis time,
    float[][] data,
    double noise,
    boolean noiseKnown) {
  private static final double[] RANGES = {200, 400, 600, 800, 1000};

  /**
   * The share of the prior that is independent from layer to layer; the rest is the paper's Matern
   * 5/2. It keeps the covariance positive definite, and lets thin beds in.
   */
  private static final double ROUGH = 0.3;

  /** A member's vp stays above this many times its vs, as a solid's must. */
  private static final double LEAST_RATIO = 1.2;

  /**
   * How much is modelled.
   *
   * @param layers the first layers, the water included
   * @param samples the first samples
   */
  public record Window(int layers, int samples) {}

  /**
   * Returns the problem of a low-passed gather that still has its direct wave, with a noise of 1.
   */
  public static Problem of(
      Layers model,
      double[] deviations,
      boolean tied,
      Survey survey,
      LowPass band,
      Axis time,
      float[][] gather) {
    float[][] data = minus(gather, Modeller.direct(model.vp()[0], survey, time));
    return new Problem(model, deviations, tied, survey, band, time, data, 1, false);
  }

  public Problem withNoise(double deviation, boolean known) {
    return new Problem(model, deviations, tied, survey, band, time, data, deviation, known);
  }

  /** Returns the same problem for another such gather. */
  public Problem withGather(double[] offsets, float[][] gather) {
    Survey own = survey.withOffsets(offsets);
    return of(model, deviations, tied, own, band, time, gather).withNoise(noise, noiseKnown);
  }

  /** Returns one gather less another, which may be shorter. */
  public static float[][] minus(float[][] gather, float[][] other) {
    float[][] left = new float[other.length][other[0].length];
    for (int x = 0; x < left.length; x++) {
      for (int i = 0; i < left[x].length; i++) {
        left[x][i] = gather[x][i] - other[x][i];
      }
    }
    return left;
  }

  /** Returns the unknowns' deviations, where vp's runs evenly from the seabed to the last layer. */
  public static double[] graded(Layers model, double first, double last) {
    double[] top = model.top();
    double span = Math.max(1, top[top.length - 1] - top[1]);
    return IntStream.range(1, top.length)
        .mapToDouble(j -> (first + (last - first) * (top[j] - top[1]) / span) / model.vp()[j])
        .toArray();
  }

  double period() {
    return band.period();
  }

  /** Returns one of a window's data, at offset * samples + sample. */
  float datum(Window window, int cell) {
    return data[cell / window.samples][cell % window.samples];
  }

  /** Returns about the time that a forecast of the whole gather takes. */
  public double forecastSeconds() {
    return Sampling.quick(model, survey, time, band.top()).seconds(model, survey, time);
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
        new Modeller(reference, survey, part, Sampling.quick(reference, survey, part, band.top()));
    double latest = part.last() - survey.delay() + 2 * period();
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

  /** Returns the prior's covariance for each of the ranges that it mixes. */
  List<SimpleMatrix> covariances() {
    return Arrays.stream(RANGES).mapToObj(this::covariance).toList();
  }

  private SimpleMatrix covariance(double range) {
    SimpleMatrix covariance = new SimpleMatrix(unknowns(), unknowns());
    for (int i = 0; i < unknowns(); i++) {
      for (int j = 0; j < unknowns(); j++) {
        double apart = Math.abs(model.top()[i + 1] - model.top()[j + 1]);
        double correlation = i == j ? 1 : matern(1 - ROUGH, apart, range);
        covariance.set(i, j, deviations[i] * deviations[j] * correlation);
      }
    }
    return covariance;
  }

  /** Returns the correlation of the prior's smooth part over a distance, with its ranges mixed. */
  public static double smooth(double apart) {
    double sum = 0;
    for (double range : RANGES) {
      sum += matern(1, apart, range);
    }
    return sum / RANGES.length;
  }

  /** Returns the Matern 5/2 covariance over a distance. */
  private static double matern(double variance, double apart, double range) {
    double d = Math.sqrt(5) * apart / range;
    return variance * (1 + d + d * d / 3) * StrictMath.exp(-d);
  }
}
