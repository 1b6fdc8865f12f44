package org.seisemble.numeric;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.seisemble.numeric.VectorLanes.DOUBLES;
import static org.seisemble.numeric.VectorLanes.DOUBLE_LANES;
import static org.seisemble.numeric.VectorLanes.FLOATS;
import static org.seisemble.numeric.VectorLanes.LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;

/** Outputs across the lanes, four vectors at a time so that the additions overlap. */
final class VectorFilterKernel implements FilterKernel {
  @Override
  public void slide(double[] in, double[] taps, double[] out) {
    int width = DOUBLE_LANES.length();
    for (int i = 0; i < out.length; i += 4 * width) {
      DoubleVector first = DoubleVector.zero(DOUBLE_LANES);
      DoubleVector second = first;
      DoubleVector third = first;
      DoubleVector fourth = first;
      for (int t = 0; t < taps.length; t++) {
        DoubleVector tap = DOUBLES.cast(DoubleVector.broadcast(DOUBLE_LANES, taps[t]));
        first = tap.mul(DoubleVector.fromArray(DOUBLE_LANES, in, i + t)).add(first);
        second = tap.mul(DoubleVector.fromArray(DOUBLE_LANES, in, i + t + width)).add(second);
        third = tap.mul(DoubleVector.fromArray(DOUBLE_LANES, in, i + t + 2 * width)).add(third);
        fourth = tap.mul(DoubleVector.fromArray(DOUBLE_LANES, in, i + t + 3 * width)).add(fourth);
      }
      DOUBLES.cast(first).intoArray(out, i);
      DOUBLES.cast(second).intoArray(out, i + width);
      DOUBLES.cast(third).intoArray(out, i + 2 * width);
      DOUBLES.cast(fourth).intoArray(out, i + 3 * width);
    }
  }

  @Override
  public void slide(float[] in, float[] taps, float[] out) {
    int width = LANES.length();
    for (int i = 0; i < out.length; i += 4 * width) {
      FloatVector first = FloatVector.zero(LANES);
      FloatVector second = first;
      FloatVector third = first;
      FloatVector fourth = first;
      for (int t = 0; t < taps.length; t++) {
        FloatVector tap = FLOATS.cast(broadcast(LANES, taps[t]));
        first = tap.mul(fromArray(LANES, in, i + t)).add(first);
        second = tap.mul(fromArray(LANES, in, i + t + width)).add(second);
        third = tap.mul(fromArray(LANES, in, i + t + 2 * width)).add(third);
        fourth = tap.mul(fromArray(LANES, in, i + t + 3 * width)).add(fourth);
      }
      FLOATS.cast(first).intoArray(out, i);
      FLOATS.cast(second).intoArray(out, i + width);
      FLOATS.cast(third).intoArray(out, i + 2 * width);
      FLOATS.cast(fourth).intoArray(out, i + 3 * width);
    }
  }
}
