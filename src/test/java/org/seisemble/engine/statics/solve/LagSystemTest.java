package org.seisemble.engine.statics.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;

class LagSystemTest {
  private final Line line = Line.of(16, 8, 0, true, 1);
  private final Spread spread = line.spread();
  private final double[] weights = new Random(1).doubles(spread.traces(), 0.5, 2).toArray();
  private final double[] none = new double[spread.stations()];

  @Test
  void aFitIgnoresEachCmpsMeanAndGivesTheStaticsLessTheirGauge() {
    double[] targets = spread.delays(line.statics());
    for (int c = 0; c < spread.cmps(); c++) {
      for (int t = spread.starts()[c]; t < spread.starts()[c + 1]; t++) {
        targets[t] += c * c;
      }
    }
    Gauge gauge = Gauge.of(spread, weights);
    assertThat(gauge.remove(new LagSystem(spread, weights, 1e-7).fit(targets, none)))
        .containsExactly(gauge.remove(line.statics()), within(0.01));
    assertThat(List.of(gauge.sets(), gauge.trends(), gauge.untouched())).containsExactly(2, 1, 0);
  }

  @Test
  void drawsHaveTheVarianceOfTheDenseInverse() {
    LagSystem system = new LagSystem(spread, weights, 0.1);
    RealMatrix precision = MatrixUtils.createRealIdentityMatrix(none.length).scalarMultiply(0.1);
    for (int c = 0; c < spread.cmps(); c++) {
      double total = Arrays.stream(weights, spread.starts()[c], spread.starts()[c + 1]).sum();
      for (int t = spread.starts()[c]; t < spread.starts()[c + 1]; t++) {
        for (int u = spread.starts()[c]; u < spread.starts()[c + 1]; u++) {
          for (int a : new int[] {spread.shot()[t], spread.receiver()[t]}) {
            for (int b : new int[] {spread.shot()[u], spread.receiver()[u]}) {
              precision.addToEntry(
                  a, b, (t == u ? weights[t] : 0) - weights[t] * weights[u] / total);
            }
          }
        }
      }
    }
    double[] variances = new double[none.length];
    for (int draw = 0; draw < 4000; draw++) {
      double[] error = system.drawError(new RandomStream(1, draw, ""));
      Arrays.setAll(variances, k -> variances[k] + error[k] * error[k] / 4000);
    }
    RealMatrix covariance = MatrixUtils.inverse(precision);
    IntStream.range(0, none.length)
        .forEach(
            k ->
                assertThat(variances[k]).isCloseTo(covariance.getEntry(k, k), withinPercentage(9)));
  }

  @Test
  void aRobustFitShrugsOffATargetOnAnotherCycle() {
    double[] targets = spread.delays(line.statics());
    LagSystem system = new LagSystem(spread, weights, 0.01);
    double[] clean = system.fit(targets, none);
    targets[30] += 16;
    ToDoubleFunction<double[]> worst =
        found ->
            IntStream.range(0, none.length)
                .mapToDouble(k -> Math.abs(found[k] - clean[k]))
                .max()
                .orElseThrow();
    assertThat(worst.applyAsDouble(system.fitRobustly(targets, none)))
        .isLessThan(0.25 * worst.applyAsDouble(system.fit(targets, none)));
  }

  @Test
  void shotsAtEveryOtherStationSplitTheReceiversInTwo() {
    double[] even =
        IntStream.range(0, weights.length)
            .mapToDouble(t -> spread.x()[spread.shot()[t]] % 2 == 0 ? 1 : 0)
            .toArray();
    Gauge gauge = Gauge.of(spread, even);
    double[] zigzag =
        IntStream.range(0, none.length)
            .mapToDouble(
                k -> k < spread.shots() || spread.sums(even)[k] == 0 ? 0 : spread.x()[k] % 2)
            .toArray();
    assertThat(gauge.sets()).isEqualTo(3);
    assertThat(gauge.remove(zigzag)).containsExactly(none, within(1e-9));
  }
}
