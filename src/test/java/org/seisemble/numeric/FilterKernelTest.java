package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.core.Wavelet;

class FilterKernelTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "7, 3", "33, 23", "101, 5", "13, 67"})
  void theVectorKernelGivesTheBitsOfItsScalarTwin(int length, int tapCount) {
    FilterKernel chosen = Kernels.choose(FilterKernel.class, ScalarFilterKernel::new);
    assertThat(chosen.getClass().getSimpleName()).isEqualTo("VectorFilterKernel");
    double[] series = PlaneWaves.normal(length, 1);
    double[] taps = PlaneWaves.normal(tapCount, 2);
    double[] scalar = new double[(length / FilterKernel.BLOCK + 1) * FilterKernel.BLOCK];
    double[] vector = scalar.clone();
    double[] padded = Arrays.copyOf(series, scalar.length + tapCount);

    new ScalarFilterKernel().slide(padded, taps, scalar);
    chosen.slide(padded, taps, vector);

    assertThat(vector).isEqualTo(scalar);
    assertThat(new Convolution(new Wavelet(taps, 0), length).adjoint(series))
        .isEqualTo(Arrays.copyOf(scalar, length));
    float[] floats = Arrays.copyOf(Traces.narrow(series), length + tapCount);
    float[] sums = new float[length];
    new ScalarFilterKernel().slide(floats, Traces.narrow(taps), sums);
    assertThat(FilterKernel.filter(Traces.narrow(series), Traces.narrow(taps), 0, length))
        .isEqualTo(sums);
  }
}
