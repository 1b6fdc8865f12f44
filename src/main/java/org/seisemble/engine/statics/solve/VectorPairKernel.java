package org.seisemble.engine.statics.solve;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Lags across the lanes, so that no sum depends on their number. */
final class VectorPairKernel implements PairKernel {
  private static final VectorSpecies<Float> LANES =
      4 * FloatVector.SPECIES_PREFERRED.length() > BLOCK
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  @Override
  public void correlate(float[] a, float[] b, int first, float[] out, int count) {
    int width = LANES.length();
    for (int k = 0; k < count; k += 4 * width) {
      FloatVector p = FloatVector.zero(LANES);
      FloatVector q = FloatVector.zero(LANES);
      FloatVector r = FloatVector.zero(LANES);
      FloatVector s = FloatVector.zero(LANES);
      int at = first + k;
      for (int i = 0; i < a.length; i++) {
        FloatVector sample = broadcast(LANES, a[i]);
        p = p.add(fromArray(LANES, b, at + i).mul(sample));
        q = q.add(fromArray(LANES, b, at + i + width).mul(sample));
        r = r.add(fromArray(LANES, b, at + i + 2 * width).mul(sample));
        s = s.add(fromArray(LANES, b, at + i + 3 * width).mul(sample));
      }
      p.intoArray(out, k);
      q.intoArray(out, k + width);
      r.intoArray(out, k + 2 * width);
      s.intoArray(out, k + 3 * width);
    }
  }

  @Override
  public void sumRows(float[] table, int[] starts, int rows, float[] out, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector sum = FloatVector.zero(LANES);
      for (int n = 0; n < rows; n += 2) {
        sum =
            sum.add(
                fromArray(LANES, table, starts[n] + k)
                    .add(fromArray(LANES, table, starts[n + 1] + k)));
      }
      sum.intoArray(out, k);
    }
  }
}
