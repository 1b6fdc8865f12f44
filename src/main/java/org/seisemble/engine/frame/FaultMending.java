package org.seisemble.engine.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seisemble.numeric.Smoother;

/**
 * Restores the throw of sloping and blurred faults along a chain of traces.
 *
 * <p>Such a fault offsets too little of any one trace for a tracker to see, so the tracker slides
 * onto the wrong cycle. The flattened traces then break along the fault. Each nearly straight path
 * of breaks is a candidate: the stacks on its two sides are compared by a {@link ThrowSearch}, and
 * what that finds is added to all ages on one side.
 */
final class FaultMending {
  /** How many traces a side show a break. */
  private static final int NEAR = 4;

  /** The stacks that give the throw start and end this many traces from the fault. */
  private static final int GAP = 2;

  private static final int FAR = 10;

  /** The flattest fault, in traces a sample. */
  private static final float MOST_SLOPE = 0.6f;

  /**
   * What a path pays for a step aside, and the mean loss of correlation that makes it a candidate.
   */
  private static final float BEND = 0.1f;

  private static final float LEAST_BREAK = 0.03f;
  private static final float TOLL = 0.1f;
  private static final float CHANGE = 2;

  private final int period;
  private final AgeRange range;
  private final float[][] flat;

  /** The loss of correlation just before a trace, less the usual loss, as [block][trace]. */
  private final float[][] breaks;

  /** For each block of ages, the first trace beyond a fault. */
  private record Path(int[] traces, float score) {}

  private FaultMending(float[][] traces, float[][] ages, int period) {
    this.period = period;
    range = AgeRange.of(ages);
    flat = new float[traces.length][];
    for (int j = 0; j < flat.length; j++) {
      flat[j] = Ages.sampled(traces[j], Ages.times(ages[j], range.first(), range.count()), 0);
    }
    breaks = new float[Math.max(1, range.count() / period)][flat.length];
    for (int j = 1; j < flat.length; j++) {
      measureBreak(j);
    }
    for (float[] block : breaks) {
      float[] sorted = block.clone();
      Arrays.sort(sorted);
      for (int j = 0; j < block.length; j++) {
        block[j] -= block[j] == 0 ? 0 : sorted[sorted.length / 2];
      }
    }
  }

  /** Mends ages in place, and keeps those of one trace. */
  static void mend(float[][] traces, float[][] ages, int period, int anchor) {
    if (traces.length < 2 * FAR) {
      return;
    }
    FaultMending chain = new FaultMending(traces, ages, period);
    float[] kept = ages[anchor];
    for (Path path : chain.candidates()) {
      chain.restore(path, ages);
    }
    if (!Arrays.equals(kept, ages[anchor])) {
      float[] moved = ages[anchor];
      for (int j = 0; j < ages.length; j++) {
        ages[j] = Ages.converted(ages[j], moved, kept);
      }
    }
  }

  private void measureBreak(int trace) {
    float[] left = new float[range.count()];
    float[] right = new float[range.count()];
    for (int n = 0; n < NEAR; n++) {
      Ages.add(left, NEAR - n, flat[Math.max(0, trace - 1 - n)]);
      Ages.add(right, NEAR - n, flat[Math.min(flat.length - 1, trace + n)]);
    }
    for (int b = 0; b < breaks.length; b++) {
      float apart = 0;
      float energy = NEAR * NEAR * period;
      for (int a = b * period; a < Math.min(left.length, (b + 1) * period); a++) {
        float difference = left[a] * right[a] == 0 ? 0 : left[a] - right[a];
        apart += difference * difference;
        energy += left[a] * left[a] + right[a] * right[a];
      }
      breaks[b][trace] = apart / energy;
    }
  }

  /** Returns the paths from the last to the first, so that mending one does not move the next. */
  private List<Path> candidates() {
    List<Path> paths = new ArrayList<>();
    int most = Math.round(MOST_SLOPE * period);
    while (paths.size() <= flat.length / (4 * FAR)) {
      Path best = strongest(0);
      for (int slope = -most; slope <= most; slope += 1 + most / 12) {
        Path path = strongest(slope);
        best = path.score > best.score ? path : best;
      }
      if (best.score < LEAST_BREAK * breaks.length) {
        break;
      }
      int place = 0;
      int middle = breaks.length / 2;
      while (place < paths.size() && paths.get(place).traces[middle] > best.traces[middle]) {
        place++;
      }
      paths.add(place, best);
      for (int b = 0; b < breaks.length; b++) {
        int at = best.traces[b];
        for (int j = Math.max(0, at - FAR); j < Math.min(flat.length, at + FAR); j++) {
          breaks[b][j] = -1;
        }
      }
    }
    return paths;
  }

  /** Returns the best path that moves by about some traces a block. It may leave the chain. */
  private Path strongest(int slope) {
    int blocks = breaks.length;
    int margin = Math.min(flat.length, Math.abs(slope) * blocks / 2) + Math.abs(slope) + 1;
    float[][] totals = new float[blocks + 1][flat.length + 2 * margin];
    for (int b = 0; b < blocks; b++) {
      System.arraycopy(breaks[b], 0, totals[b + 1], margin, flat.length);
      extend(totals[b], totals[b + 1], slope);
    }
    int at = 0;
    for (int j = 0; j < totals[blocks].length; j++) {
      at = totals[blocks][j] > totals[blocks][at] ? j : at;
    }
    Path path = new Path(new int[blocks], totals[blocks][at]);
    for (int b = blocks - 1; b >= 0; b--) {
      path.traces[b] = at - margin;
      float[] above = totals[b];
      at = Math.max(1, Math.min(above.length - 2, at - slope));
      int aside = above[at - 1] > above[at + 1] ? at - 1 : at + 1;
      at = above[aside] - BEND > above[at] ? aside : at;
    }
    return path;
  }

  private static void extend(float[] above, float[] totals, int slope) {
    for (int j = Math.max(0, slope) + 1; j < totals.length + Math.min(0, slope) - 1; j++) {
      float aside = Math.max(above[j - slope - 1], above[j - slope + 1]) - BEND;
      totals[j] += Math.max(aside, above[j - slope]);
    }
  }

  private void restore(Path path, float[][] ages) {
    int[] fault = new int[range.count()];
    float[] left = new float[fault.length];
    float[] right = new float[fault.length];
    for (int a = 0; a < fault.length; a++) {
      float block = Math.max(0, Math.min(breaks.length - 1, (a + 0.5f) / period - 0.5f));
      int from = path.traces[(int) block];
      fault[a] = from + Math.round(block % 1 * (path.traces[(int) Math.ceil(block)] - from));
      for (int n = GAP; n < FAR; n++) {
        left[a] += flatAt(fault[a] - 1 - n, a) / (FAR - GAP);
        right[a] += flatAt(fault[a] + n, a) / (FAR - GAP);
      }
    }
    float[] lags =
        new ThrowSearch(period, TOLL, CHANGE)
            .lags(Levelling.ofMean(right, period), Levelling.ofMean(left, period));
    boolean thrown = false;
    for (float lag : lags) {
      thrown |= Math.abs(lag) >= period / 3f;
    }
    if (thrown) {
      float[] smooth = new Smoother(2.0 * period).mean(lags);
      for (int j = 0; j < ages.length; j++) {
        float[] moved = ages[j].clone();
        for (int i = 0; i < moved.length; i++) {
          int a = Math.max(0, Math.min(fault.length - 1, (int) (moved[i] - range.first() + 0.5f)));
          moved[i] += j >= fault[a] ? smooth[a] : 0;
        }
        ages[j] = Ages.rising(moved);
      }
    }
  }

  private float flatAt(int trace, int age) {
    return trace < 0 || trace >= flat.length ? 0 : flat[trace][age];
  }
}
