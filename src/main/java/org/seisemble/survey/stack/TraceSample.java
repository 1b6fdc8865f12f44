package org.seisemble.survey.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;

/**
 * The few hundred traces that the driver reads, to estimate the wavelet, the noise and the prior.
 *
 * @param live live traces from all over the stack
 * @param patches runs of neighbouring traces
 */
public record TraceSample(List<float[]> live, List<float[][]> patches) {
  private static final int TRACES = 400;
  private static final int PATCHES = 4;
  private static final int TELLING_SAMPLES = 40;
  private static final int PATCH_TRACES = 100;

  public static TraceSample read(Stack stack, TraceWindow traces, Notes notes) {
    int[] all = stack.lines().stream().map(Line::traces).flatMapToInt(Arrays::stream).toArray();
    int count = Math.min(all.length, TRACES);
    int[] spread =
        IntStream.range(0, count).map(k -> all[(int) ((long) k * all.length / count)]).toArray();
    List<float[]> live =
        Arrays.stream(traces.read(spread)).filter(trace -> Traces.energy(trace) > 0).toList();

    if (live.isEmpty()) {
      throw new InputException(
          stack.file().location().name(),
          "the traces are dead, zero or not finite from " + Wording.span(stack.window()),
          "Choose a window that has data");
    }
    if (live.get(0).length >= TELLING_SAMPLES
        && live.stream().map(Traces::widen).flatMapToDouble(Arrays::stream).allMatch(v -> v >= 0)) {
      throw new InputException(
          stack.file().location().name(),
          "the traces never change sign, so they are a model or an attribute and not reflections",
          "Give the seismic as input.section, and a velocity model as input.trend");
    }
    List<float[][]> patches = new ArrayList<>();
    int wanted = Math.min(PATCHES, (all.length - 1) / PATCH_TRACES + 1);
    for (int p = 0; p < wanted; p++) {
      double place = (p + 0.5) / wanted;
      Line line = stack.lines().get((int) (place * stack.lines().size()));
      int size = Math.min(line.size(), PATCH_TRACES);
      int from = Math.max(0, Math.min(line.size() - size, (int) (place * line.size()) - size / 2));
      patches.add(traces.read(line.slice(from, from + size).traces()));
    }
    int dead = count - live.size();
    if (dead > 0) {
      notes.say(
          Wording.format(
              "%d of %d traces%s are dead, zero or not finite; their neighbours fill them in.",
              dead, count, count < stack.traces() ? " tried" : ""));
    }
    return new TraceSample(live, patches);
  }
}
