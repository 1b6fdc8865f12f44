package org.seisemble.engine.velan.scan;

import java.util.Arrays;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Quantiles;

/**
 * The path down a panel that gathers the most coherence, by dynamic programming. Every change of
 * velocity has a cost, and a fall costs three times a rise, since multiples are slow.
 */
final class BestPath {
  /** The largest change of ln v from one time to the next. */
  private static final double REACH = 0.08;

  /**
   * The cost of a rise in ln v, and of its square, in units of a strong event's score at one time.
   */
  private static final double COST = 2.5;

  private static final double SQUARE_COST = 40;

  /** Amplitudes are judged against those within about this many seconds. */
  private static final double NEIGHBOURHOOD = 0.2;

  private static final float FORBIDDEN = -1e3f;

  private BestPath() {}

  /**
   * Returns a velocity's index for each time, within a corridor about a guide where one is given.
   */
  static int[] of(Panel panel, float[] guide, double corridor) {
    float[][] totals = scores(panel);
    int count = panel.logs().count();
    int reach = (int) Math.min(count - 1, Math.ceil(REACH / panel.logs().step()));
    float[] costs = new float[2 * reach + 1];
    for (int k = 0; k < costs.length; k++) {
      double rise = (k - reach) * panel.logs().step();
      costs[k] = (float) ((rise < 0 ? -3 : 1) * rise * COST + SQUARE_COST * rise * rise);
    }
    for (int t = 0; t < totals.length; t++) {
      double centre = guide.length == 0 ? 0 : StrictMath.log(guide[t]);
      float[] arrivals = t == 0 ? new float[count] : arrivals(totals[t - 1], costs);
      for (int v = 0; v < count; v++) {
        double beyond = guide.length == 0 ? 0 : Math.abs(panel.logs().at(v) - centre) - corridor;
        totals[t][v] = beyond > 0 ? (float) (FORBIDDEN * beyond) : totals[t][v];
        totals[t][v] += arrivals[v];
      }
    }
    int[] path = new int[totals.length];
    path[path.length - 1] = (int) Math.round(Traces.peak(totals[path.length - 1]));
    for (int t = path.length - 1; t > 0; t--) {
      path[t - 1] = source(totals[t - 1], costs, path[t]);
    }
    return path;
  }

  /**
   * Returns the best total with which each velocity can be reached. The copy lets Java put the loop
   * on vector lanes.
   */
  private static float[] arrivals(float[] totals, float[] costs) {
    int reach = costs.length / 2;
    float[] padded = new float[totals.length + 2 * reach];
    Arrays.fill(padded, -Float.MAX_VALUE);
    System.arraycopy(totals, 0, padded, reach, totals.length);
    float[] best = totals.clone();
    float[] shifted = new float[totals.length];
    for (int k = 0; k < costs.length; k++) {
      System.arraycopy(padded, 2 * reach - k, shifted, 0, shifted.length);
      float cost = costs[k];
      for (int v = 0; v < best.length; v++) {
        best[v] = Math.max(best[v], shifted[v] - cost);
      }
    }
    return best;
  }

  private static int source(float[] totals, float[] costs, int to) {
    int reach = costs.length / 2;
    int best = to;
    float most = totals[to];
    for (int from = Math.max(0, to - reach), end = Math.min(totals.length - 1, to + reach);
        from <= end;
        from++) {
      float total = totals[from] - costs[to - from + reach];
      if (total > most) {
        most = total;
        best = from;
      }
    }
    return best;
  }

  /** Coherence counts less where the stack is weak, so that an event's side lobes do not lead. */
  private static float[][] scores(Panel panel) {
    float[] usual =
        new Smoother(NEIGHBOURHOOD / panel.times().step()).mean(largest(panel.energy()));
    float[][] scores = new float[usual.length][panel.logs().count()];
    for (int t = 0; t < scores.length; t++) {
      for (int v = 0; v < scores[t].length; v++) {
        float energy = panel.energy()[t][v];
        scores[t][v] = panel.coherence()[t][v] * energy / (energy + usual[t] + 1e-20f);
      }
    }
    float[] best = largest(scores);
    Arrays.sort(best);
    double strong = Math.max(Quantiles.of(best, 0.95), 0.3 * best[best.length - 1]) + 1e-9;
    return Arrays.stream(scores).map(row -> Traces.times(row, 1 / strong)).toArray(float[][]::new);
  }

  private static float[] largest(float[][] rows) {
    return Traces.narrow(
        Arrays.stream(rows).mapToDouble(row -> row[(int) Math.round(Traces.peak(row))]).toArray());
  }
}
