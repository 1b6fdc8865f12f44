package org.seisemble.numeric;

import static org.seisemble.numeric.VectorLanes.DOUBLES;
import static org.seisemble.numeric.VectorLanes.DOUBLE_LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** A block's rows across the lanes. Weights are stored as floats, since memory limits the speed. */
final class VectorBandedKernel implements BandedKernel {
  private static final VectorSpecies<Float> HALF =
      VectorSpecies.of(float.class, VectorShape.forBitSize(DOUBLE_LANES.vectorBitSize() / 2));
  private static final Class<? extends FloatVector> WEIGHTS = FloatVector.zero(HALF).getClass();

  @Override
  public void multiply(Banded matrix, double[] in, double added, double kept, double[] out) {
    int[] starts = matrix.starts;
    float[] weights = matrix.weights;
    DoubleVector byAdded = DOUBLES.cast(DoubleVector.broadcast(DOUBLE_LANES, added));
    DoubleVector byKept = DOUBLES.cast(DoubleVector.broadcast(DOUBLE_LANES, kept));
    for (int row = 0; row < Banded.BLOCK; row += DOUBLE_LANES.length()) {
      for (int b = 0; b < matrix.first.length; b++) {
        DoubleVector sum = DoubleVector.zero(DOUBLE_LANES);
        int place = matrix.first[b] + row;
        for (int w = starts[b] + row; w < starts[b + 1]; w += Banded.BLOCK, place++) {
          FloatVector weight = WEIGHTS.cast(FloatVector.fromArray(HALF, weights, w));
          sum =
              DOUBLES
                  .cast(weight.convertShape(VectorOperators.F2D, DOUBLE_LANES, 0))
                  .fma(DoubleVector.fromArray(DOUBLE_LANES, in, place), sum);
        }
        int at = Banded.BLOCK * (b + 1) + row;
        byAdded
            .fma(sum, byKept.mul(DoubleVector.fromArray(DOUBLE_LANES, out, at)))
            .intoArray(out, at);
      }
    }
  }
}
