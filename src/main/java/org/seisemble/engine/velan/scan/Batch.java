package org.seisemble.engine.velan.scan;

/**
 * A gather's table of windows, and some hyperbolas of one zero-offset time to sum it along. Times
 * are in the table's fractions of a sample.
 */
final class Batch {
  /** The most hyperbolas. Their starts stay in the processor's nearest cache. */
  static final int SIZE = 16;

  /** A window of zeros, and then the traces as [trace][phase][sample]. */
  final float[] table;

  /** The samples of one phase of a trace. */
  final int length;

  /** The time of a trace's first window. */
  final float first;

  /** Each trace's squared offset, rising. */
  final float[] squares;

  /** Where each trace starts in the table. */
  final int[] bases;

  /** Each hyperbola's squared slowness. */
  final float[] sloths = new float[SIZE];

  /** How many traces each hyperbola takes. */
  final int[] folds = new int[SIZE];

  /** Where each window starts, at [hyperbola * squares.length + trace]; 0 just beyond the fold. */
  final int[] starts;

  /** For each hyperbola, the squared sums of its windows, and then the sums of their squares. */
  final float[] sums = new float[SIZE * 2 * SemblanceKernel.WINDOW];

  float timeSquare;
  int count;

  Batch(int traces, int length, float first) {
    this.length = length;
    this.first = first;
    int stride = SemblanceKernel.PHASES * length;
    table = new float[Math.addExact(SemblanceKernel.WINDOW, Math.multiplyExact(traces, stride))];
    squares = new float[traces + SemblanceKernel.BLOCK];
    bases = new int[squares.length];
    for (int x = 0; x < traces; x++) {
      bases[x] = SemblanceKernel.WINDOW + x * stride;
    }
    starts = new int[SIZE * squares.length];
  }
}
