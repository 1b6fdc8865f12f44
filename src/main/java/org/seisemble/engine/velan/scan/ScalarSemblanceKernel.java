package org.seisemble.engine.velan.scan;

import static java.lang.Math.fma;

import org.seisemble.numeric.PowerOfTwo;

/** The twin of the vector kernel. */
final class ScalarSemblanceKernel implements SemblanceKernel {
  @Override
  public void locate(Batch batch) {
    for (int h = 0; h < batch.count; h++) {
      for (int x = 0; x < batch.folds[h]; x++) {
        float time = (float) Math.sqrt(fma(batch.squares[x], batch.sloths[h], batch.timeSquare));
        int fine =
            Float.floatToRawIntBits(time - batch.first + PowerOfTwo.ROUND)
                - Float.floatToRawIntBits(PowerOfTwo.ROUND);
        batch.starts[h * batch.squares.length + x] =
            batch.bases[x] + (fine & (PHASES - 1)) * batch.length + (fine >> 2);
      }
    }
  }

  @Override
  public void stack(Batch batch) {
    for (int h = 0; h < batch.count; h++) {
      for (int k = 0; k < WINDOW; k++) {
        float sum = 0;
        float even = 0;
        float odd = 0;
        int at = h * batch.squares.length;
        for (int end = at + batch.folds[h]; at < end; at += 4) {
          float p = batch.table[batch.starts[at] + k];
          float q = batch.table[batch.starts[at + 1] + k];
          float r = batch.table[batch.starts[at + 2] + k];
          float s = batch.table[batch.starts[at + 3] + k];
          sum += (p + q) + (r + s);
          even = fma(r, r, fma(p, p, even));
          odd = fma(s, s, fma(q, q, odd));
        }
        batch.sums[2 * WINDOW * h + k] = sum * sum;
        batch.sums[2 * WINDOW * h + WINDOW + k] = even + odd;
      }
    }
  }
}
