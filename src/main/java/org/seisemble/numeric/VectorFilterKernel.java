package org.seisemble.numeric;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Outputs across the lanes, four vectors at a time so that the additions overlap. */
final class VectorFilterKernel implements FilterKernel {
  private static final VectorSpecies<Double> LANES =
      4 * DoubleVector.SPECIES_PREFERRED.length() > BLOCK
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  @Override
  public void slide(double[] in, double[] taps, double[] out) {
    int width = LANES.length();
    for (int i = 0; i < out.length; i += 4 * width) {
      DoubleVector first = DoubleVector.zero(LANES);
      DoubleVector second = DoubleVector.zero(LANES);
      DoubleVector third = DoubleVector.zero(LANES);
      DoubleVector fourth = DoubleVector.zero(LANES);
      for (int t = 0; t < taps.length; t++) {
        DoubleVector tap = DoubleVector.broadcast(LANES, taps[t]);
        first = first.add(fromArray(LANES, in, i + t).mul(tap));
        second = second.add(fromArray(LANES, in, i + t + width).mul(tap));
        third = third.add(fromArray(LANES, in, i + t + 2 * width).mul(tap));
        fourth = fourth.add(fromArray(LANES, in, i + t + 3 * width).mul(tap));
      }
      first.intoArray(out, i);
      second.intoArray(out, i + width);
      third.intoArray(out, i + 2 * width);
      fourth.intoArray(out, i + 3 * width);
    }
  }
}
