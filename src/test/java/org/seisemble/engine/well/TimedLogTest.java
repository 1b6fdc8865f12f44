package org.seisemble.engine.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;

class TimedLogTest {
  private static final double[] DEPTHS = steps(1000, 0.5, 4001);
  private final DepthLog constant = log(z -> 2000);

  @Test
  void theSonicIsIntegratedOverVerticalDepth() {
    WellPath slant = WellPath.ofSurvey(new double[] {0}, new double[] {Math.PI / 3}, new double[1]);
    TimedLog timed =
        TimedLog.of(constant, slant, 25, new double[] {1000}, new double[] {1}).orElseThrow();
    assertThat(timed.times()).containsExactly(map(DEPTHS, z -> 0.5 + z / 2000), within(1e-8));
    assertThat(timed.verticalDepths()).containsExactly(map(DEPTHS, z -> z / 2 - 25), within(1e-4));
  }

  @Test
  void timeStartsAtTheFirstSonicValueAndEndsAtTheLast() {
    TimedLog timed =
        timed(log(z -> z < 1050 || z > 1150 ? Double.NaN : 2000), new double[] {1050}, z -> 1);
    assertThat(Arrays.copyOfRange(timed.times(), 99, 101)).isEqualTo(new double[] {Double.NaN, 1});
    assertThat(timed.times()[300]).isCloseTo(1.1, within(1e-12));
    assertThat(timed.times()[301]).isNaN();
    assertThat(timed.verticalDepths()[200]).isNaN();
  }

  @Test
  void sparseLevelsWithPickingErrorsAreSmoothedAndNotHonoured() {
    Random random = new Random(2);
    DoubleUnaryOperator truth = z -> 1.025 * z / 1000 + 0.002 * Math.sin(z / 500);
    double[] levels = steps(1000, 100, 21);
    double smoothed = 0;
    double honoured = 0;
    for (int trial = 0; trial < 10; trial++) {
      double[] picks = map(levels, z -> truth.applyAsDouble(z) + 0.002 * random.nextGaussian());
      double[] times =
          TimedLog.of(constant, WellPath.VERTICAL, 0, levels, picks).orElseThrow().times();
      for (int i = 0; i < times.length; i++) {
        smoothed += Math.pow(times[i] - truth.applyAsDouble(DEPTHS[i]), 2);
        honoured +=
            Math.pow(Resampling.held(levels, picks, DEPTHS[i]) - truth.applyAsDouble(DEPTHS[i]), 2);
      }
    }
    assertThat(Math.sqrt(smoothed / honoured)).isLessThan(0.7);
  }

  @Test
  void aDenseCalibratedTableIsFollowedToATenthOfAMillisecond() {
    DoubleUnaryOperator truth =
        z -> 0.97 * z / 1000 + 0.004 * Math.sin(z / 40) + 5e-5 * Math.abs(z - 1800);
    TimedLog timed = timed(constant, steps(0, 0.1524, 30_000), truth);
    assertThat(timed.times()).containsExactly(map(DEPTHS, truth), within(1e-4));
    Drift drift = timed.drift();
    double start = truth.applyAsDouble(drift.depths()[0]) - drift.depths()[0] / 1000;
    assertThat(drift.applied()).hasSize(400).startsWith(new double[] {0}, within(1e-12));
    assertThat(drift.measured())
        .containsExactly(
            map(drift.depths(), z -> truth.applyAsDouble(z) - z / 1000 - start), within(1e-4));
  }

  @Test
  void theTimeThatAGapHidesIsPutInTheGap() {
    DoubleUnaryOperator truth = z -> z / 1000 + 3e-4 * Math.max(0, Math.min(100, z - 2000));
    DepthLog gapped = log(z -> z > 2000 && z < 2100 ? Double.NaN : 2000);
    assertThat(timed(gapped, steps(1150, 200, 10), truth).times())
        .containsExactly(map(DEPTHS, truth), within(0.002));
  }

  @Test
  void levelsOnEitherSideOfTheSonicTieItsEndsAndOthersMissIt() {
    assertThat(timed(constant, new double[] {0, 4000}, z -> 1.1 * z / 1000).times())
        .containsExactly(map(DEPTHS, z -> 1.1 * z / 1000), within(0.002));
    assertThat(
            TimedLog.of(
                constant, WellPath.VERTICAL, 0, new double[] {100, 900}, new double[] {0.1, 0.9}))
        .isEmpty();
  }

  @Test
  void aLevelJustAboveTheSonicTiesItsTop() {
    DoubleUnaryOperator truth = z -> z / 1000 + 5e-5 * Math.abs(z - 2000);
    assertThat(timed(constant, new double[] {990, 2000, 2500, 3000}, truth).times()[0])
        .isCloseTo(truth.applyAsDouble(1000), within(0.001));
  }

  @Test
  void thinBedsGiveTheBackusAverageAndNotTheMean() {
    DepthLog beds = log(z -> z % 1 == 0 ? 2000 : 4000);
    Arrays.setAll(beds.density(), i -> i % 2 == 0 ? 2000 : 2600);
    double modulus = 2 / (1 / (2000 * 4e6) + 1 / (2600 * 16e6));
    TimedLog timed = timed(beds, new double[] {1000}, z -> 1);
    Axis axis = new Axis(1.3, 0.075, 1);
    assertThat((double) timed.sampled(axis, false)[0])
        .isCloseTo(Math.sqrt(modulus / 2300), within(0.1));
    assertThat((double) timed.sampled(axis, true)[0])
        .isCloseTo(Math.sqrt(modulus * 2300), within(100.0));
  }

  @Test
  void shortGapsAreBridgedAndLongOnesAreNot() {
    DepthLog log = log(z -> (z > 1004 && z < 1008) || (z > 1012 && z < 1020) ? Double.NaN : 2000);
    Arrays.fill(log.density(), 48, 4001, Double.NaN);
    TimedLog timed = timed(log, new double[] {1000}, z -> 1);
    Axis axis = new Axis(0.996, 0.004, 8);
    float none = Float.NaN;
    assertThat(timed.sampled(axis, false))
        .isEqualTo(new float[] {none, 2000, 2000, 2000, none, none, 2000, 2000});
    assertThat(timed.sampled(axis, true))
        .isEqualTo(new float[] {none, 4.6e6f, 4.6e6f, 4.6e6f, none, none, 4.6e6f, none});
  }

  @Test
  void timesIncreaseForAnyLogAndAnyLevels() {
    Random random = new Random(3);
    for (int trial = 0; trial < 30; trial++) {
      double hole = 1100 + 1700 * random.nextDouble();
      DepthLog log =
          log(z -> Math.abs(z - hole) < 6 ? Double.NaN : 1500 + 4000 * random.nextDouble());
      int count = 2 + random.nextInt(30);
      double[] levels = random.doubles(count, 1000, 3000).sorted().toArray();
      double[] picks = random.doubles(count, 1, 2).sorted().toArray();
      assertThat(TimedLog.of(log, WellPath.VERTICAL, 0, levels, picks).orElseThrow().times())
          .isSorted()
          .satisfies(
              times ->
                  assertThat(Arrays.stream(times).filter(Double::isFinite).distinct().count())
                      .isEqualTo(DEPTHS.length));
    }
  }

  private static TimedLog timed(DepthLog log, double[] levels, DoubleUnaryOperator time) {
    return TimedLog.of(log, WellPath.VERTICAL, Double.NaN, levels, map(levels, time)).orElseThrow();
  }

  private static DepthLog log(DoubleUnaryOperator velocity) {
    return new DepthLog(DEPTHS, map(DEPTHS, velocity.andThen(v -> 1 / v)), map(DEPTHS, z -> 2300));
  }

  private static double[] steps(double first, double step, int count) {
    return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }
}
