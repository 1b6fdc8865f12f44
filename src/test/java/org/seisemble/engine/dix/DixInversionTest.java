package org.seisemble.engine.dix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.stats.Moments;

class DixInversionTest {
  /** Earths drawn from a known prior are the one case where the bands have an exact answer. */
  @Test
  void thePickErrorIsFoundAndTheBandsHoldFourFifthsOfTheTruth() {
    Random random = new Random(1);
    List<double[]> truths = new ArrayList<>();
    List<DixInversion.Picks> picks = new ArrayList<>();
    for (int cmp = 0; cmp < 200; cmp++) {
      double[] truth = new double[200];
      double[] rms = new double[20];
      double departure = 0.07 * random.nextGaussian();
      double sum = 0;
      for (int i = 0; i < 200; i++) {
        departure = 0.96 * departure + 0.07 * 0.28 * random.nextGaussian();
        truth[i] = 1800 * Math.exp(0.003 * i + departure);
        sum += truth[i] * truth[i];
        rms[i / 10] = Math.sqrt(sum / (i + 1)) * (1 + 0.01 * random.nextGaussian());
      }
      truths.add(truth);
      picks.add(
          new DixInversion.Picks(
              IntStream.rangeClosed(1, 20).mapToDouble(j -> j / 10.0).toArray(), rms));
    }
    DixInversion inversion = new DixInversion(picks, 0.01);
    assertThat(inversion.pickError()).isCloseTo(0.01, withinPercentage(8));
    Moments velocities = new Moments();
    Moments depths = new Moments();
    for (int cmp = 0; cmp < 200; cmp++) {
      DixInversion.Profile profile = inversion.invert(picks.get(cmp));
      double depth = 0;
      for (int i = 0; i < 199; i++) {
        depth += truths.get(cmp)[i] * 0.005;
        velocities.add(
            Math.abs(profile.velocity()[i] - truths.get(cmp)[i])
                    < 1.2816 * profile.velocityDeviation()[i]
                ? 1
                : 0);
        depths.add(
            Math.abs(profile.depth()[i + 1] - depth) < 1.2816 * profile.depthDeviation()[i + 1]
                ? 1
                : 0);
      }
    }
    assertThat(velocities.mean()).isBetween(0.76, 0.85);
    assertThat(depths.mean()).isBetween(0.74, 0.86);
  }

  @Test
  void picksOutOfOrderAreRefused() {
    assertThatThrownBy(() -> new DixInversion.Picks(new double[] {1, 1}, new double[] {2000, 2100}))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
