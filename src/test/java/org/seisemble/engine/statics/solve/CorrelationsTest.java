package org.seisemble.engine.statics.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.RandomStream;

class CorrelationsTest {
  private final Line line = Line.of(20, 8, 1, true, 1);
  private final Correlations tables = line.tables();

  @Test
  void theTablesGiveThePowerOfThePlainStackAtFractionalStatics() {
    assertThat(line.spread().traces() + StackPower.of(tables, line.statics()).objective())
        .isCloseTo(line.power(line.statics()), withinPercentage(0.5));
  }

  @Test
  void aCurveIsThePlainPowerAtEachShiftOfOneStation() {
    double[] statics = Arrays.stream(line.statics()).map(Math::rint).toArray();
    SteppedStatics shifts = new SteppedStatics(tables, 10);
    shifts.set(statics);
    double power = line.power(statics);
    for (int station : new int[] {5, line.spread().shots() + 6}) {
      shifts.weigh(station);
      for (int k = 0; k < shifts.candidates; k++) {
        double[] moved = statics.clone();
        moved[station] = k - 10;
        assertThat((double) shifts.curve[k] - shifts.curve[shifts.current(station)])
            .isCloseTo(line.power(moved) - power, within(1e-3));
      }
    }
  }

  @Test
  void pullsAreTheGradientOfThePower() {
    double[] pulls = line.spread().sums(StackPower.of(tables, line.statics()).pulls());
    for (int station = 0; station < pulls.length; station++) {
      double[] up = line.statics().clone();
      double[] down = line.statics().clone();
      up[station] += 0.0625;
      down[station] -= 0.0625;
      assertThat(pulls[station])
          .isCloseTo(
              8 * (StackPower.of(tables, up).objective() - StackPower.of(tables, down).objective()),
              within(0.05));
    }
  }

  @Test
  void theVectorKernelGivesTheBitsOfItsScalarTwin() {
    PairKernel vector = PairKernel.chosen();
    assertThat(vector.getClass().getSimpleName()).isEqualTo("VectorPairKernel");
    SearchRange search = new SearchRange(7, 0.5, 1);
    assertThat(Correlations.tabulate(line.spread(), search, line.traces(), vector).values())
        .isEqualTo(
            Correlations.tabulate(line.spread(), search, line.traces(), new ScalarPairKernel())
                .values());
    int[] starts = new Random(1).ints(40, 0, 5000).toArray();
    float[][] sums = new float[2][PairKernel.BLOCK];
    int[] rows = new Random(2).ints(25, 0, 40).toArray();
    vector.sumRows(tables.values(), starts, rows, 3, sums[0], 21);
    new ScalarPairKernel().sumRows(tables.values(), starts, rows, 3, sums[1], 21);
    assertThat(Arrays.copyOf(sums[0], 21)).isEqualTo(Arrays.copyOf(sums[1], 21));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 48, 49, 130})
  void noPairComesTwiceAtAnyFold(int fold) {
    Pairs pairs =
        Pairs.of(
            new Spread(
                new int[fold], new int[fold], new int[] {0, fold}, 1, new double[1], new double[1]),
            false);
    assertThat(
            IntStream.range(0, pairs.count())
                .mapToObj(p -> Set.of(pairs.first()[p], pairs.second()[p]))
                .distinct())
        .hasSize(Pairs.within(fold));
  }

  @Test
  void heatBathSweepsVisitStatesAsOftenAsEnumerationSays() {
    SteppedStatics shifts = new SteppedStatics(tables, 2);
    int[] free = {5, line.spread().shots() + 6};
    double temperature = 1.5;
    double[] odds = new double[25];
    double base = line.power(new double[line.statics().length]);
    for (int state = 0; state < 25; state++) {
      double[] statics = new double[line.statics().length];
      statics[free[0]] = state / 5 - 2;
      statics[free[1]] = state % 5 - 2;
      odds[state] = Math.exp((line.power(statics) - base) / temperature);
    }
    double[] visits = new double[25];
    RandomStream random = new RandomStream(1, 0, "");
    for (int sweep = 0; sweep < 50_000; sweep++) {
      for (int station : free) {
        shifts.weigh(station);
        shifts.move(station, shifts.draw(temperature, random));
      }
      visits[5 * shifts.current(free[0]) + shifts.current(free[1])] += 1 / 50_000.0;
    }
    double total = Arrays.stream(odds).sum();
    assertThat(visits)
        .containsExactly(Arrays.stream(odds).map(o -> o / total).toArray(), within(0.008));
  }
}
