package org.seisemble.numeric;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.seisemble.numeric.VectorLanes.FLOATS;
import static org.seisemble.numeric.VectorLanes.INTS;
import static org.seisemble.numeric.VectorLanes.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** The power kernel on vector lanes. */
final class VectorPowerKernel implements PowerKernel {
  private static final int LIMIT_BITS = Float.floatToRawIntBits(PowerOfTwo.LIMIT);

  @Override
  public void exponentiate(float[] values, float best, float scale) {
    for (int i = 0; i < values.length; i += LANES.length()) {
      IntVector bits =
          INTS.cast(
              FLOATS
                  .cast(fromArray(LANES, values, i))
                  .sub(best)
                  .abs()
                  .mul(scale)
                  .reinterpretAsInts());
      FloatVector x = FLOATS.cast(bits.min(LIMIT_BITS).reinterpretAsFloats());
      FloatVector rounded = x.add(PowerOfTwo.ROUND);
      FloatVector f = rounded.sub(PowerOfTwo.ROUND).sub(x);
      FloatVector power =
          f.fma(PowerOfTwo.C5, PowerOfTwo.C4)
              .fma(f, broadcast(LANES, PowerOfTwo.C3))
              .fma(f, broadcast(LANES, PowerOfTwo.C2))
              .fma(f, broadcast(LANES, PowerOfTwo.C1))
              .fma(f, broadcast(LANES, 1f));
      IntVector exponent =
          INTS.cast(rounded.reinterpretAsInts()).lanewise(VectorOperators.LSHL, 23);
      IntVector weight = INTS.cast(power.reinterpretAsInts()).sub(exponent);
      FLOATS.cast(weight.reinterpretAsFloats()).intoArray(values, i);
    }
  }
}
