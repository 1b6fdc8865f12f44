package org.seisemble.engine.fill.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.HeldBackScore;

class ModelSelectionTest {
  private static final double NONE = Double.NaN;

  /** A smooth map of 30 x 30 cells, a tenth of them known. */
  private static FillProblem smooth() {
    Random random = new Random(1);
    double[] field =
        IntStream.range(0, 900)
            .mapToDouble(
                n ->
                    random.nextDouble() < 0.1
                        ? Math.sin(Math.floorDiv(n, 30) / 5.0 + n % 30 / 8.0)
                        : NONE)
            .toArray();
    var sigma = new FillProblem.Sigma(FillProblem.Rule.HELD_BACK, 0);
    return new FillProblem(
        KnownCells.of(30, field, 1, false), 0, 0, sigma, false, new float[0], true, 1);
  }

  @Test
  void theSmootherFilterWinsOnASmoothMapAndBeatsInverseDistance() {
    FillProblem problem = smooth();
    var selection =
        new ModelSelection(List.of(Model.GRADIENT, Model.LAPLACIAN), List.of(), List.of(false));
    ModelSelection.Choice choice =
        selection
            .choose(problem, (stage, all) -> all.stream().map(problem::test).toList())
            .orElseThrow();
    assertThat(choice.winner().candidate().model()).isEqualTo(Model.LAPLACIAN);
    HeldBackScore score = PlainInterpolation.of(problem.data()).score(choice.trial());
    assertThat(score.errorRatio()).isLessThan(0.7);
    assertThat(score.independent()).isBetween(30.0, (double) choice.trial().count());
  }

  @Test
  void nothingIsChosenWhereNoModelIsSolved() {
    FillProblem problem = smooth();
    ModelSelection.Tester failing =
        (stage, all) -> Collections.nCopies(all.size(), new TestedModel.Stored(Optional.empty()));
    assertThat(
            ModelSelection.of(problem.data(), Optional.empty(), Optional.empty())
                .choose(problem, failing))
        .isEmpty();
  }

  @Test
  void inverseDistanceWeighsByOneOverTheSquaredDistance() {
    var kept = KnownCells.of(4, new double[] {10, NONE, NONE, 20}, 1, false);
    assertThat(PlainInterpolation.inverseDistance(kept).applyAsDouble(1))
        .isCloseTo((10 + 20 / 4.0) / 1.25, within(1e-9));
  }

  @Test
  void tracesAreLinearBetweenLiveOnesAndHeldBeyondThem() {
    double[] field = {NONE, NONE, 0, 3, NONE, NONE, NONE, NONE, 6, 9, NONE, NONE};
    var kept = KnownCells.of(6, field, 1, true);
    assertThat(IntStream.range(0, 12).mapToDouble(PlainInterpolation.linear(kept)).toArray())
        .containsExactly(new double[] {0, 3, 0, 3, 2, 5, 4, 7, 6, 9, 6, 9}, within(1e-6));
    assertThat(kept.isolatedTraces()).isTrue();
  }

  @Test
  void aRampHasAFlatHistogramAndAParabolicVariogramInItsGaps() {
    double[] ramp = IntStream.range(0, 48 * 4).mapToDouble(n -> Math.floorDiv(n, 4)).toArray();
    var data =
        KnownCells.of(48, Arrays.stream(ramp).map(v -> v < 24 ? NONE : v).toArray(), 1, true);
    GapComparison gaps = new GapComparison(data, 0, 23);
    GapComparison.Curves curves = gaps.inGaps(Traces.columns(ramp, 4));
    assertThat(curves.histogram()).containsOnly(new double[] {100 / 24.0}, within(1e-9));
    assertThat(curves.variogram())
        .containsExactly(
            Arrays.stream(gaps.lags()).map(lag -> lag * lag / 2).toArray(), within(1e-9));
  }

  @Test
  void theSearchForAVariogramEndsOnAnExactPlane() {
    double[] plane = new double[3000];
    for (int x = 0; x < 60; x++) {
      for (int y = 0; y < 50; y++) {
        plane[50 * x + y] = Math.hypot(x - 30, y - 25) > 10 ? 1000 + 2 * x + y : NONE;
      }
    }
    KnownCells data = KnownCells.of(60, plane, 1, false);
    double[] shape = new Likelihood(Scores.standard(data).of(data)).variogram();
    assertThat(Matern.SMOOTHNESS.get((int) shape[0])).isGreaterThan(0.5);
  }
}
