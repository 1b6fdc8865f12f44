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
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;

class DepthLogTest {
  private static final Axis SAMPLES = new Axis(0.98, 0.02, 12);

  private final DepthLog constant = log(0.25, z -> 2000);
  private final DepthLog twoLayers = log(0.25, z -> z < 1100 ? 2000 : 4000);

  @Test
  void aConstantSonicRunsStraightDownFromItsTopTime() {
    double[] times = fromOneSecond(constant);
    assertThat(times).containsExactly(atEachDepth(z -> z / 1000), within(1e-12));
    float[] velocity = constant.inTime(times, SAMPLES, false);
    assertThat(Arrays.copyOfRange(velocity, 1, 11)).containsOnly(2000);
    assertThat(Traces.known(velocity)).isEqualTo(10);
  }

  @Test
  void twoLayersMeetAtTheTimeThatTheUpperOneTakes() {
    double[] times = fromOneSecond(twoLayers);
    assertThat(times)
        .containsExactly(
            atEachDepth(z -> z < 1100 ? z / 1000 : 1.1 + (z - 1100) / 2000), within(1e-4));
    assertThat(twoLayers.inTime(times, new Axis(1.07, 0.02, 3), false))
        .containsExactly(new float[] {2000, 3000, 4000}, within(10f));
  }

  @Test
  void theDriftIsStraightBetweenCheckshotLevelsAndHeldBeyondThem() {
    double[] times = constant.times(new double[] {1050, 1150}, new double[] {1.052, 1.162});
    DoubleUnaryOperator drift = z -> 0.002 + 1e-4 * Math.max(0, Math.min(100, z - 1050));
    assertThat(times)
        .containsExactly(atEachDepth(z -> z / 1000 + drift.applyAsDouble(z)), within(1e-12));
    assertThat(constant.inTime(times, SAMPLES, false)[5]).isEqualTo(2000);
  }

  @Test
  void aCheckshotIsHonouredAtItsLevelsAndTheSonicShapesTheTimeBetween() {
    double[] times = twoLayers.times(new double[] {1000, 1200}, new double[] {0.9, 1.06});
    assertThat(times[0]).isCloseTo(0.9, within(1e-12));
    assertThat(times[400]).isCloseTo(0.9 + 0.1 + 0.005, within(1e-4));
    assertThat(times[800]).isCloseTo(1.06, within(1e-12));
  }

  @Test
  void levelsOnEitherSideOfTheSonicTieItsEnds() {
    assertThat(constant.times(new double[] {0, 2000}, new double[] {0, 2.2}))
        .containsExactly(atEachDepth(z -> 1.1 * z / 1000), within(1e-12));
  }

  @Test
  void levelsThatMissTheSonicGiveNoTimes() {
    double[] times = constant.times(new double[] {100, 900}, new double[] {0.1, 0.9});
    assertThat(Arrays.stream(times).allMatch(Double::isNaN)).isTrue();
    assertThat(Traces.known(constant.inTime(times, SAMPLES, false))).isZero();
  }

  @Test
  void timeStartsAtTheFirstSonicValueAndEndsAtTheLast() {
    DepthLog log = log(0.25, z -> z < 1050 || z > 1150 ? Double.NaN : 2000);
    double[] times = fromOneSecond(log);
    assertThat(log.top()).isEqualTo(1050);
    assertThat(times[199]).isNaN();
    assertThat(times[200]).isEqualTo(1);
    assertThat(times[600]).isCloseTo(1.1, within(1e-12));
    assertThat(times[601]).isNaN();
  }

  @Test
  void timeRunsOnThroughAGapButNoVelocityIsMadeUpForIt() {
    DepthLog log = log(0.25, z -> z >= 1040 && z < 1080 ? Double.NaN : 2000);
    double[] times = fromOneSecond(log);
    assertThat(times[800]).isCloseTo(1.2, within(1e-12));
    assertThat(Arrays.copyOfRange(log.inTime(times, SAMPLES, false), 2, 6))
        .isEqualTo(new float[] {2000, Float.NaN, Float.NaN, 2000});
  }

  @Test
  void impedanceIsDensityTimesVelocityWhereThereIsDensity() {
    Arrays.fill(twoLayers.density(), 0, 80, Double.NaN);
    float[] impedance = twoLayers.inTime(fromOneSecond(twoLayers), SAMPLES, true);
    assertThat(impedance[1]).isNaN();
    assertThat(impedance[2]).isEqualTo(2300f * 2000);
    assertThat(impedance[7]).isEqualTo(2300f * 4000);
  }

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

  private double[] atEachDepth(DoubleUnaryOperator function) {
    return Arrays.stream(constant.depth()).map(function).toArray();
  }

  private static double[] fromOneSecond(DepthLog log) {
    return log.times(new double[] {log.top()}, new double[] {1});
  }
}
