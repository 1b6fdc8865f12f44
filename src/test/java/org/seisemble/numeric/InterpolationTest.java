package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;

class InterpolationTest {
  @Test
  void theExponentialMatchesTheLibrarys() {
    new Random(1)
        .doubles(2000, -700, 700)
        .forEach(x -> assertThat(Exponential.of(x) / Math.exp(x)).isCloseTo(1, within(1e-10)));
  }

  @Test
  void squaresOfVelocitiesMatchTheLibrarys() {
    double[] logs = new Random(1).doubles(2003, 2, 14).toArray();
    double[] squares = new double[logs.length];
    Exponential.squares(logs, 3, squares);
    for (int i = 0; i < logs.length; i++) {
      assertThat(squares[i] / Math.exp(2 * logs[i])).isCloseTo(3, within(3e-8 * 4));
    }
  }

  @Test
  void aMonotoneCurvePassesThroughItsPointsAndNeverTurnsBack() {
    Random random = new Random(2);
    for (int trial = 0; trial < 50; trial++) {
      double[] y = random.doubles(4).map(u -> Math.pow(u, 6)).sorted().toArray();
      double[] curve = Monotone.sample(new double[] {1, 2, 7, 8}, y, new Axis(0, 0.125, 80));
      assertThat(curve).isSorted();
      assertThat(new double[] {curve[0], curve[16], curve[56], curve[79]}).containsExactly(y);
    }
  }

  @Test
  void weightsAlongALineAreLinear() {
    float[][] values = {{10}, {50}};
    Scatter line = new Scatter(new int[2], new int[] {0, 8});
    assertThat(line.at(0, 2).mix(k -> values[k])).containsExactly(20);
    assertThat(line.at(0, 99).mix(k -> values[k])).containsExactly(50);
    assertThat(line.smoothed(0, 4, 3).mix(k -> values[k])[0]).isCloseTo(30, within(1e-4f));
  }

  @Test
  void weightsOverAnAreaTakeTheNearestPlaces() {
    Random random = new Random(3);
    int[] cells = random.ints(0, 10_000).distinct().limit(200).sorted().toArray();
    Scatter area =
        new Scatter(
            Arrays.stream(cells).map(c -> c / 100).toArray(),
            Arrays.stream(cells).map(c -> c % 100).toArray());
    for (int trial = 0; trial < 100; trial++) {
      double row = 100 * random.nextDouble();
      double column = 100 * random.nextDouble();
      Scatter.Weights weights = area.at(row, column);
      assertThat(Arrays.stream(weights.places()).map(k -> cells[k]).boxed())
          .containsExactlyElementsOf(
              Arrays.stream(cells)
                  .boxed()
                  .sorted(
                      Comparator.comparingDouble(
                          c -> Math.hypot(Math.floorDiv(c, 100) - row, c % 100 - column)))
                  .limit(7)
                  .toList());
      assertThat(Arrays.stream(weights.shares()).sum()).isCloseTo(1, within(1e-12));
    }
  }
}
