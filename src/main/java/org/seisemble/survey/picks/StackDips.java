package org.seisemble.survey.picks;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.seisemble.core.Axis;
import org.seisemble.numeric.DipScan;
import org.seisemble.numeric.Scatter;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/** Measures the dips of a stack around single CMPs. */
public final class StackDips {
  private static final int REACH = 5;

  private final CmpGrid stack;
  private final Scatter scatter;

  /** Takes a stack's CMPs in order. */
  public StackDips(CmpGrid stack) {
    this.stack = stack;
    scatter = stack.sites().scatter();
  }

  /** Returns the slope over a step, in samples of an axis; zero where there are too few traces. */
  public float[] at(int inline, int cdp, int across, int along, Axis axis) {
    Set<Integer> near = new LinkedHashSet<>();
    int step = across + along;
    for (int k = 0; near.size() < 2 * REACH + 1 && k <= Math.max(REACH, step); k++) {
      near.add(nearest(inline + k * across / step, cdp + k * along / step));
      near.add(nearest(inline - k * across / step, cdp - k * along / step));
    }
    int[] numbers = across > 0 ? stack.sites().inlines() : stack.sites().cdps();
    int[] sites =
        near.stream().sorted(Comparator.comparingInt(k -> numbers[k])).mapToInt(k -> k).toArray();
    int span = numbers[sites[sites.length - 1]] - numbers[sites[0]];
    float[] dips = new float[axis.count()];
    if (sites.length < 3 || span == 0) {
      return dips;
    }
    Axis time = stack.file().get(0).time();
    float[][] traces = stack.file().get(0).read(stack.only(sites).traces());
    float[] slopes = DipScan.of(traces, Traces.period(traces)).slopes()[sites.length / 2];
    double factor = (double) step * (sites.length - 1) / span * time.step() / axis.step();
    float[] smooth = new Smoother(0.1 / time.step()).mean(slopes);
    for (int i = 0; i < dips.length; i++) {
      dips[i] = (float) (factor * Traces.at(smooth, (float) time.indexOf(axis.at(i))));
    }
    return dips;
  }

  private int nearest(int inline, int cdp) {
    Scatter.Weights weights = scatter.at(inline, cdp);
    double[] shares = weights.shares();
    return weights.places()[shares.length > 1 && shares[1] > shares[0] ? 1 : 0];
  }
}
