package org.seisemble.survey.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seisemble.numeric.Traces;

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
    int[] crossed = crossed();
    for (int i = 0; i < log.length; i++) {
      if (crossed[i] == crossings.size()) {
        float[] none = new float[log.length];
        Arrays.fill(none, Float.NaN);
        crossings.add(vertical(name, lines[i], traces[i], none));
      }
      crossings.get(crossed[i]).log[i] = log[i];
    }
    return crossings;
  }

  /** Returns the samples along the hole, given a way to the trace under each of its crossings. */
  public float[] along(Function<PlacedWell, float[]> traceAt) {
    List<float[]> each = crossings().stream().map(traceAt).toList();
    int[] crossed = crossed();
    return Traces.narrow(
        IntStream.range(0, log.length).mapToDouble(i -> each.get(crossed[i])[i]).toArray());
  }

  /** Returns its trace halfway down its log. */
  public Panel panel() {
    return new Panel(line, trace, trace + 1);
  }

  /** Returns, for each sample, the index of its crossing. */
  public int[] crossed() {
    int[] crossed = new int[log.length];
    for (int i = 1, count = 1; i < crossed.length; i++) {
      int earlier = i - 1;
      while (earlier >= 0 && (lines[earlier] != lines[i] || traces[earlier] != traces[i])) {
        earlier--;
      }
      crossed[i] = earlier < 0 ? count++ : crossed[earlier];
    }
    return crossed;
  }
}
