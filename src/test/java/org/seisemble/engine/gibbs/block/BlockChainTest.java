package org.seisemble.engine.gibbs.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.engine.gibbs.ZeroOffset;

class BlockChainTest {
  private static final Prior.Weights WEIGHTS = new Prior.Weights(0.6, 0.7, 0.4, 12);
  private static final double NOISE_SHARE = 0.8;
  private static final int DRAWS = 40_000;

  /** Successive sweeps are a little alike, so chance gives somewhat more than 1. */
  private static final double MOST_SURPRISE = 1.5;

  private enum Move {
    LONG_RUNS,
    SHORT_RUNS,
    SLIDE,
    TRADE,
    SWAP,
    COPY
  }

  @ParameterizedTest
  @CsvSource({"3, 3, 2, 0.7, 300", "2, 3, 3, -0.7, 300", "6, 2, 2, 0.22, 0", "2, 4, 3, 0.7, 0"})
  void aChainVisitsModelsAsOftenAsEnumerationSaysAndNotAsAnotherLawWould(
      int traces, int samples, int count, double slope, double tolerance) {
    Levels levels = new Levels(2000, 2600, count);
    float[][] truth = Layers.model(traces, samples, levels);
    Well well = new Well(0, Layers.part(truth[0], 0, samples - 1), tolerance);
    GibbsProblem problem = problem(truth, levels, well);
    Guide guide =
        new Guide(traces - 1, Layers.part(Layers.constant(samples, 2600), 1, samples), 2, 3);
    var setting = setting(problem, WEIGHTS, NOISE_SHARE, slope, guide);
    PlainPosterior exact = new PlainPosterior(problem, setting);

    BlockChain chain =
        new BlockChain(problem, setting, truth, Layers.chosenKernel(), Layers.stream(1));
    int[] visits = new int[exact.probabilities.length];
    int[] model = new int[traces * samples];
    for (int sweep = 0; sweep < DRAWS; sweep++) {
      chain.sweep();
      Arrays.setAll(model, chain::level);
      visits[exact.number(model)]++;
    }

    assertThat(exact.surprise(visits)).isLessThan(MOST_SURPRISE);
    Map.of(
            "flat layers", setting(problem, WEIGHTS, NOISE_SHARE, 0, guide),
            "no guide", setting(problem, WEIGHTS, NOISE_SHARE, slope),
            "less noise", setting(problem, WEIGHTS, NOISE_SHARE / 2, slope, guide),
            "dearer steps",
                setting(problem, new Prior.Weights(1, 0.7, 0.4, 12), NOISE_SHARE, slope, guide),
            "no trend",
                setting(problem, new Prior.Weights(0.6, 0.7, 0.4, 0), NOISE_SHARE, slope, guide))
        .forEach(
            (name, wrong) ->
                assertThat(new PlainPosterior(problem, wrong).surprise(visits))
                    .as(name)
                    .isGreaterThan(2 * MOST_SURPRISE));
  }

  /** In a whole sweep the heat-bath draws would wash out the bias of any other move. */
  @ParameterizedTest
  @EnumSource(value = Move.class, names = "COPY", mode = EnumSource.Mode.EXCLUDE)
  void eachMoveAloneTurnsExactDrawsIntoOtherExactDraws(Move move) {
    assertThat(surpriseAfter(move)).isLessThan(MOST_SURPRISE);
  }

  @Test
  void copyingDoesNotAndSoIsForGrowthOnly() {
    assertThat(surpriseAfter(Move.COPY)).isGreaterThan(2 * MOST_SURPRISE);
  }

  @Test
  void theRunningMisfitStaysThatOfTheModelAndLeavesDeadTracesOut() {
    Levels levels = new Levels(1800, 3600, 19);
    float[][] data = Layers.data(Layers.model(7, 53, levels), Layers.SKEWED, 0.2);
    Arrays.fill(data[3], 0);
    GibbsProblem problem = new GibbsProblem(data, Layers.SKEWED, levels, List.of());
    float[][] start = Layers.repeated(7, Layers.constant(53, 2500));
    BlockChain chain =
        new BlockChain(
            problem,
            setting(problem, WEIGHTS, 0.2, 0.5),
            start,
            Layers.chosenKernel(),
            Layers.stream(2));

    chain.grow(new int[] {1, 5}, 0.8f, 0.5f, 2);
    IntStream.range(0, 100).forEach(sweep -> chain.sweep());

    assertThat(chain.misfit())
        .isLessThan(0.6)
        .isCloseTo(ZeroOffset.misfit(data, chain.model(), Layers.SKEWED), within(1e-4));
  }

  /** Repeats one move on exact draws of a column that lies between two wells. */
  private static double surpriseAfter(Move move) {
    int samples = 5;
    Levels levels = new Levels(2000, 2600, 3);
    float[][] truth = {
      {2000, 2000, 2300, 2600, 2600}, {2000, 2300, 2300, 2300, 2600}, {2600, 2300, 2600, 2000, 2000}
    };
    GibbsProblem problem =
        problem(truth, levels, new Well(0, truth[0], 0), new Well(2, truth[2], 0));
    var setting = setting(problem, WEIGHTS, 4, 0.7);
    PlainPosterior exact = new PlainPosterior(problem, setting);
    Tables tables = new Tables(levels, problem.wavelet(), samples);
    var shared = new Column.Workspace(tables, Layers.chosenKernel());
    var around =
        new ColumnKernel.Surroundings(
            new Links(setting.strata()),
            new byte[3 * samples + 1],
            tables.costs(k -> k == 0 ? 0 : WEIGHTS.lateral() * (1 + Math.log(k) / 2)),
            (float) WEIGHTS.pull());
    around.model()[3 * samples] = (byte) levels.count();
    Moves moves = new Moves(tables, WEIGHTS, Layers.stream(3));
    Consumer<Column> step =
        switch (move) {
          case LONG_RUNS -> column -> moves.redrawRuns(column, true);
          case SHORT_RUNS -> column -> moves.redrawRuns(column, false);
          case SLIDE -> moves::slide;
          case TRADE -> moves::trade;
          case SWAP -> moves::swap;
          case COPY -> column -> moves.copy(column, around.links().left, around.model(), samples);
        };
    int[] visits = new int[exact.probabilities.length];
    int changed = 0;
    for (int number = 0; number < visits.length; number++) {
      int[] model = exact.model(number);
      IntStream.range(0, model.length).forEach(cell -> around.model()[cell] = (byte) model[cell]);
      float[] start = Layers.column(samples, i -> levels.value(model[samples + i]));
      for (long copy = Math.round(DRAWS / 2.0 * exact.probabilities[number]); copy > 0; copy--) {
        Column column =
            new Column(shared, problem.data()[1], setting.noiseShare(), start, Optional.empty());
        shared.kernel.fillField(column, around, samples, setting.trend()[1], 1, 1);
        moves.lookAround(around.links(), around.model(), samples);
        IntStream.range(0, 15).forEach(repeat -> step.accept(column));
        System.arraycopy(column.level, 0, model, samples, samples);
        visits[exact.number(model)]++;
        changed += exact.number(model) == number ? 0 : 1;
      }
    }
    assertThat(changed).as("draws that moved").isGreaterThan(DRAWS / 20);
    return exact.surprise(visits);
  }

  private static GibbsProblem problem(float[][] truth, Levels levels, Well... wells) {
    return new GibbsProblem(
        Layers.data(truth, Layers.SKEWED, 0.3), Layers.SKEWED, levels, List.of(wells));
  }

  private static BlockChain.Setting setting(
      GibbsProblem problem,
      Prior.Weights weights,
      double noiseShare,
      double slope,
      Guide... guides) {
    float[][] trend = new float[problem.traces()][];
    Arrays.setAll(
        trend, j -> Layers.column(problem.samples(), i -> Math.log(2050 + 130 * i + 40 * j)));
    Strata strata = Layers.unfaulted(problem.traces(), problem.samples(), slope);
    return new BlockChain.Setting(
        Layers.prior(weights), noiseShare, strata, trend, List.of(guides));
  }
}
