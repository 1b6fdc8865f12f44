package org.seisemble.numeric;

import java.util.Arrays;

/**
 * Finds dips by trying slopes. For each, a trace is compared with its three neighbours on each side
 * at the times that the slope implies, and the squared differences are smoothed. The best slope is
 * refined by a parabola, and then smoothed with weights that fall where no slope stands out, so
 * that quiet zones take the dips around them.
 *
 * <p>It finds one dip at a point, and none steeper than a quarter of a period a trace.
 */
public final class DipScan {
  private static final int STEPS_A_SAMPLE = 8;
  private static final int REACH = 3;

  /** Zones with less than this share of a trace's mean power are not raised to the full level. */
  private static final float QUIET = 0.1f;

  private DipScan() {}

  /**
   * Returns a section's dips.
   *
   * @param section the traces, with noise outside the signal's band removed
   * @param period the signal's main period, in samples
   */
  public static Dips of(float[][] section, double period) {
    return of(section, period, new boolean[section.length][section[0].length]);
  }

  /**
   * Returns a section's dips, without comparing traces across its faults.
   *
   * @param parted whether a fault parts a sample from the next trace, as [trace][sample]
   */
  public static Dips of(float[][] section, double period, boolean[][] parted) {
    int traces = section.length;
    int samples = section[0].length;
    float[][] level = balanced(section, period);
    int steps = (int) Math.round(STEPS_A_SAMPLE * Math.min(3, Math.max(1, period / 4)));
    Smoother down = new Smoother(0.35 * period);
    Smoother across = new Smoother(2);
    float[][][] shifted = new float[STEPS_A_SAMPLE][][];
    for (int phase = 0; phase < STEPS_A_SAMPLE; phase++) {
      shifted[phase] =
          Arrays.stream(level)
              .map(Sinc.windows((double) phase / STEPS_A_SAMPLE, samples))
              .toArray(float[][]::new);
    }
    float[][][] joined = new float[traces][][];
    Arrays.setAll(joined, j -> joined(parted, j));
    Best[] best = new Best[traces];
    Arrays.setAll(best, j -> new Best(samples));
    for (int step = -steps; step <= steps; step++) {
      float[][] error = new float[traces][];
      for (int j = 0; j < traces; j++) {
        error[j] = down.sum(mismatch(shifted, joined[j], j, step));
      }
      error = across.sumAcross(error);
      for (int j = 0; j < traces; j++) {
        best[j].offer(step, error[j]);
      }
    }
    return smoothed(best, 2 * steps + 1, period);
  }

  /** Evens out amplitudes, so that a strong event does not lend its dip to weak ones beside it. */
  public static float[][] balanced(float[][] section, double period) {
    Smoother envelope = new Smoother(0.5 * period);
    float[][] level = new float[section.length][section[0].length];
    for (int j = 0; j < level.length; j++) {
      double rms = Math.sqrt(Traces.energy(section[j]) / section[j].length);
      float[] power = new float[section[j].length];
      for (int i = 0; rms > 0 && i < power.length; i++) {
        level[j][i] = (float) (section[j][i] / rms);
        power[i] = level[j][i] * level[j][i];
      }
      power = envelope.mean(power);

      for (int i = 0; i < power.length; i++) {
        level[j][i] /= (float) Math.sqrt(power[i] + QUIET);
      }
    }
    return level;
  }

  /** Returns, for each neighbour from the leftmost, 0 at the samples beyond a fault and else 1. */
  private static float[][] joined(boolean[][] parted, int trace) {
    float[][] joined = new float[2 * REACH + 1][];
    joined[REACH] = new float[parted[0].length];
    Arrays.fill(joined[REACH], 1);
    for (int direction = -1; direction <= 1; direction += 2) {
      float[] open = joined[REACH];
      for (int k = 1; k <= REACH; k++) {
        int gap = direction > 0 ? trace + k - 1 : trace - k;
        float[] nearer = open;
        for (int i = 0; gap >= 0 && gap < parted.length && i < open.length; i++) {
          if (parted[gap][i]) {
            open = open == nearer ? nearer.clone() : open;
            open[i] = 0;
          }
        }
        joined[REACH + direction * k] = open;
      }
    }
    return joined;
  }

  private static float[] mismatch(float[][][] shifted, float[][] joined, int trace, int step) {
    float[] here = shifted[0][trace];
    float[] error = new float[here.length];
    int last = Math.min(shifted[0].length - 1, trace + REACH);
    for (int other = Math.max(0, trace - REACH); other <= last; other++) {
      int fine = (other - trace) * step;
      int whole = Math.floorDiv(fine, STEPS_A_SAMPLE);
      float[] there = shifted[Math.floorMod(fine, STEPS_A_SAMPLE)][other];
      float[] open = joined[REACH + other - trace];
      for (int i = 0; other != trace && i < here.length; i++) {
        float difference = here[i] - there[Math.max(0, Math.min(here.length - 1, i + whole))];
        error[i] += open[i] * difference * difference;
      }
    }
    return error;
  }

  private static Dips smoothed(Best[] best, int slopesTried, double period) {
    int samples = best[0].least.length;
    float[][] weighted = new float[best.length][samples];
    float[][] weights = new float[best.length][samples];
    Smoother down = new Smoother(0.25 * period);

    for (int j = 0; j < best.length; j++) {
      for (int i = 0; i < samples; i++) {
        float mean = best[j].total[i] / slopesTried;
        float contrast = mean > 0 ? 1 - best[j].least[i] / mean : 0;
        weights[j][i] = contrast * contrast * contrast * contrast;
        weighted[j][i] = weights[j][i] * best[j].slope(i);
        weights[j][i] += 1e-3f;
      }
      weighted[j] = down.sum(weighted[j]);
      weights[j] = down.sum(weights[j]);
    }
    Smoother across = new Smoother(2);
    float[][] slopes = across.sumAcross(weighted);
    weights = across.sumAcross(weights);
    for (int j = 0; j < best.length; j++) {
      for (int i = 0; i < samples; i++) {
        slopes[j][i] /= weights[j][i];
      }
    }
    return new Dips(slopes);
  }

  /** For each sample of a trace, the least error so far and the errors on either side of it. */
  private static final class Best {
    final float[] least;
    final float[] total;
    private final float[] before;
    private final float[] after;
    private final int[] step;
    private float[] previous;

    Best(int samples) {
      least = new float[samples];
      Arrays.fill(least, Float.MAX_VALUE);
      total = new float[samples];
      before = new float[samples];
      after = new float[samples];
      step = new int[samples];
      previous = least.clone();
    }

    void offer(int next, float[] error) {
      for (int i = 0; i < error.length; i++) {
        total[i] += error[i];
        if (error[i] < least[i]) {
          least[i] = error[i];
          before[i] = previous[i];
          after[i] = Float.MAX_VALUE;
          step[i] = next;
        } else if (step[i] == next - 1) {
          after[i] = error[i];
        }
      }
      previous = error;
    }

    float slope(int i) {
      boolean inside = before[i] < Float.MAX_VALUE && after[i] < Float.MAX_VALUE;
      float bend = (before[i] - least[i]) + (after[i] - least[i]);
      return (step[i] + (inside ? (before[i] - after[i]) / (2 * bend) : 0)) / STEPS_A_SAMPLE;
    }
  }
}
