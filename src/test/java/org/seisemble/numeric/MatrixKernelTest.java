package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;

class MatrixKernelTest {
  @Test
  void bothKernelsGiveThePlainProductInTheSameBits() {
    RandomStream random = new RandomStream(1, 0, "factors");
    float[] left = Traces.narrow(random.gaussians(8 * 37));
    float[] right = Traces.narrow(random.gaussians(37 * 64));
    var factor = new MatrixKernel.Factor(left, 0, 1, 8, 7, 37);
    var rows = new MatrixKernel.Rows(right, 0, 64);
    float[] product = new float[8 * 64];
    float[] twin = new float[8 * 64];
    MatrixKernel.choose().multiply(factor, rows, 64, new MatrixKernel.Rows(product, 0, 64));
    new ScalarMatrixKernel().multiply(factor, rows, 64, new MatrixKernel.Rows(twin, 0, 64));
    assertThat(MatrixKernel.choose()).isNotInstanceOf(ScalarMatrixKernel.class);
    assertThat(Arrays.copyOf(product, 7 * 64)).isEqualTo(Arrays.copyOf(twin, 7 * 64));
    for (int n = 0; n < 7 * 64; n++) {
      int at = n;
      assertThat((double) product[n])
          .isCloseTo(
              IntStream.range(0, 37)
                  .mapToDouble(k -> left[at / 64 + 8 * k] * right[64 * k + at % 64])
                  .sum(),
              within(1e-4));
    }
  }
}
