package org.seisemble.engine.velan.scan;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.seisemble.numeric.VectorLanes.FLOATS;
import static org.seisemble.numeric.VectorLanes.INTS;
import static org.seisemble.numeric.VectorLanes.INT_LANES;
import static org.seisemble.numeric.VectorLanes.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.seisemble.numeric.PowerOfTwo;

/** Traces across the lanes to find the windows, and a window across the lanes to sum them. */
final class VectorSemblanceKernel implements SemblanceKernel {
  private static final VectorSpecies<Float> SAMPLES =
      LANES.length() > WINDOW ? FloatVector.SPECIES_256 : LANES;
  private static final Class<? extends FloatVector> WINDOWS = FloatVector.zero(SAMPLES).getClass();
  private static final int ROUND_BITS = Float.floatToRawIntBits(PowerOfTwo.ROUND);

  @Override
  public void locate(Batch batch) {
    float[] squares = batch.squares;
    int[] starts = batch.starts;
    int most = 0;
    for (int h = 0; h < batch.count; h++) {
      most = Math.max(most, batch.folds[h]);
    }
    FloatVector timeSquare = broadcast(LANES, batch.timeSquare);
    FloatVector first = broadcast(LANES, batch.first);
    IntVector length = IntVector.broadcast(INT_LANES, batch.length);
    for (int x = 0; x < most; x += LANES.length()) {
      FloatVector square = FLOATS.cast(fromArray(LANES, squares, x));
      IntVector base =
          INTS.cast(IntVector.fromArray(INT_LANES, batch.bases, x)).sub(ROUND_BITS >> 2);
      for (int h = 0, at = x; h < batch.count; h++, at += squares.length) {
        FloatVector time = square.fma(broadcast(LANES, batch.sloths[h]), timeSquare).sqrt();
        IntVector fine = INTS.cast(time.sub(first).add(PowerOfTwo.ROUND).reinterpretAsInts());
        fine.and(PHASES - 1)
            .mul(length)
            .add(fine.lanewise(VectorOperators.ASHR, 2))
            .add(base)
            .intoArray(starts, at);
      }
    }
  }

  @Override
  public void stack(Batch batch) {
    for (int k = 0; k < WINDOW; k += SAMPLES.length()) {
      stack(batch, k);
    }
  }

  private static void stack(Batch batch, int first) {
    float[] table = batch.table;
    int[] starts = batch.starts;
    // A constant here spares an addition for every window.
    int k = SAMPLES.length() == WINDOW ? 0 : first;
    for (int h = 0; h < batch.count; h++) {
      FloatVector sum = FloatVector.zero(SAMPLES);
      FloatVector even = sum;
      FloatVector odd = sum;
      int at = h * batch.squares.length;
      for (int end = at + batch.folds[h]; at < end; at += 4) {
        FloatVector p = WINDOWS.cast(fromArray(SAMPLES, table, starts[at] + k));
        FloatVector q = WINDOWS.cast(fromArray(SAMPLES, table, starts[at + 1] + k));
        FloatVector r = WINDOWS.cast(fromArray(SAMPLES, table, starts[at + 2] + k));
        FloatVector s = WINDOWS.cast(fromArray(SAMPLES, table, starts[at + 3] + k));
        sum = p.add(q).add(r.add(s)).add(sum);
        even = r.fma(r, p.fma(p, even));
        odd = s.fma(s, q.fma(q, odd));
      }
      WINDOWS.cast(sum).mul(sum).intoArray(batch.sums, 2 * WINDOW * h + k);
      WINDOWS.cast(even).add(odd).intoArray(batch.sums, 2 * WINDOW * h + WINDOW + k);
    }
  }
}
