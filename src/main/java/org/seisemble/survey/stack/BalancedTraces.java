package org.seisemble.survey.stack;

import java.util.Arrays;
import org.seisemble.core.Axis;
import org.seisemble.engine.well.Balance;

/** The input's traces as they are inverted. */
public record BalancedTraces(TraceWindow window, Balance balance) {
  public Axis time() {
    return window.time();
  }

  /** Returns traces by their indices in the file. */
  public float[][] read(int... traces) {
    return Arrays.stream(window.read(traces)).map(balance::apply).toArray(float[][]::new);
  }
}
