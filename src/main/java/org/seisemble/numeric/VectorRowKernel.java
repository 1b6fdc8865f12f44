package org.seisemble.numeric;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.seisemble.numeric.VectorLanes.DOUBLES;
import static org.seisemble.numeric.VectorLanes.DOUBLE_LANES;

import jdk.incubator.vector.DoubleVector;

/** The row kernel on vector lanes: four rows by two vectors stay in registers. */
final class VectorRowKernel implements RowKernel {
  @Override
  public void subtract(double[][] factors, double[][] rows, int first, int from) {
    for (int j = from; j < rows[first].length; j += 2 * DOUBLE_LANES.length()) {
      for (int t = first; t < first + HEIGHT; t += 4) {
        block(factors, rows, first, t, j);
      }
    }
  }

  private static void block(double[][] factors, double[][] rows, int count, int first, int j) {
    int next = j + DOUBLE_LANES.length();
    double[] a = factors[first];
    double[] b = factors[first + 1];
    double[] c = factors[first + 2];
    double[] d = factors[first + 3];
    DoubleVector a0 = DOUBLES.cast(fromArray(DOUBLE_LANES, rows[first], j));
    DoubleVector a1 = DOUBLES.cast(fromArray(DOUBLE_LANES, rows[first], next));
    DoubleVector b0 = DOUBLES.cast(fromArray(DOUBLE_LANES, rows[first + 1], j));
    DoubleVector b1 = DOUBLES.cast(fromArray(DOUBLE_LANES, rows[first + 1], next));
    DoubleVector c0 = DOUBLES.cast(fromArray(DOUBLE_LANES, rows[first + 2], j));
    DoubleVector c1 = DOUBLES.cast(fromArray(DOUBLE_LANES, rows[first + 2], next));
    DoubleVector d0 = DOUBLES.cast(fromArray(DOUBLE_LANES, rows[first + 3], j));
    DoubleVector d1 = DOUBLES.cast(fromArray(DOUBLE_LANES, rows[first + 3], next));
    for (int k = 0; k < count; k++) {
      DoubleVector left = DOUBLES.cast(fromArray(DOUBLE_LANES, rows[k], j));
      DoubleVector right = DOUBLES.cast(fromArray(DOUBLE_LANES, rows[k], next));
      DoubleVector factor = broadcast(DOUBLE_LANES, a[k]);
      a0 = DOUBLES.cast(a0).sub(left.mul(factor));
      a1 = DOUBLES.cast(a1).sub(right.mul(factor));
      factor = broadcast(DOUBLE_LANES, b[k]);
      b0 = DOUBLES.cast(b0).sub(left.mul(factor));
      b1 = DOUBLES.cast(b1).sub(right.mul(factor));
      factor = broadcast(DOUBLE_LANES, c[k]);
      c0 = DOUBLES.cast(c0).sub(left.mul(factor));
      c1 = DOUBLES.cast(c1).sub(right.mul(factor));
      factor = broadcast(DOUBLE_LANES, d[k]);
      d0 = DOUBLES.cast(d0).sub(left.mul(factor));
      d1 = DOUBLES.cast(d1).sub(right.mul(factor));
    }
    DOUBLES.cast(a0).intoArray(rows[first], j);
    DOUBLES.cast(a1).intoArray(rows[first], next);
    DOUBLES.cast(b0).intoArray(rows[first + 1], j);
    DOUBLES.cast(b1).intoArray(rows[first + 1], next);
    DOUBLES.cast(c0).intoArray(rows[first + 2], j);
    DOUBLES.cast(c1).intoArray(rows[first + 2], next);
    DOUBLES.cast(d0).intoArray(rows[first + 3], j);
    DOUBLES.cast(d1).intoArray(rows[first + 3], next);
  }
}
