package org.seisemble.survey.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A well on a stack. Lines, and traces within them, are counted by their indices.
 *
 * @param name what the user calls it
 * @param line the line that it is on halfway down its log
 * @param trace its trace there
 * @param lines the line that it is on at each sample
 * @param traces its trace at each sample
 * @param log its value at each sample; NaN where it has none
 */
public record PlacedWell(String name, int line, int trace, int[] lines, int[] traces, float[] log) {
  /** Returns a well that stays on one trace. */
  public static PlacedWell vertical(String name, int line, int trace, float[] log) {
    int[] lines = new int[log.length];
    int[] traces = new int[log.length];
    Arrays.fill(lines, line);
    Arrays.fill(traces, trace);
    return new PlacedWell(name, line, trace, lines, traces, log);
  }

  public PlacedWell withLog(float[] other) {
    return new PlacedWell(name, line, trace, lines, traces, other);
  }

  /**
   * Returns the well as a vertical one on each trace that it crosses, with its log's part there.
   */
  public List<PlacedWell> crossings() {
    List<PlacedWell> crossings = new ArrayList<>();
    for (int i = 0; i < log.length; i++) {
      int sample = i;
      PlacedWell here =
          crossings.stream()
              .filter(c -> c.line == lines[sample] && c.trace == traces[sample])
              .findFirst()
              .orElse(null);
      if (here == null) {
        float[] none = new float[log.length];
        Arrays.fill(none, Float.NaN);
        here = vertical(name, lines[i], traces[i], none);
        crossings.add(here);
      }
      here.log[i] = log[i];
    }
    return crossings;
  }

  /** Returns the samples along the hole, given a way to the trace under each of its crossings. */
  public float[] along(Function<PlacedWell, float[]> traceAt) {
    float[] along = new float[log.length];
    for (PlacedWell crossing : crossings()) {
      float[] values = traceAt.apply(crossing);
      for (int i = 0; i < along.length; i++) {
        along[i] = lines[i] == crossing.line && traces[i] == crossing.trace ? values[i] : along[i];
      }
    }
    return along;
  }
}
