package org.seisemble.engine.frame;

/**
 * Takes drift out of ages. The flattened traces are stacked in square bins, each bin's stack is
 * aligned to the stack of the bins around it, and the corrections are interpolated to the traces.
 *
 * <p>The corrections are smooth in age and across the map, so faults stay as they are. Wide bins
 * look past noise that is coherent over a few traces, and past beds that change sideways.
 */
final class Realignment {
  /** Stacks that correlate less than this are not aligned. */
  private static final float LEAST = 0.1f;

  private final float[][] traces;
  private final int rows;
  private final int columns;
  private final int period;
  private final PhaseAlignment alignment;

  /** Takes traces as [row * columns + column]. */
  Realignment(float[][] traces, int columns, int period) {
    this.traces = traces;
    this.columns = columns;
    this.period = period;
    rows = traces.length / columns;
    alignment = new PhaseAlignment(period, LEAST);
  }

  /** Corrects ages in place, with bins of some traces a side that look some bins each way. */
  void pass(float[][] ages, int side, int reach) {
    int down = Math.max(1, Math.round((float) rows / side));
    int across = Math.max(1, Math.round((float) columns / side));
    AgeRange range = AgeRange.of(ages);
    float[][] stacks = stacks(ages, range, down, across);
    float[][] shifts = spread(spread(stacks, 1, across, reach), across, down, reach);
    for (int bin = 0; bin < stacks.length; bin++) {
      Ages.add(shifts[bin], -1, stacks[bin]);
      shifts[bin] =
          alignment.shifts(
              Levelling.of(stacks[bin], period, 1e-6f), Levelling.of(shifts[bin], period, 1e-6f));
    }
    for (int k = 0; k < traces.length; k++) {
      float row = centred(k / columns, rows, down);
      float column = centred(k % columns, columns, across);
      float[] shift = new float[range.count()];
      for (int r = (int) row; r < row + 1; r++) {
        for (int c = (int) column; c < column + 1; c++) {
          float share = (1 - Math.abs(r - row)) * (1 - Math.abs(c - column));
          Ages.add(shift, share, shifts[Math.min(r, down - 1) * across + Math.min(c, across - 1)]);
        }
      }
      ages[k] = corrected(ages[k], shift, range.first());
    }
  }

  private float[][] stacks(float[][] ages, AgeRange range, int down, int across) {
    float[][] stacks = new float[down * across][range.count()];
    for (int k = 0; k < traces.length; k++) {
      float[] times = Ages.times(ages[k], range.first(), range.count());
      Ages.add(stacks[bin(k, down, across)], 1, Ages.sampled(traces[k], times, 0));
    }
    return stacks;
  }

  private int bin(int trace, int down, int across) {
    return trace / columns * down / rows * across + trace % columns * across / columns;
  }

  private static float[] corrected(float[] ages, float[] shifts, int first) {
    float[] corrected = new float[ages.length];
    for (int i = 0; i < ages.length; i++) {
      corrected[i] = ages[i] + shifts[(int) (ages[i] - first + 0.5f)];
    }
    return Ages.rising(corrected);
  }

  /** Returns a trace's place among the centres of the bins, held within the outermost. */
  private static float centred(int index, int count, int bins) {
    return Math.max(0, Math.min(bins - 1, (index + 0.5f) * bins / count - 0.5f));
  }

  /** Returns a triangle's weighted sums along one direction of the map. */
  private static float[][] spread(float[][] stacks, int stride, int count, int reach) {
    float[][] sums = new float[stacks.length][stacks[0].length];
    for (int bin = 0; bin < sums.length; bin++) {
      int at = bin / stride % count;
      for (int k = Math.max(-reach, -at); k <= Math.min(reach, count - 1 - at); k++) {
        Ages.add(sums[bin], 1 - Math.abs(k) / (reach + 1f), stacks[bin + k * stride]);
      }
    }
    return sums;
  }
}
