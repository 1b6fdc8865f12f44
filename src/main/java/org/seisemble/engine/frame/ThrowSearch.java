package org.seisemble.engine.frame;

/**
 * Finds whole-sample lags for which trace(i) is like reference(i + lag), by dynamic warping.
 *
 * <p>The lag is constant in blocks a period long. The path maximises the sum of the blocks'
 * correlations, less a toll on each block that is not at lag zero and a toll on each change of lag.
 * So only a long and clearly better match moves it from zero: a fault, a steep dip, or the far side
 * of a gap.
 */
final class ThrowSearch {
  /** The greatest throw, in periods. */
  private static final int MOST = 3;

  /** The toll on a change of one sample. */
  private static final float STRETCH = 0.4f;

  private final int period;
  private final int most;
  private final float toll;
  private final float change;

  ThrowSearch(int period, float toll, float change) {
    this.toll = toll;
    this.change = change;
    this.period = period;
    most = MOST * period;
  }

  /** Returns each sample's lag. The trace has unit power, and the reference at most that. */
  float[] lags(float[] trace, float[] reference) {
    int blocks = trace.length / period;
    float[] lags = new float[trace.length];
    float[] padded = new float[reference.length + 2 * most];
    System.arraycopy(reference, 0, padded, most, reference.length);
    float[][] totals = new float[blocks][];
    float[] before = new float[2 * most + 1];
    for (int l = 0; l < before.length; l++) {
      before[l] = l == most ? 0 : -change;
    }
    for (int b = 0; b < blocks; b++) {
      totals[b] = extended(before, scores(trace, padded, b));
      before = totals[b];
    }
    for (int b = blocks - 1, lag = most; b >= 0; b--) {
      lag = source(totals[b], lag);
      for (int i = b * period; i < (b == blocks - 1 ? lags.length : (b + 1) * period); i++) {
        lags[i] = lag - most;
      }
    }
    return lags;
  }

  private float[] scores(float[] trace, float[] padded, int block) {
    float[] scores = new float[2 * most + 1];
    float live = 0;
    for (int i = block * period; i < (block + 1) * period; i++) {
      float x = trace[i] / period;
      live += x == 0 || padded[i + most] == 0 ? 0 : 1f / period;
      for (int l = 0; l < scores.length; l++) {
        scores[l] += x * padded[i + l];
      }
    }
    for (int l = 0; l < scores.length; l++) {
      float periods = (float) Math.abs(l - most) / period;
      scores[l] -= live * toll * (Math.min(1, 4 * periods) + periods / 10);
    }
    return scores;
  }

  /** Adds to a block's scores the best totals that lead to them. */
  private float[] extended(float[] before, float[] scores) {
    float best = before[0];
    for (float total : before) {
      best = total > best ? total : best;
    }
    for (int l = 0; l < scores.length; l++) {
      float above = before[l == 0 ? l : l - 1];
      float below = before[l == scores.length - 1 ? l : l + 1];
      float way = (above > below ? above : below) - STRETCH;
      way = best - change > way ? best - change : way;
      scores[l] += before[l] > way ? before[l] : way;
    }
    return scores;
  }

  /** Returns the lag of the block above from which a lag is best reached. */
  private int source(float[] totals, int lag) {
    int source = lag;
    float best = totals[lag];
    for (int l = 0; l < totals.length; l++) {
      float total = totals[l] - (Math.abs(l - lag) == 1 ? STRETCH : change);
      if (total > best) {
        best = total;
        source = l;
      }
    }
    return source;
  }
}
