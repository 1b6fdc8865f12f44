package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

  @Test
  void aMatrixOfSeveralBlocksAndSomeMoreRowsIsSolved() {
    SimpleMatrix root =
        new SimpleMatrix(53, 53, true, new RandomStream(2, 0, "matrix").gaussians(53 * 53));
    SimpleMatrix matrix = root.mult(root.transpose()).plus(SimpleMatrix.identity(53));
    SimpleMatrix sums = root.cols(0, 19);
    Cholesky factor = new Cholesky(matrix.toArray2());
    assertThat(factor.variances(sums.toArray2()))
        .containsExactly(
            sums.transpose().mult(matrix.solve(sums)).diag().getDDRM().data, within(1e-6));
  }

  @Test
  void theVectorKernelGivesTheBitsOfItsScalarTwin() {
    Function<RowKernel, double[][]> subtracted =
        kernel -> {
          RandomStream random = new RandomStream(3, 0, "rows");
          Supplier<double[][]> matrix =
              () -> Stream.generate(() -> random.gaussians(48)).limit(48).toArray(double[][]::new);
          double[][] rows = matrix.get();
          kernel.subtract(matrix.get(), rows, 2 * RowKernel.HEIGHT, RowKernel.WIDTH);
          return rows;
        };
    RowKernel vector = Kernels.choose(RowKernel.class, ScalarRowKernel::new);
    assertThat(vector).isNotInstanceOf(ScalarRowKernel.class);
    assertThat(subtracted.apply(vector)).isDeepEqualTo(subtracted.apply(new ScalarRowKernel()));
  }
}
