package org.seisemble.numeric;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The matrix kernel on vector lanes: four rows by two vectors stay in registers. */
final class VectorMatrixKernel implements MatrixKernel {
  private static final VectorSpecies<Float> LANES =
      FloatVector.SPECIES_PREFERRED.length() > WIDTH / 2
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  @Override
  public void multiply(Factor left, float[] right, int width, int columns, float[] product) {
    for (int j = 0; j < MatrixKernel.padded(columns, WIDTH); j += 2 * LANES.length()) {
      for (int i = 0; i < left.rows(); i += HEIGHT) {
        block(left, right, width, i, j, product);
      }
    }
  }

  private static void block(Factor left, float[] right, int width, int i, int j, float[] product) {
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
      FloatVector first = fromArray(LANES, right, k * width + j);
      FloatVector second = fromArray(LANES, right, k * width + j + step);
      FloatVector factor = broadcast(LANES, values[at]);
      a0 = a0.add(first.mul(factor));
      a1 = a1.add(second.mul(factor));
      factor = broadcast(LANES, values[at + across]);
      b0 = b0.add(first.mul(factor));
      b1 = b1.add(second.mul(factor));
      factor = broadcast(LANES, values[at + 2 * across]);
      c0 = c0.add(first.mul(factor));
      c1 = c1.add(second.mul(factor));
      factor = broadcast(LANES, values[at + 3 * across]);
      d0 = d0.add(first.mul(factor));
      d1 = d1.add(second.mul(factor));
    }
    int at = i * width + j;
    a0.intoArray(product, at);
    a1.intoArray(product, at + step);
    b0.intoArray(product, at + width);
    b1.intoArray(product, at + width + step);
    c0.intoArray(product, at + 2 * width);
    c1.intoArray(product, at + 2 * width + step);
    d0.intoArray(product, at + 3 * width);
    d1.intoArray(product, at + 3 * width + step);
  }
}
