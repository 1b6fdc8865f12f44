package org.seisemble.engine.velan.scan;

/** Sums the windows of a gather along hyperbolas. */
interface SemblanceKernel {
  /** The samples in a window. */
  int WINDOW = 8;

  /** The table holds each trace at this many fractions of a sample. */
  int PHASES = 4;

  /** Arrays with an entry for each trace have this many more. */
  int BLOCK = 16;

  /** Finds where the windows of each hyperbola start in the table. */
  void locate(Batch batch);

  /** Fills the sums. Traces are added four at a time. */
  void stack(Batch batch);
}
