package org.seisemble.engine.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DepthLogTest {

  private final DepthLog constant = log(0.25, z -> 2000);

  @Test
  void spikesInEitherCurveAreReplacedAndCounted() {
    DepthLog spiky = log(0.25, z -> z == 1000 ? 6000 : z >= 1060 && z < 1061 ? 900 : 2000);
    spiky.density()[500] = 1200;
    DepthLog clean = spiky.despiked();
    assertThat(clean.differencesFrom(constant)).isZero();
    assertThat(clean.differencesFrom(spiky)).isEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.1524, 0.25, 0.5, 1, 5})
  void stepsBedsOverTwoMetresThickAndGapsAreKept(double spacing) {
    DepthLog beds =
        log(
            spacing,
            z -> z > 1180 ? Double.NaN : z > 1100 ? 1500 : z >= 1050 && z < 1052.3 ? 5000 : 2500);
    assertThat(beds.despiked().differencesFrom(beds)).isZero();
  }

  @Test
  void aStepIsKeptBesideAGap() {
    DepthLog log = log(0.25, z -> z < 1100 ? 2000 : z > 1101 && z < 1102 ? Double.NaN : 4000);
    assertThat(log.despiked().differencesFrom(log)).isZero();
  }

  @Test
  void spikesAtBothEdgesOfAGapAreNoBed() {
    DepthLog log =
        log(0.25, z -> z == 1100 || z == 1110 ? 900 : z > 1100 && z < 1110 ? Double.NaN : 2000);
    assertThat(log.despiked().differencesFrom(log)).isEqualTo(2);
  }

  @Test
  void aStepIsKeptWhereTheSpacingChanges() {
    double[] depth =
        IntStream.range(0, 80).mapToDouble(i -> i < 40 ? 0.125 * i : 0.5 * i - 15).toArray();
    double[] slowness = Arrays.stream(depth).map(z -> z < 5 ? 5e-4 : 2.5e-4).toArray();
    DepthLog spliced = new DepthLog(depth, slowness, Arrays.stream(depth).map(z -> 2300).toArray());
    assertThat(spliced.despiked().differencesFrom(spliced)).isZero();
  }

  @Test
  void ordinaryScatterIsKeptAndASpikeInItIsNot() {
    Random random = new Random(8);
    DepthLog rough = log(0.25, z -> z == 1100 ? 700 : 3000 + 60 * random.nextGaussian());
    DepthLog clean = rough.despiked();
    assertThat(clean.differencesFrom(rough)).isEqualTo(1);
    assertThat(1 / clean.slowness()[400]).isCloseTo(3000, within(60.0));
  }

  /** Returns a log from 1000 m to 1200 m, of constant density. */
  private static DepthLog log(double spacing, DoubleUnaryOperator velocity) {
    double[] depth =
        IntStream.rangeClosed(0, (int) (200 / spacing))
            .mapToDouble(i -> 1000 + i * spacing)
            .toArray();
    return new DepthLog(
        depth,
        Arrays.stream(depth).map(velocity).map(v -> 1 / v).toArray(),
        Arrays.stream(depth).map(z -> 2300).toArray());
  }
}
