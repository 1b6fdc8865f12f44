package org.seisemble.numeric;

import static org.seisemble.numeric.Banded.BLOCK;

/** The twin of the vector kernel. */
final class ScalarBandedKernel implements BandedKernel {
  @Override
  public void multiply(Banded matrix, double[] in, double added, double kept, double[] out) {
    for (int b = 0; b < matrix.first.length; b++) {
      for (int row = 0, at = BLOCK * (b + 1); row < BLOCK; row++, at++) {
        double sum = 0;
        for (int w = matrix.starts[b], place = matrix.first[b];
            w < matrix.starts[b + 1];
            w += BLOCK, place++) {
          sum = Math.fma(in[place + row], matrix.weights[w + row], sum);
        }
        out[at] = Math.fma(added, sum, kept * out[at]);
      }
    }
  }
}
