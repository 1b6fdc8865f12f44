package org.seisemble.engine.velan.scan;

/** Sums the windows of a gather along one hyperbola. */
interface SemblanceKernel {
  /** The samples in a window. */
  int WINDOW = 8;

  /** The table holds each trace at this many fractions of a sample. */
  int PHASES = 4;

  /** Arrays with an entry for each trace have a multiple of this length. */
  int BLOCK = 16;

  /**
   * Finds where each trace's window starts in its part of the table. Times and the first are in
   * fractions of a sample.
   *
   * @param length the samples of one phase of a trace
   */
  void locate(
      float[] offsetSquares,
      int traces,
      float timeSquare,
      float slownessSquare,
      float first,
      int length,
      int[] starts);

  /**
   * Puts the sums of the windows into the first half of an array, and those of their squares into
   * the second.
   */
  void stack(float[] table, int[] starts, int traces, int stride, float[] sums);
}
