package org.seisemble.study.gibbs;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Wavelet;
import org.seisemble.study.Synthetic;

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

  static final List<Synthetic> ALL = List.of(LAYERED, BLOCK);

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
      Arrays.fill(model[j], 20, 29, 4000);
    }
    return model;
  }
}
