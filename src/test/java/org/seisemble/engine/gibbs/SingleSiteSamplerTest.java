package org.seisemble.engine.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seisemble.engine.gibbs.Problems.RICKER;
import static org.seisemble.engine.gibbs.Problems.TEN;
import static org.seisemble.engine.gibbs.Problems.layered;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SingleSiteSamplerTest {
  private static final int SAMPLES = 24;

  private final float[] log = Problems.log(SAMPLES, TEN);

  @Test
  void anExactWellHoldsItsTraceAtTheNearestLevels() {
    float[] measured = log.clone();
    measured[1] += 140;
    measured[2] -= 140;
    measured[3] = 9000;
    float[] expected = log.clone();
    expected[3] = 4200;
    GibbsProblem problem = section(new Well(0, measured, 0), new Well(10, log, 0));
    float[][] model = run(problem, 5, 0, 0).model();
    assertThat(model[0]).containsExactly(expected);
    assertThat(model[10]).containsExactly(log);
  }

  @Test
  void aWellWithARangeTakesEveryLevelInItAndNoOther() {
    float[] flat = new float[SAMPLES];
    Arrays.fill(flat, 2700);
    assertThat(valuesTaken(section(new Well(5, flat, 300)), 0, SAMPLES))
        .containsOnly(2400f, 2700f, 3000f);
  }

  @Test
  void aPartialWellLeavesTheRestOfItsTraceFree() {
    float[] partial = new float[SAMPLES];
    Arrays.fill(partial, 0, 10, Float.NaN);
    Arrays.fill(partial, 10, SAMPLES, 3300);
    GibbsProblem problem = section(new Well(5, partial, 0));
    assertThat(valuesTaken(problem, 10, SAMPLES)).containsOnly(3300f);
    assertThat(valuesTaken(problem, 0, 10)).hasSize(10);
  }

  @Test
  void withNoWellsTheDataAreStillFitted() {
    float[] misfits = run(section(), 300, 0, 0).misfits();
    assertThat(misfits).hasSize(300);
    assertThat(misfits[299]).isLessThan(0.5f).isLessThan(misfits[0] / 2);
  }

  @Test
  void twoWellsLeadToTheTrueLayersBetweenThem() {
    GibbsProblem problem = section(new Well(2, log, 0), new Well(8, log, 0));
    int right = 0;
    for (float[] column : run(problem, 1500, 0, 0).model()) {
      for (int i = 0; i < SAMPLES; i++) {
        right += column[i] == log[i] ? 1 : 0;
      }
    }
    assertThat(right).isGreaterThan(9 * 11 * SAMPLES / 10);
  }

  @Test
  void aRunStopsAtTheFirstSweepThatReachesTheExpectedMisfit() {
    GibbsProblem problem = section(new Well(5, log, 0));
    float[] unstopped = run(problem, 200, 0, 0).misfits();
    double expected = 1.001 * unstopped[80];
    int reached = 0;
    while (unstopped[reached] > expected) {
      reached++;
    }
    Realization stopped = run(problem, 200, expected, 0);
    assertThat(stopped.misfits())
        .hasSizeGreaterThan(1)
        .containsExactly(Arrays.copyOf(unstopped, reached + 1));
    assertThat(ZeroOffset.misfit(problem.data(), stopped.model(), RICKER)).isLessThan(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 191})
  void theRunningMisfitIsThatOfTheModelOverTheLiveTraces(int sweeps) {
    GibbsProblem problem = section(new Well(5, log, 300));
    Arrays.fill(problem.data()[2], 0);
    Realization result = run(problem, sweeps, 0, 0);
    assertThat((double) result.misfits()[sweeps - 1])
        .isCloseTo(
            ZeroOffset.misfit(problem.data(), result.model(), RICKER), withinPercentage(0.02));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0x1p-40, 0x1p40, -1})
  void aUnitOfAmplitudeThatRoundsNothingChangesNoBit(double factor) {
    GibbsProblem problem = section(new Well(5, log, 0));
    assertSame(run(Problems.scaled(problem, factor), 70, 0, 0), run(problem, 70, 0, 0));
  }

  @Test
  void aTraceTooFaintForFloatsCountsAsDead() {
    GibbsProblem faint = section();
    GibbsProblem dead = section();
    Arrays.fill(faint.data()[4], 1e-25f);
    Arrays.fill(dead.data()[4], 0);
    assertSame(run(faint, 70, 0, 0), run(dead, 70, 0, 0));
  }

  @Test
  void aMemberRepeatsItselfAndDiffersFromTheNext() {
    Realization first = run(section(), 10, 0, 7);
    assertSame(run(section(), 10, 0, 7), first);
    assertThat(run(section(), 10, 0, 8).misfits()).isNotEqualTo(first.misfits());
  }

  private static GibbsProblem section(Well... wells) {
    return layered(11, SAMPLES, TEN, RICKER, wells);
  }

  private static Realization run(GibbsProblem problem, int sweeps, double expected, int member) {
    return SingleSiteSampler.run(
        problem,
        SingleSiteSettings.LAYERED.withMaxSweeps(sweeps),
        expected,
        Problems.stream(member));
  }

  private static Set<Float> valuesTaken(GibbsProblem problem, int from, int to) {
    Set<Float> taken = new HashSet<>();
    for (int member = 0; member < 20; member++) {
      float[] column = run(problem, 2, 0, member).model()[problem.wells().get(0).trace()];
      for (int i = from; i < to; i++) {
        taken.add(column[i]);
      }
    }
    return taken;
  }

  private static void assertSame(Realization actual, Realization expected) {
    assertThat(actual.misfits()).containsExactly(expected.misfits());
    assertThat(actual.model()).isDeepEqualTo(expected.model());
  }
}
