package org.seisemble.engine.prestack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.Traces;

class GatherCleanerTest {
  private static final Axis TIME = new Axis(0, 0.004, 500);

  /** Noise in the band, and one strong reflection whose time differs on each trace. */
  private static float[][] gather() {
    RandomStream random = new RandomStream(1, 0, "gather");
    Convolution band = new Convolution(Wavelet.ricker(28, TIME.step()), TIME.count());
    return IntStream.range(0, 15)
        .mapToObj(
            x -> {
              double[] series = random.gaussians(TIME.count());
              series[50 + 20 * x] = 20;
              return Traces.narrow(band.apply(series));
            })
        .toArray(float[][]::new);
  }

  private static GatherCleaner.Cleaned clean(float[][] gather, boolean on) {
    return new GatherCleaner(new GatherCleaner.Settings(0.034, on, on, 0, 0), TIME).clean(gather);
  }

  private static double likeness(float[] first, float[] second) {
    return Traces.dot(first, second) / Math.sqrt(Traces.energy(first) * Traces.energy(second));
  }

  @Test
  void groundRollGoesAndAStrongReflectionStays() {
    float[][] rolled = gather();
    for (int i = 0; i < TIME.count(); i++) {
      rolled[3][i] +=
          (float)
              (30
                  * Math.exp(-Math.pow((i - 300) / 30.0, 2))
                  * Math.sin(2 * Math.PI * 12 * TIME.at(i)));
    }
    assertThat(likeness(clean(rolled, false).traces()[3], gather()[3])).isLessThan(0.5);
    assertThat(likeness(clean(rolled, true).traces()[3], gather()[3])).isGreaterThan(0.93);
    assertThat(likeness(clean(rolled, true).traces()[8], gather()[8])).isGreaterThan(0.99);
  }

  @Test
  void deadAndLoudTracesAreCountedAndAMuteStays() {
    float[][] gather = gather();
    Arrays.fill(gather[2], 0);
    gather[7] = Traces.times(gather[7], 10);
    Arrays.fill(gather[12], 0, 100, 0);
    GatherCleaner.Cleaned cleaned = clean(gather, true);
    assertThat(List.of(cleaned.dead(), cleaned.noisy())).containsExactly(1, 1);
    assertThat(cleaned.traces()[7]).containsOnly(0);
    assertThat(Arrays.copyOf(cleaned.traces()[12], 100)).containsOnly(0);
    assertThat(clean(gather, false).noisy()).isZero();
  }
}
