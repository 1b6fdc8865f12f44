package org.seisemble.engine.statics.solve;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.seisemble.numeric.VectorLanes.FLOATS;
import static org.seisemble.numeric.VectorLanes.LANES;

import jdk.incubator.vector.FloatVector;

/** Lags across the lanes, so that no sum depends on their number. */
final class VectorPairKernel implements PairKernel {
  @Override
  public void correlate(float[] a, float[] b, int first, float[] out, int count) {
    int width = LANES.length();
    for (int k = 0; k < count; k += 4 * width) {
      FloatVector p = FloatVector.zero(LANES);
      FloatVector q = p;
      FloatVector r = p;
      FloatVector s = p;
      int at = first + k;
      for (int i = 0; i < a.length; i++) {
        FloatVector sample = FLOATS.cast(broadcast(LANES, a[i]));
        p = sample.fma(fromArray(LANES, b, at + i), p);
        q = sample.fma(fromArray(LANES, b, at + i + width), q);
        r = sample.fma(fromArray(LANES, b, at + i + 2 * width), r);
        s = sample.fma(fromArray(LANES, b, at + i + 3 * width), s);
      }
      FLOATS.cast(p).intoArray(out, k);
      FLOATS.cast(q).intoArray(out, k + width);
      FLOATS.cast(r).intoArray(out, k + 2 * width);
      FLOATS.cast(s).intoArray(out, k + 3 * width);
    }
  }

  @Override
  public void sumRows(float[] table, int[] starts, int[] rows, int shift, float[] out, int count) {
    int width = LANES.length();
    // A pass takes two vectors of 16 lanes, or three narrower ones.
    boolean three = width < 16;
    for (int k = 0; k < count; k += (three ? 3 : 2) * width) {
      FloatVector p = FloatVector.zero(LANES);
      FloatVector q = p;
      FloatVector r = p;
      for (int row : rows) {
        int at = starts[row] + (shift + k);
        p = FLOATS.cast(fromArray(LANES, table, at)).add(p);
        q = FLOATS.cast(fromArray(LANES, table, at + width)).add(q);
        if (three) {
          r = FLOATS.cast(fromArray(LANES, table, at + 2 * width)).add(r);
        }
      }
      FLOATS.cast(p).intoArray(out, k);
      FLOATS.cast(q).intoArray(out, k + width);
      if (three) {
        FLOATS.cast(r).intoArray(out, k + 2 * width);
      }
    }
  }
}
