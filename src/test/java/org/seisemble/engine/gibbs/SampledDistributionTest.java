package org.seisemble.engine.gibbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampledDistributionTest {
  private static final double BETA = 0.7;
  private static final double TEMPERATURE = 0.25;
  private static final int SWEEPS = 60_000;

  /** The total variation distance that chance alone stays under, for this many sweeps. */
  private static final double CHANCE = 0.035;

  @ParameterizedTest
  @CsvSource({"3, 3, 2, 2, 2", "2, 2, 4, 1, 1", "4, 2, 2, 3, 2"})
  void aChainVisitsModelsAsOftenAsEnumerationSaysAndNotAsAnotherLawWould(
      int traces, int samples, int count, int order, double p) {
    GibbsProblem problem =
        Problems.layered(traces, samples, new Levels(2000, 3000, count), Problems.RICKER);
    SingleSiteSettings settings = Problems.settings(order, 0.5, p, 0.5);
    double[] visits = visits(problem, settings);
    PlainEquations paper = new PlainEquations(problem, settings);
    PlainEquations noDiagonals = new PlainEquations(problem, Problems.settings(order, 0, p, 0.5));

    assertThat(distance(visits, enumerate(paper, TEMPERATURE))).isLessThan(CHANCE);
    assertThat(distance(visits, enumerate(paper, 1.4 * TEMPERATURE))).isGreaterThan(2 * CHANCE);
    assertThat(distance(visits, enumerate(noDiagonals, TEMPERATURE))).isGreaterThan(2 * CHANCE);
  }

  private static double[] visits(GibbsProblem problem, SingleSiteSettings settings) {
    SingleSiteChain chain =
        new SingleSiteChain(problem, settings, Problems.chosenKernel(), Problems.stream(1));
    double[] beta = new double[problem.traces()];
    Arrays.fill(beta, BETA);
    chain.schedule(TEMPERATURE, beta);
    double[] visits = new double[models(problem)];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      chain.sweep();
      int code = 0;
      for (int[] column : Problems.state(chain)) {
        for (int level : column) {
          code = code * problem.levels().count() + level;
        }
      }
      visits[code] += 1.0 / SWEEPS;
    }
    return visits;
  }

  private static double[] enumerate(PlainEquations paper, double temperature) {
    GibbsProblem problem = paper.problem();
    double[] costs = new double[models(problem)];
    int[][] model = new int[problem.traces()][problem.samples()];
    for (int code = 0; code < costs.length; code++) {
      int digits = code;
      for (int cell = problem.traces() * problem.samples() - 1; cell >= 0; cell--) {
        model[cell / problem.samples()][cell % problem.samples()] =
            digits % problem.levels().count();
        digits /= problem.levels().count();
      }
      costs[code] = paper.jointCost(model, BETA);
    }
    return PlainEquations.boltzmann(costs, temperature);
  }

  private static int models(GibbsProblem problem) {
    return (int) Math.pow(problem.levels().count(), problem.traces() * problem.samples());
  }

  private static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(n -> Math.abs(a[n] - b[n])).sum() / 2;
  }
}
