package org.seisemble.engine.gibbs;

import java.util.List;
import java.util.Optional;
import org.seisemble.core.Wavelet;

/**
 * A zero-offset section to invert.
 *
 * @param data the finite samples, as [trace][sample]; a trace of zeros is dead and says nothing
 * @param wavelet the wavelet, scaled to the data
 * @param levels the values that a cell may take
 * @param wells any number of wells, at most one a trace
 */
public record GibbsProblem(float[][] data, Wavelet wavelet, Levels levels, List<Well> wells) {
  /** Checks that the traces and the wells fit one grid. */
  public GibbsProblem {
    wells = List.copyOf(wells);
    if (data.length == 0 || data[0].length < 2) {
      throw new IllegalArgumentException("a section needs a trace of two samples or more");
    }
    for (float[] trace : data) {
      if (trace.length != data[0].length) {
        throw new IllegalArgumentException("the traces differ in length");
      }
      for (float sample : trace) {
        if (!Float.isFinite(sample)) {
          throw new IllegalArgumentException("the data hold a sample that is not finite");
        }
      }
    }
    for (Well well : wells) {
      if (well.trace() >= data.length || well.values().length != data[0].length) {
        throw new IllegalArgumentException(
            "the well at trace " + well.trace() + " is off the grid");
      }
    }
    if (wells.stream().mapToInt(Well::trace).distinct().count() < wells.size()) {
      throw new IllegalArgumentException("two wells share a trace");
    }
  }

  /** Returns the well on a trace. */
  public Optional<Well> wellAt(int trace) {
    return wells.stream().filter(well -> well.trace() == trace).findFirst();
  }

  /** Returns the number of traces. */
  public int traces() {
    return data.length;
  }

  /** Returns the number of samples in a trace. */
  public int samples() {
    return data[0].length;
  }
}
