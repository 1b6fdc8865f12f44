package org.seisemble.engine.reflectivity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Kernels;
import org.seisemble.stats.Moments;

class DerivativesTest {
  private static final Sources.Source RICKER = Sources.ricker(10, 0.15);
  private static final Axis TIME = new Axis(0, 0.012, 110);
  private static final double STEP = 1e-3;

  private record Earth(Layers layers, Survey survey) {}

  /** Returns an earth with the logarithm of one column's property moved. */
  private static Earth moved(
      int column, double by, boolean keepTime, double causal, boolean surface) {
    double[] first = {1500, 200, 6, 9, 1, 1, 1};
    double[] thickness = {0, 60, 35, 110, 0};
    double[][] solids = {
      {1500, 0, 1000}, {1800, 450, 1900}, {2300, 1000, 2200}, {2000, 700, 2050}, {2900, 1500, 2350}
    };
    double factor = Math.exp(by);
    int place = column - Derivatives.column(1);
    if (place < 0) {
      first[column] *= factor;
    } else {
      solids[1 + place / 3][place % 3] *= factor;
      thickness[1 + place / 3] *= keepTime && place % 3 == 0 ? factor : 1;
    }
    solids[0][0] = first[0];
    thickness[0] = first[1] * first[0] / 1500;
    double[] top = new double[5];
    for (int j = 1; j < 5; j++) {
      top[j] = top[j - 1] + thickness[j - 1];
    }
    IntFunction<double[]> property = p -> Arrays.stream(solids).mapToDouble(s -> s[p]).toArray();
    double[] qp = DoubleStream.of(0, 40, 60, 50, 90).map(q -> q / first[4]).toArray();
    double[] qs = Arrays.stream(qp).map(q -> q / 2 / first[5]).toArray();
    return new Earth(
        new Layers(top, property.apply(0), property.apply(1), property.apply(2), qp, qs, causal),
        new Survey(
            new double[] {40, 400, 1100},
            first[2],
            first[3],
            RICKER.time(),
            RICKER.samples(),
            (surface ? 1 : 0) + Math.log(first[Derivatives.SURFACE])));
  }

  @ParameterizedTest
  @CsvSource({"true, 0, true", "false, 20, false"})
  void everyColumnMatchesADifferenceOfTwoGathers(boolean keepTime, double causal, boolean surface) {
    Earth earth = moved(0, 0, keepTime, causal, surface);
    Sampling sampling = new Sampling(160, 100, 28, 6000, 12);
    Derivatives derivatives =
        new Modeller(earth.layers, earth.survey, TIME, sampling)
            .derivatives(earth.layers, keepTime, 0);
    for (int column = 0; column < derivatives.columns(); column++) {
      Earth up = moved(column, STEP, keepTime, causal, surface);
      Earth down = moved(column, -STEP, keepTime, causal, surface);
      float[][] more = new Modeller(up.layers, up.survey, TIME, sampling).scattered(up.layers);
      float[][] less =
          new Modeller(down.layers, down.survey, TIME, sampling).scattered(down.layers);
      Moments error = new Moments();
      Moments size = new Moments();
      float[] rows = derivatives.rows();
      for (int x = 0; x < more.length; x++) {
        derivatives.trace(x, new int[] {5}, rows);
        for (int i = 5; i < TIME.count(); i++) {
          double difference = (more[x][i] - less[x][i]) / (2 * STEP);
          size.add(difference);
          error.add(difference - rows[i * derivatives.width() + column]);
        }
      }
      assertThat(error.rms()).as("column %d", column).isLessThan(0.03 * size.rms());
    }
  }

  @Test
  void theVectorKernelGivesTheBitsOfItsScalarTwin() {
    Earth earth = moved(0, 0, true, 0, true);
    Modeller modeller =
        new Modeller(earth.layers, earth.survey, TIME, new Sampling(160, 100, 28, 6000, 12));
    AdjointKernel vector = Kernels.choose(AdjointKernel.class, ScalarAdjointKernel::new);
    assertThat(vector).isNotInstanceOf(ScalarAdjointKernel.class);
    Function<AdjointKernel, float[]> farTrace =
        kernel -> {
          Derivatives derivatives = new Derivatives(modeller, kernel, earth.layers, true, 0);
          float[] rows = derivatives.rows();
          derivatives.trace(2, new int[1], rows);
          return rows;
        };
    assertThat(farTrace.apply(vector)).isEqualTo(farTrace.apply(new ScalarAdjointKernel()));
  }
}
