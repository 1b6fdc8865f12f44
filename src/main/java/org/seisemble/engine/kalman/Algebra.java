package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;

/** Small dense steps on EJML's matrices. */
final class Algebra {
  private Algebra() {}

  static SimpleMatrix column(double[] values) {
    return new SimpleMatrix(values);
  }

  static double[] values(SimpleMatrix column) {
    return Arrays.copyOf(column.getDDRM().data, column.getNumElements());
  }

  /** Returns the lower triangle L with L L' equal to a positive definite matrix. */
  static SimpleMatrix root(SimpleMatrix matrix) {
    var cholesky = new CholeskyDecompositionInner_DDRM(true);
    SimpleMatrix root = matrix.plus(matrix.transpose()).scale(0.5);
    if (!cholesky.decompose(root.getDDRM())) {
      throw new IllegalStateException("a covariance is not positive definite");
    }
    return root;
  }

  static SimpleMatrix normal(int rows, int columns, RandomStream random) {
    return new SimpleMatrix(
        rows,
        columns,
        true,
        DoubleStream.generate(random::nextGaussian).limit((long) rows * columns).toArray());
  }

  /** Returns the rows less their mean, over the root of one less than their number. */
  static SimpleMatrix anomalies(double[][] rows) {
    double[] mean = Traces.mean(rows);
    return new SimpleMatrix(rows)
        .minus(SimpleMatrix.ones(rows.length, 1).mult(column(mean).transpose()))
        .divide(Math.sqrt(rows.length - 1.0));
  }
}
