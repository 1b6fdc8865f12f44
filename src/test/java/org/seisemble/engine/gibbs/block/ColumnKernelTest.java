package org.seisemble.engine.gibbs.block;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.Well;

class ColumnKernelTest {
  @ParameterizedTest
  @CsvSource({"1, 2, 2", "7, 11, 10", "6, 37, 17", "3, 53, 33", "5, 23, 63", "2, 9, 64"})
  void theVectorKernelGivesTheBitsOfItsScalarTwin(int traces, int samples, int count) {
    ColumnKernel chosen = Layers.chosenKernel();
    assertThat(chosen.getClass().getSimpleName()).isEqualTo("VectorColumnKernel");
    Levels levels = new Levels(1500, 4200, count);

    assertThat(history(chosen, traces, samples, levels))
        .isEqualTo(history(new ScalarColumnKernel(), traces, samples, levels));
  }

  /** Returns the bits of all that a kernel writes for real levels, after each of some sweeps. */
  private static List<Integer> history(
      ColumnKernel kernel, int traces, int samples, Levels levels) {
    float[][] truth = Layers.model(traces, samples, levels);
    float[][] data = Layers.data(truth, Layers.RICKER, 0.2);
    var problem =
        new GibbsProblem(data, Layers.RICKER, levels, List.of(new Well(0, truth[0], 3000)));
    var setting =
        new BlockChain.Setting(
            Layers.prior(new Prior.Weights(0.5, 0.4, 0.2, 3)),
            0.2,
            Layers.unfaulted(traces, samples, 0.6),
            Layers.repeated(traces, Layers.column(samples, i -> 7.7 + 0.004 * i)),
            List.of());
    BlockChain chain = new BlockChain(problem, setting, truth, kernel, Layers.stream(4));
    List<Integer> bits = new ArrayList<>();
    for (int sweep = 0; sweep < 6; sweep++) {
      chain.grow(new int[] {traces / 2}, 0.3f, 0.7f, 1);
      for (Column column : chain.columns) {
        append(column.values(), 0, samples, bits);
        append(column.correlations, 0, column.correlations.length, bits);
      }
      Column first = chain.columns[0];
      Runs cells = new Runs(samples, first.tables.costs(Math::sqrt));
      Layers.stream(sweep).fill(cells.uniforms);
      for (int i = 0; i < samples; i++) {
        append(first.field, (i + 1) * first.tables.width, levels.count(), bits);
        bits.add(kernel.firstRestless(first, cells, i));
        append(first.cost, 0, levels.count(), bits);
      }
    }
    return bits;
  }

  private static void append(float[] values, int from, int count, List<Integer> bits) {
    IntStream.range(from, from + count).forEach(i -> bits.add(Float.floatToRawIntBits(values[i])));
  }
}
