package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;

class CholeskyTest {
  @Test
  void itAgreesWithADenseInverse() {
    SimpleMatrix root =
        new SimpleMatrix(9, 9, true, new RandomStream(1, 0, "matrix").gaussians(81));
    SimpleMatrix matrix = root.mult(root.transpose()).plus(SimpleMatrix.identity(9));
    Cholesky factor = new Cholesky(matrix.toArray2());
    double[] right = new RandomStream(1, 0, "right").gaussians(9);
    assertThat(factor.solve(right))
        .containsExactly(matrix.solve(new SimpleMatrix(right)).getDDRM().data, within(1e-7));
    assertThat(factor.inverse()[6])
        .containsExactly(Arrays.copyOf(matrix.invert().toArray2()[6], 7), within(1e-7));
    SimpleMatrix sums = root.cols(0, 3);
    assertThat(factor.variances(sums.toArray2()))
        .containsExactly(
            sums.transpose().mult(matrix.solve(sums)).diag().getDDRM().data, within(1e-7));
    assertThat(factor.inverseDiagonal(7))
        .containsExactly(
            new double[] {matrix.invert().get(7, 7), matrix.invert().get(8, 8)}, within(1e-7));
    assertThat(factor.logDeterminant()).isCloseTo(Math.log(matrix.determinant()), within(1e-6));
  }
}
