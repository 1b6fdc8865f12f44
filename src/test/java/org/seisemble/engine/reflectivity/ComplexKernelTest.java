package org.seisemble.engine.reflectivity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Kernels;
import org.seisemble.numeric.Traces;

class ComplexKernelTest {
  private static final int COUNT = 2 * LayerKernel.BLOCK;

  private static Complexes chained(ComplexKernel kernel) {
    RandomStream random = new RandomStream(1, 0, "lanes");
    Supplier<float[]> lanes = () -> Traces.narrow(random.gaussians(COUNT));
    Complexes a = new Complexes(lanes.get(), lanes.get());
    Complexes out = new Complexes(lanes.get(), lanes.get());
    kernel.product(out, a, -1, out, a, COUNT);
    kernel.weighted(out, a, 0.3f, lanes.get(), out, COUNT);
    kernel.multiple(out, out, 0.7f, -1.1f, a, COUNT);
    return out;
  }

  @Test
  void theVectorKernelGivesTheBitsOfItsScalarTwin() {
    ComplexKernel vector = Kernels.choose(ComplexKernel.class, ScalarComplexKernel::new);
    assertThat(vector).isNotInstanceOf(ScalarComplexKernel.class);
    assertThat(chained(vector))
        .usingRecursiveComparison()
        .isEqualTo(chained(new ScalarComplexKernel()));
  }
}
