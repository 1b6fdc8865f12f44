package org.seisemble.engine.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.PlaneWaves;

class BlockSamplerTest {
  private static final Wavelet RICKER = Wavelet.ricker(30, 0.004);
  private static final Levels LEVELS = new Levels(2000, 3400, 8);

  private final float[][] truth =
      IntStream.range(0, 40).mapToObj(BlockSamplerTest::column).toArray(float[][]::new);
  private final float[][] data =
      PlaneWaves.noisy(
          Arrays.stream(truth)
              .map(column -> ZeroOffset.trace(column, RICKER))
              .toArray(float[][]::new),
          0.1);
  private final BlockSampler sampler =
      new BlockSampler(
          new GibbsProblem(data, RICKER, LEVELS, List.of(new Well(5, truth[5], 0))), 10);

  @Test
  void aMemberFitsTheDataHoldsTheWellAndFindsMostCells() {
    float[][] model = sampler.draw(new RandomStream(1, 0, "member")).model();
    assertThat(ZeroOffset.misfit(data, model, RICKER)).isCloseTo(Math.sqrt(0.1), within(0.02));
    assertThat(model[5]).isEqualTo(truth[5]);
    // One well leaves some members a layer at a wrong level, so the median member is judged.
    long[] found =
        IntStream.range(0, 9)
            .mapToObj(member -> sampler.draw(new RandomStream(1, member, "member")).model())
            .mapToLong(
                drawn ->
                    IntStream.range(0, 4000)
                        .filter(
                            cell -> drawn[cell / 100][cell % 100] == truth[cell / 100][cell % 100])
                        .count())
            .sorted()
            .toArray();
    assertThat(found[4]).isGreaterThan(3400);
  }

  @Test
  void aMemberDependsOnItsStreamAlone() {
    Realization first = sampler.draw(new RandomStream(1, 0, "member"));
    assertThat(sampler.draw(new RandomStream(1, 1, "member")).misfits())
        .isNotEqualTo(first.misfits());
    assertThat(sampler.draw(new RandomStream(1, 0, "member")).model()).isDeepEqualTo(first.model());
  }

  private static float[] column(int trace) {
    int[] layers = {0, 2, 1, 4, 3, 6, 2, 5, 7, 4, 6, 3, 7};
    float[] column = new float[100];
    for (int i = 0; i < column.length; i++) {
      column[i] = (float) LEVELS.value(layers[(i + trace / 5) / 9]);
    }
    return column;
  }
}
