package org.seisemble.synthetic;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.RandomStream;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/** The models that {@code synth} offers for the Gibbs method. */
final class SyntheticModels {
  private static final Wavelet RICKER = Wavelet.ricker(30, SyntheticSection.INTERVAL);
  private static final String PUBLISHED =
      """
      gibbs { levels { min = 1000, max = 10000, count = 10 }, snr = 10, sampler = single-site }
      """;

  static final SyntheticSection LAYERED =
      new SyntheticSection(
          "gibbs-layered", SyntheticModels::layered, RICKER, List.of(10, 40, 90), PUBLISHED);
  static final SyntheticSection BLOCK =
      new SyntheticSection(
          "gibbs-block", SyntheticModels::block, RICKER, List.of(10, 40, 90), PUBLISHED);

  static final SyntheticSection FOLDED =
      new SyntheticSection(
          "gibbs-folded",
          SyntheticModels::folded,
          causal(),
          List.of(25, 85, 150, 220),
          "gibbs.levels { min = 2000, max = 5000, count = 16 }\n");
  static final SyntheticSection LOGS =
      new SyntheticSection(
          "gibbs-logs", SyntheticModels::logLike, RICKER, List.of(25, 85, 150, 220), "");

  static final List<Synthetic> ALL = List.of(LAYERED, BLOCK, FOLDED, LOGS);

  private static final int TRACES = 240;
  private static final int SAMPLES = 130;

  private SyntheticModels() {}

  /** Gently dipping layers, with the size, values and wells of Velis's first example. */
  private static float[][] layered() {
    int[] values = {3, 5, 2, 6, 4, 8};
    double[] topAtLeft = {0, 7, 15, 23, 32, 41};
    double[] topAtRight = {0, 9, 17, 27, 35, 41};
    float[][] model = new float[100][50];
    for (int j = 0; j < model.length; j++) {
      for (int layer = 0; layer < values.length; layer++) {
        double top = topAtLeft[layer] + (topAtRight[layer] - topAtLeft[layer]) * j / 99;
        Arrays.fill(model[j], (int) Math.round(top), 50, 1000 * values[layer]);
      }
    }
    return model;
  }

  /** The same layers, with a block of one velocity in the middle that no well meets. */
  private static float[][] block() {
    float[][] model = layered();
    for (int j = 44; j < 62; j++) {
      Arrays.fill(model[j], 17, 25, 3000);
    }
    return model;
  }

  /** A wavelet that starts at time zero and rings down, as a minimum-phase source does. */
  private static Wavelet causal() {
    double[] samples = new double[20];
    Arrays.setAll(samples, i -> swing(i) - swing(i - 1));
    Wavelet wavelet = new Wavelet(samples, 0);
    return wavelet.times(1 / wavelet.peak());
  }

  private static double swing(int i) {
    return i <= 0 ? 0 : i * StrictMath.exp(-0.5 * i) * StrictMath.sin(0.55 * i);
  }

  /**
   * Returns a cell's place in the layering, in samples: folds that tighten downward, and a fault.
   */
  private static float age(int j, int i) {
    double folds = 8 * StrictMath.sin(j / 33.0 + i / 90.0) + 0.025 * i * StrictMath.sin(j / 14.0);
    return (float) (20 + i + folds + (j > 165 + 0.25 * i ? 6 : 0));
  }

  /** Layers that swell and pinch out on 16 levels, with two channels that no well meets. */
  private static float[][] folded() {
    RandomStream random = new RandomStream(1, 0, "folded model");
    float[][] model = new float[TRACES][SAMPLES];
    for (int top = -10; top < SAMPLES + 40; top += 4 + random.nextInt(10)) {
      long level =
          Math.max(0, Math.min(15, Math.round(3 + top / 22.0 + 2.2 * random.nextGaussian())));
      double length = 12 + 28 * random.nextDouble();
      double phase = 6 * random.nextDouble();
      for (int j = 0; j < TRACES; j++) {
        for (int i = 0; i < SAMPLES; i++) {
          if (age(j, i) > top + 2.5 * StrictMath.sin(j / length + phase)) {
            model[j][i] = 2000 + 200 * level;
          }
        }
      }
    }
    cutChannel(model, 55, 70, 2200);
    cutChannel(model, 118, 112, 4800);
    return model;
  }

  private static void cutChannel(float[][] model, int centre, int top, float velocity) {
    for (int j = 0; j < TRACES; j++) {
      for (int i = 0; i < SAMPLES; i++) {
        double depth = age(j, i) - top;
        if (depth > 0 && StrictMath.hypot((j - centre) / 18.0, depth / 7) < 1) {
          model[j][i] = velocity;
        }
      }
    }
  }

  /** The same structure, filled with values that vary at every scale, as a sonic log's do. */
  private static float[][] logLike() {
    RandomStream random = new RandomStream(1, 0, "log-like model");
    float[][] logarithm = new float[TRACES][SAMPLES];
    double[][] scales = {{0.7, 15}, {2.5, 30}, {10, 60}};
    for (double[] scale : scales) {
      float[][] field = smoothNoise(random, scale[0], scale[1]);
      for (int j = 0; j < TRACES; j++) {
        for (int i = 0; i < SAMPLES; i++) {
          logarithm[j][i] += 0.045f * Traces.at(field[j], age(j, i));
        }
      }
    }
    for (float[] trace : logarithm) {
      for (int i = 0; i < SAMPLES; i++) {
        trace[i] = (float) Math.rint(2300 * StrictMath.exp(0.003 * i + trace[i]));
      }
    }
    return logarithm;
  }

  /** Returns Gaussian noise of unit variance, smoothed by bells of two deviations. */
  private static float[][] smoothNoise(RandomStream random, double down, double across) {
    int margin = (int) (3 * across);
    // A bell of deviation s has a summed square of s sqrt(pi).
    double unit = 1 / Math.sqrt(Math.PI * down * across);
    float[][] noise = new float[TRACES + 2 * margin][SAMPLES + 60];
    for (int j = 0; j < noise.length; j++) {
      for (int i = 0; i < noise[j].length; i++) {
        noise[j][i] = (float) (unit * random.nextGaussian());
      }
      noise[j] = new Smoother(down).sum(noise[j]);
    }
    return Arrays.copyOfRange(new Smoother(across).sumAcross(noise), margin, margin + TRACES);
  }
}
