package org.seisemble.engine.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seisemble.engine.gibbs.Problems.RICKER;
import static org.seisemble.engine.gibbs.Problems.TEN;
import static org.seisemble.engine.gibbs.Problems.layered;
import static org.seisemble.engine.gibbs.Problems.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.Wavelet;

class ConditionalProbabilityTest {
  private static final double TEMPERATURE = 0.08;
  private static final double ROUNDING = 2e-4;
  private static final SingleSiteSettings USUAL = settings(2, 0.2, 2, 0.5);

  @ParameterizedTest
  @CsvSource({
    "1, 0.2, 2, 0.5", "2, 0.1, 2, 0.5", "3, 0.2, 2, 0.5", "1, 1, 2, 0.1", "2, 0, 2, 1e-4",
    "3, 1, 2, 1e4", "1, 0.2, 1, 0.5", "2, 1, 0.5, 2", "3, 0.5, 3, 20", "3, 0, 8, 1e-4"
  })
  void everyNeighbourhoodAndPotentialFollowsThePaper(
      int order, double rho, double p, double epsilon) {
    assertFollowsThePaper(layered(9, 10, TEN, RICKER), settings(order, rho, p, epsilon));
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 1.5", "64, 2", "64, 1.5"})
  void theFewestAndTheMostLevelsFollowThePaper(int count, double p) {
    assertFollowsThePaper(
        layered(5, 8, new Levels(1, 10, count), RICKER), settings(3, 0.3, p, 0.5));
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 3", "2, 3, 3", "3, 2, 1", "32, 4, 1", "33, 4, 1", "49, 3, 2", "64, 4, 3"})
  void gridsThatAreAllEdgeOrThatJustFillTheLanesFollowThePaper(int traces, int samples, int order) {
    assertFollowsThePaper(layered(traces, samples, TEN, RICKER), settings(order, 0.6, 2, 0.5));
  }

  static Stream<Named<Wavelet>> wavelets() {
    double[] lopsided = {0.4, 1, -0.7, 0.2, -0.3};
    return Stream.of(
        Named.of("a spike", new Wavelet(new double[] {-2}, 0)),
        Named.of("even length", new Wavelet(new double[] {-0.3, 1, 0.6, -0.5}, 1)),
        Named.of("causal", new Wavelet(lopsided, 0)),
        Named.of("starting late", new Wavelet(lopsided, -3)),
        Named.of("ending early", new Wavelet(lopsided, 7)),
        Named.of("padded with zeros", new Wavelet(new double[] {0, 0, 1, -0.5, 0}, 1)),
        Named.of("longer than the trace", Wavelet.ricker(8, 0.004)));
  }

  @ParameterizedTest
  @MethodSource("wavelets")
  void aWaveletOfAnyShapeFollowsThePaper(Wavelet wavelet) {
    assertFollowsThePaper(layered(4, 13, TEN, wavelet), USUAL);
  }

  @Test
  void aDeadTraceIsDrawnFromItsNeighboursAlone() {
    GibbsProblem problem = layered(6, 9, TEN, RICKER);
    Arrays.fill(problem.data()[0], 0);
    Arrays.fill(problem.data()[3], 0);
    assertFollowsThePaper(problem, USUAL);
  }

  @Test
  void aWellWithARangeSharesAllTheProbabilityAmongTheLevelsInIt() {
    float[] log = Problems.log(9, TEN);
    log[4] = Float.NaN;
    assertFollowsThePaper(layered(7, 9, TEN, RICKER, new Well(4, log, 650)), USUAL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-5, 3e4, 1e12})
  void theUnitOfAmplitudeChangesNoProbability(double factor) {
    GibbsProblem problem = layered(5, 9, TEN, RICKER);
    assertThat(
            worstGap(Problems.scaled(problem, factor), USUAL, new PlainEquations(problem, USUAL)))
        .isLessThan(ROUNDING);
  }

  @Test
  void theComparisonNoticesASlightlyDifferentPotential() {
    GibbsProblem problem = layered(9, 10, TEN, RICKER);
    for (SingleSiteSettings other :
        List.of(settings(2, 0.22, 2, 0.5), settings(2, 0.2, 2.2, 0.5), settings(2, 0.2, 2, 0.55))) {
      assertThat(worstGap(problem, USUAL, new PlainEquations(problem, other)))
          .isGreaterThan(10 * ROUNDING);
    }
  }

  private static void assertFollowsThePaper(GibbsProblem problem, SingleSiteSettings settings) {
    assertThat(worstGap(problem, settings, new PlainEquations(problem, settings)))
        .isLessThan(ROUNDING);
  }

  /** Returns the largest error of a probability, over every cell in two sweeps of each kernel. */
  private static double worstGap(
      GibbsProblem problem, SingleSiteSettings settings, PlainEquations paper) {
    double[] beta = new double[problem.traces()];
    Arrays.setAll(beta, j -> new double[] {0.5, 0.2, 1, 0.8, 0.35, 0, 0.6}[j % 7]);
    int colours = settings.order() + 1;
    double worst = 0;
    for (SiteKernel kernel : List.of(new ScalarSiteKernel(), Problems.chosenKernel())) {
      SingleSiteChain chain = new SingleSiteChain(problem, settings, kernel, Problems.stream(0));
      chain.schedule(TEMPERATURE, beta);
      for (int visit = 0; visit < 2 * problem.samples() * colours; visit++) {
        int row = visit / colours % problem.samples();
        int[][] before = Problems.state(chain);
        chain.redraw(row, visit % colours);
        for (int j = visit % colours; j < problem.traces(); j += colours) {
          Well well = wellAt(problem, j);
          int lowest = well.lowest(problem.levels(), row);
          int highest = well.highest(problem.levels(), row);
          double[] expected =
              paper.conditional(before, j, row, beta[j], TEMPERATURE, lowest, highest);
          worst = Math.max(worst, gap(chain, j / colours, lowest, expected));
        }
      }
    }
    return worst;
  }

  private static Well wellAt(GibbsProblem problem, int trace) {
    float[] unlogged = new float[problem.samples()];
    Arrays.fill(unlogged, Float.NaN);
    return problem.wells().stream()
        .filter(well -> well.trace() == trace)
        .findAny()
        .orElse(new Well(trace, unlogged, 0));
  }

  private static double gap(SingleSiteChain chain, int lane, int lowest, double[] expected) {
    double[] cumulative = new double[expected.length + 1];
    for (int n = 0; n < expected.length; n++) {
      cumulative[n + 1] = chain.draw.cumulative[(lowest + n) * chain.lattice.stride + lane];
    }
    double gap = 0;
    for (int n = 0; n < expected.length; n++) {
      double probability = (cumulative[n + 1] - cumulative[n]) / cumulative[expected.length];
      gap = Math.max(gap, Math.abs(probability - expected[n]));
    }
    return gap;
  }
}
