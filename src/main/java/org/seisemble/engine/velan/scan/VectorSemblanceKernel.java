package org.seisemble.engine.velan.scan;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.seisemble.numeric.PowerOfTwo;

/** Traces across the lanes to find the windows, and a window across the lanes to sum them. */
final class VectorSemblanceKernel implements SemblanceKernel {
  private static final VectorSpecies<Float> LANES =
      FloatVector.SPECIES_PREFERRED.length() > WINDOW
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;
  private static final int ROUND_BITS = Float.floatToRawIntBits(PowerOfTwo.ROUND);

  @Override
  public void locate(
      float[] offsetSquares,
      int traces,
      float timeSquare,
      float slownessSquare,
      float first,
      int length,
      int[] starts) {
    for (int x = 0; x < traces; x += LANES.length()) {
      FloatVector time =
          fromArray(LANES, offsetSquares, x)
              .mul(broadcast(LANES, slownessSquare))
              .add(broadcast(LANES, timeSquare))
              .sqrt();
      IntVector fine =
          time.sub(broadcast(LANES, first))
              .add(broadcast(LANES, PowerOfTwo.ROUND))
              .reinterpretAsInts()
              .sub(ROUND_BITS);
      fine.and(PHASES - 1)
          .mul(length)
          .add(fine.lanewise(VectorOperators.ASHR, 2))
          .intoArray(starts, x);
    }
  }

  @Override
  public void stack(float[] table, int[] starts, int traces, int stride, float[] sums) {
    for (int k = 0; k < WINDOW; k += LANES.length()) {
      FloatVector sum = FloatVector.zero(LANES);
      FloatVector squares = FloatVector.zero(LANES);
      for (int x = 0, base = k; x < traces; x++, base += stride) {
        FloatVector window = fromArray(LANES, table, base + starts[x]);
        sum = sum.add(window);
        squares = squares.add(window.mul(window));
      }
      sum.intoArray(sums, k);
      squares.intoArray(sums, WINDOW + k);
    }
  }
}
