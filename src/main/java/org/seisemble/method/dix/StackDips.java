package org.seisemble.method.dix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.DipScan;
import org.seisemble.numeric.Scatter;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.stack.TraceWindow;

/** Measures the dips of a stack around single CMPs. */
final class StackDips {
  private static final int REACH = 5;

  private final TraceWindow source;
  private final Grid stack;
  private final Scatter scatter;

  /** Takes a stack's CMPs in order. */
  StackDips(TraceWindow source, Grid stack) {
    this.source = source;
    this.stack = stack;
    scatter = stack.sites().scatter();
  }

  /**
   * Returns the slope over a step to the next CMP, in samples of an axis; zero where the stack has
   * too few traces.
   */
  float[] at(int inline, int cdp, int across, int along, Axis axis) {
    Set<Integer> near = new LinkedHashSet<>();
    for (int k = 0, step = across + along;
        near.size() < 2 * REACH + 1 && k <= Math.max(REACH, step);
        k++) {
      near.add(nearest(inline + k * across / step, cdp + k * along / step));
      near.add(nearest(inline - k * across / step, cdp - k * along / step));
    }
    int[] numbers = across > 0 ? stack.sites().inlines() : stack.sites().cdps();
    int[] sites =
        near.stream().sorted(Comparator.comparingInt(k -> numbers[k])).mapToInt(k -> k).toArray();
    int span = numbers[sites[sites.length - 1]] - numbers[sites[0]];
    if (sites.length < 3 || span == 0) {
      return new float[axis.count()];
    }
    float[][] traces = source.read(Arrays.stream(sites).map(k -> stack.traces()[k]).toArray());
    float[] slopes = DipScan.of(traces, Traces.period(traces)).slopes()[sites.length / 2];
    double factor =
        (double) (across + along) * (sites.length - 1) / span * source.time().step() / axis.step();
    float[] smooth = new Smoother(0.1 / source.time().step()).mean(slopes);
    return Traces.narrow(
        IntStream.range(0, axis.count())
            .mapToDouble(i -> factor * Traces.at(smooth, (float) source.time().indexOf(axis.at(i))))
            .toArray());
  }

  private int nearest(int inline, int cdp) {
    Scatter.Weights weights = scatter.at(inline, cdp);
    return weights
        .places()[weights.shares().length > 1 && weights.shares()[1] > weights.shares()[0] ? 1 : 0];
  }
}
