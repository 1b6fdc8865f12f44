package org.seisemble.numeric;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** Solves with a positive definite matrix, through EJML's factor. */
public final class Cholesky {
  /** This share is added to the diagonal, against rounding. */
  private static final double JITTER = 1e-9;

  private final DMatrixRMaj lower;

  /** Takes the rows of the lower triangle; anything beyond it is ignored. */
  public Cholesky(double[][] rows) {
    lower = new DMatrixRMaj(rows.length, rows.length);
    for (int a = 0; a < rows.length; a++) {
      for (int b = 0; b <= a; b++) {
        lower.unsafe_set(a, b, a == b ? rows[a][a] * (1 + JITTER) : rows[a][b]);
        lower.unsafe_set(b, a, lower.unsafe_get(a, b));
      }
    }
    if (rows.length > 0 && !new CholeskyDecompositionInner_DDRM(true).decompose(lower)) {
      throw new IllegalStateException("a covariance is not positive definite");
    }
  }

  public double[] solve(double[] right) {
    double[] values = right.clone();
    TriangularSolver_DDRM.solveL(lower.data, values, values.length);
    for (int a = values.length - 1; a >= 0; a--) {
      double value = values[a] / lower.unsafe_get(a, a);
      values[a] = value;
      for (int b = 0, first = a * values.length; b < a; b++) {
        values[b] -= value * lower.data[first + b];
      }
    }
    return values;
  }

  /** Returns the rows of the inverse's lower triangle. */
  public double[][] inverse() {
    double[][] root = new double[lower.numRows][];
    double[][] inverse = new double[root.length][];
    for (int a = 0; a < root.length; a++) {
      root[a] = new double[a + 1];
      inverse[a] = new double[a + 1];
      root[a][a] = 1 / lower.unsafe_get(a, a);
      for (int b = 0; b < a; b++) {
        add(-lower.unsafe_get(a, b) * root[a][a], root[b], root[a], b + 1);
      }
    }
    for (int b = 0; b < root.length; b++) {
      for (int a = b; a < root.length; a++) {
        add(root[a][b], root[a], inverse[b], b + 1);
      }
    }
    return inverse;
  }

  private static void add(double factor, double[] row, double[] sum, int count) {
    for (int k = 0; k < count; k++) {
      sum[k] += factor * row[k];
    }
  }

  /** Returns the logarithm of the determinant. */
  public double logDeterminant() {
    return 2
        * IntStream.range(0, lower.numRows).mapToDouble(a -> StrictMath.log(lower.get(a, a))).sum();
  }
}
