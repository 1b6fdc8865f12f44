package org.seisemble.engine.gibbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelParityTest {
  @ParameterizedTest
  @CsvSource({
    "1, 2, 2, 1, 2",
    "7, 11, 10, 3, 2",
    "37, 23, 7, 1, 2",
    "53, 9, 64, 2, 2",
    "131, 13, 10, 3, 2",
    "35, 17, 5, 2, 1.3"
  })
  void theVectorKernelGivesTheBitsOfItsScalarTwin(
      int traces, int samples, int count, int order, double p) {
    SiteKernel chosen = Problems.chosenKernel();
    assertThat(chosen.getClass().getSimpleName()).isEqualTo("VectorSiteKernel");
    Levels levels = new Levels(1500, 4200, count);
    Well well = new Well(traces / 2, Problems.log(samples, levels), 400);
    GibbsProblem problem = Problems.layered(traces, samples, levels, Problems.RICKER, well);
    if (traces > 1) {
      Arrays.fill(problem.data()[traces - 1], 0);
    }
    SingleSiteSettings settings = Problems.settings(order, 0.3, p, 0.5);
    var vector = new SingleSiteChain(problem, settings, chosen, Problems.stream(2));
    var scalar = new SingleSiteChain(problem, settings, new ScalarSiteKernel(), Problems.stream(2));
    double[] beta = new double[traces];
    Arrays.setAll(beta, j -> 0.1 + 0.2 * (j % 4));

    for (double temperature = 1; temperature > 1e-5; temperature /= 2) {
      vector.schedule(temperature, beta);
      scalar.schedule(temperature, beta);
      vector.sweep();
      scalar.sweep();
      assertThat(bits(vector)).as("at temperature %s", temperature).isDeepEqualTo(bits(scalar));
    }
  }

  private static int[][] bits(SingleSiteChain chain) {
    float[][] arrays = {
      chain.lattice.level, chain.lattice.reflection, chain.lattice.error,
      chain.draw.atBase, chain.draw.cost, chain.draw.cumulative
    };
    int[][] bits = new int[arrays.length][];
    for (int n = 0; n < bits.length; n++) {
      float[] values = arrays[n];
      bits[n] = new int[values.length];
      Arrays.setAll(bits[n], i -> Float.floatToRawIntBits(values[i]));
    }
    return bits;
  }
}
