package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class ConjugateGradientsTest {
  private static final RealMatrix MATRIX =
      MatrixUtils.createRealMatrix(new double[][] {{4, 1, 0}, {1, 3, -1}, {0, -1, 9}});
  private static final double[] X = {1, -2, 3};

  @Test
  void threeUnknownsTakeThreeIterationsAndNoFewer() {
    assertThat(solve(UnaryOperator.identity(), 3).x()).containsExactly(X, within(1e-10));
    assertThat(solve(UnaryOperator.identity(), 2).converged()).isFalse();
  }

  @Test
  void theExactInverseAsPreconditionerTakesOne() {
    ConjugateGradients.Solution solution = solve(MatrixUtils.inverse(MATRIX)::operate, 9);
    assertThat(solution.iterations()).isOne();
    assertThat(solution.x()).containsExactly(X, within(1e-10));
  }

  private static ConjugateGradients.Solution solve(
      UnaryOperator<double[]> preconditioner, int most) {
    return ConjugateGradients.solve(
        MATRIX::operate, preconditioner, MATRIX.operate(X), 1e-20, most);
  }
}
