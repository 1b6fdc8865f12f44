package org.seisemble.numeric;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.seisemble.numeric.VectorLanes.FLOATS;
import static org.seisemble.numeric.VectorLanes.LANES;

import jdk.incubator.vector.FloatVector;

/** The series across the lanes. */
final class VectorFourierKernel implements FourierKernel {
  @Override
  public void forward(float[] values, int span, float[] turns) {
    for (int block = 0; block < values.length; block += 2 * span * ROW) {
      for (int k = 0, first = block; k < span; k++, first += ROW) {
        FloatVector cos = broadcast(LANES, turns[2 * (span + k)]);
        FloatVector sin = broadcast(LANES, turns[2 * (span + k) + 1]);
        FloatVector less = broadcast(LANES, -turns[2 * (span + k) + 1]);
        for (int lane = 0; lane < SERIES; lane += LANES.length()) {
          int a = first + lane;
          int b = a + span * ROW;
          FloatVector re = FLOATS.cast(fromArray(LANES, values, a));
          FloatVector im = FLOATS.cast(fromArray(LANES, values, a + SERIES));
          FloatVector otherRe = fromArray(LANES, values, b);
          FloatVector otherIm = fromArray(LANES, values, b + SERIES);
          re.add(otherRe).intoArray(values, a);
          im.add(otherIm).intoArray(values, a + SERIES);
          FloatVector x = re.sub(otherRe);
          FloatVector y = im.sub(otherIm);
          x.fma(cos, y.mul(less)).intoArray(values, b);
          y.fma(cos, x.mul(sin)).intoArray(values, b + SERIES);
        }
      }
    }
  }

  @Override
  public void inverse(float[] values, int span, float[] turns) {
    for (int block = 0; block < values.length; block += 2 * span * ROW) {
      for (int k = 0, first = block; k < span; k++, first += ROW) {
        FloatVector cos = broadcast(LANES, turns[2 * (span + k)]);
        FloatVector sin = broadcast(LANES, turns[2 * (span + k) + 1]);
        FloatVector less = broadcast(LANES, -turns[2 * (span + k) + 1]);
        for (int lane = 0; lane < SERIES; lane += LANES.length()) {
          int a = first + lane;
          int b = a + span * ROW;
          FloatVector re = FLOATS.cast(fromArray(LANES, values, a));
          FloatVector im = FLOATS.cast(fromArray(LANES, values, a + SERIES));
          FloatVector otherRe = FLOATS.cast(fromArray(LANES, values, b));
          FloatVector otherIm = FLOATS.cast(fromArray(LANES, values, b + SERIES));
          FloatVector x = otherRe.fma(cos, otherIm.mul(sin));
          FloatVector y = otherIm.fma(cos, otherRe.mul(less));
          re.add(x).intoArray(values, a);
          im.add(y).intoArray(values, a + SERIES);
          re.sub(x).intoArray(values, b);
          im.sub(y).intoArray(values, b + SERIES);
        }
      }
    }
  }

  @Override
  public void scale(float[] in, float[] gains, float[] out) {
    for (int i = 0; i < in.length; i += LANES.length()) {
      FLOATS.cast(fromArray(LANES, in, i)).mul(gains[i / ROW]).intoArray(out, i);
    }
  }
}
