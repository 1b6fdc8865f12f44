package org.seisemble.engine.poststack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Cosines;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

class HeavyTailsTest {
  private static final int SIZE = 400;
  private static final double MEMORY = 0.9;

  /** Returns the error after sharpening over that before, for steps that are rare or Gaussian. */
  private static double gain(double chanceOfAStep) {
    RandomStream random = new RandomStream(4, 0, "steps");
    List<double[]> earths = Stream.generate(() -> earth(chanceOfAStep, random)).limit(24).toList();
    HeavyTails tails =
        HeavyTails.of(
                earths.subList(0, 4).stream()
                    .map(u -> SectionPosterior.exponential(Traces.narrow(u)))
                    .toList())
            .orElseThrow();
    Spectrum prior =
        Spectrum.of(
            SIZE, frequency -> 1e-3 / (1 + MEMORY * MEMORY - 2 * MEMORY * Math.cos(frequency)));
    Spectrum resolved =
        Spectrum.of(SIZE, frequency -> frequency > 0.15 && frequency < 1.6 ? 0.9 : 0);
    HeavyTails.Sharpener sharpener =
        tails.new Sharpener(prior, prior.with(resolved, (power, share) -> power * (1 - share)));
    double before = 0;
    double after = 0;
    for (double[] earth : earths.subList(4, 24)) {
      double[] truth = Arrays.copyOf(earth, 2 * SIZE);
      new Cosines(SIZE).forward(truth, 1);
      float[] estimate = new float[SIZE];
      for (int k = 0; k < SIZE; k++) {
        estimate[k] =
            (float)
                (resolved.values()[k]
                    * (truth[k]
                        + Math.sqrt(SIZE / 2.0 * prior.values()[k] / 9) * random.nextGaussian()));
      }
      before += Traces.rms(Traces.minus(Traces.widen(estimate), truth));
      sharpener.sharpen(estimate, 0, SIZE);
      after += Traces.rms(Traces.minus(Traces.widen(estimate), truth));
    }
    return after / before;
  }

  private static double[] earth(double chance, RandomStream random) {
    double[] earth = new double[SIZE];
    for (int i = 1; i < SIZE; i++) {
      earth[i] =
          MEMORY * earth[i - 1]
              + (random.nextDouble() < chance
                  ? Math.sqrt(1e-3 / chance) * random.nextGaussian()
                  : 0);
    }
    return earth;
  }

  @Test
  void rareLargeStepsAreRecoveredBeyondTheBand() {
    assertThat(gain(0.08)).isLessThan(0.8);
  }

  @Test
  void aGaussianEarthIsLeftAsItIs() {
    assertThat(gain(1)).isBetween(0.98, 1.02);
  }
}
