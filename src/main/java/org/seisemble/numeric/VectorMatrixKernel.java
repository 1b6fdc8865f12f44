package org.seisemble.numeric;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.seisemble.numeric.VectorLanes.FLOATS;
import static org.seisemble.numeric.VectorLanes.LANES;

import jdk.incubator.vector.FloatVector;

/** The matrix kernel on vector lanes: four rows by two vectors stay in registers. */
final class VectorMatrixKernel implements MatrixKernel {
  @Override
  public void multiply(Factor left, Rows right, int columns, Rows product) {
    for (int j = 0; j < MatrixKernel.padded(columns, WIDTH); j += 2 * LANES.length()) {
      for (int i = 0; i < left.rows(); i += HEIGHT) {
        block(left, right, i, j, product);
      }
    }
  }

  private static void block(Factor left, Rows right, int i, int j, Rows out) {
    int step = LANES.length();
    float[] values = left.values();
    int across = left.across();
    int along = left.along();
    FloatVector a0 = FloatVector.zero(LANES);
    FloatVector a1 = a0;
    FloatVector b0 = a0;
    FloatVector b1 = a0;
    FloatVector c0 = a0;
    FloatVector c1 = a0;
    FloatVector d0 = a0;
    FloatVector d1 = a0;
    for (int k = 0, at = left.first() + i * across; k < left.terms(); k++, at += along) {
      FloatVector first = fromArray(LANES, right.values(), right.first() + k * right.width() + j);
      FloatVector second =
          fromArray(LANES, right.values(), right.first() + k * right.width() + j + step);
      FloatVector factor = FLOATS.cast(broadcast(LANES, values[at]));
      a0 = factor.fma(first, a0);
      a1 = factor.fma(second, a1);
      factor = FLOATS.cast(broadcast(LANES, values[at + across]));
      b0 = factor.fma(first, b0);
      b1 = factor.fma(second, b1);
      factor = FLOATS.cast(broadcast(LANES, values[at + 2 * across]));
      c0 = factor.fma(first, c0);
      c1 = factor.fma(second, c1);
      factor = FLOATS.cast(broadcast(LANES, values[at + 3 * across]));
      d0 = factor.fma(first, d0);
      d1 = factor.fma(second, d1);
    }
    float[] product = out.values();
    int width = out.width();
    int at = out.first() + i * width + j;
    FLOATS.cast(a0).intoArray(product, at);
    FLOATS.cast(a1).intoArray(product, at + step);
    FLOATS.cast(b0).intoArray(product, at + width);
    FLOATS.cast(b1).intoArray(product, at + width + step);
    FLOATS.cast(c0).intoArray(product, at + 2 * width);
    FLOATS.cast(c1).intoArray(product, at + 2 * width + step);
    FLOATS.cast(d0).intoArray(product, at + 3 * width);
    FLOATS.cast(d1).intoArray(product, at + 3 * width + step);
  }
}
