package org.seisemble.engine.gibbs;

/**
 * What a well says of one trace.
 *
 * @param trace the trace's index in the section
 * @param values one value for each sample, in the levels' unit; NaN where there is no log
 * @param tolerance how far the model may lie from the log; 0 holds it at the nearest level
 */
public record Well(int trace, float[] values, double tolerance) {
  /** Checks the trace and the tolerance. */
  public Well {
    if (trace < 0 || !(tolerance >= 0)) {
      throw new IllegalArgumentException("a well needs a trace and a tolerance of 0 or more");
    }
  }

  /** Returns the lowest level allowed at a sample. The level nearest to the log always is. */
  public int lowest(Levels levels, int sample) {
    if (Float.isNaN(values[sample])) {
      return 0;
    }
    double bound = Math.ceil((values[sample] - tolerance - levels.min()) / levels.step() - 1e-6);
    return (int) Math.max(0, Math.min(bound, levels.nearest(values[sample])));
  }

  /** Returns the highest level allowed at a sample. */
  public int highest(Levels levels, int sample) {
    if (Float.isNaN(values[sample])) {
      return levels.count() - 1;
    }
    double bound = Math.floor((values[sample] + tolerance - levels.min()) / levels.step() + 1e-6);
    return (int) Math.min(levels.count() - 1, Math.max(bound, levels.nearest(values[sample])));
  }
}
