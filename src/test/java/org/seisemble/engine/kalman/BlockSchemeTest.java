package org.seisemble.engine.kalman;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Survey;

class BlockSchemeTest {
  private static final int CELLS = 500;
  private static final int OFFSETS = 1000;
  private static final int MEMBERS = 30;

  private final double[][] members =
      Algebra.normal(MEMBERS, CELLS, new RandomStream(1, 0, ""))
          .scale(0.05)
          .plus(Math.log(2000))
          .toArray2();

  private static double[] each(double water, double rock) {
    return IntStream.rangeClosed(0, CELLS).mapToDouble(j -> j == 0 ? water : rock).toArray();
  }

  /** Updates on one block of 100,000 data, which all repeat one observation of the first cell. */
  private double[][] update(double localisation) {
    Axis time = new Axis(0, 0.004, 200);
    var model =
        new Layers(
            IntStream.rangeClosed(0, CELLS).mapToDouble(j -> 50 * j).toArray(),
            each(1500, 2000),
            each(0, 800),
            each(1000, 2000),
            each(0, 0),
            each(0, 0),
            0);
    var problem =
        new Problem(
            model,
            new double[CELLS],
            false,
            new Survey(new double[OFFSETS], 5, 5, new Axis(0, 0.004, 3), new double[] {1, 0, 0}),
            new LowPass(27, time),
            time,
            new float[OFFSETS][time.count()],
            1,
            true);
    var scheme = new BlockScheme(problem, MEMBERS, 1, new BlockScheme.Blocks(0.4, 1, localisation));
    var state = new Scheme.State(0, false, new double[2], members, 1, List.of());
    float[][] forecasts = new float[MEMBERS][OFFSETS * scheme.window(state).samples()];
    IntStream.range(0, MEMBERS)
        .forEach(m -> Arrays.fill(forecasts[m], (float) (10 * (members[m][0] - Math.log(2000)))));
    return scheme.update(state, forecasts).rows();
  }

  private static double spread(double[][] rows, int cell) {
    return Math.sqrt(Algebra.anomalies(rows).getColumn(cell).elementPower(2).elementSum());
  }

  @Test
  void aHugeBlockOfDuplicatesFixesItsCellAndLocalisationSparesTheFarOnes() {
    double[][] local = update(200);
    assertThat(spread(local, 0)).isLessThan(0.2 * spread(members, 0));
    assertThat(Arrays.copyOfRange(local[3], 100, CELLS))
        .isEqualTo(Arrays.copyOfRange(members[3], 100, CELLS));
    double[][] global = update(0);
    assertThat(
            IntStream.range(100, CELLS)
                .mapToDouble(cell -> spread(global, cell) / spread(members, cell))
                .average()
                .orElseThrow())
        .isLessThan(0.995);
  }
}
