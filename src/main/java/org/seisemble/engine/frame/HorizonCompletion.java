package org.seisemble.engine.frame;

import java.util.Arrays;
import java.util.List;
import org.seisemble.numeric.Traces;

/**
 * Puts horizons in order, and carries each over its holes and beyond its ends.
 *
 * <p>A horizon is a guide plus a remainder. The guide is a mix of the horizons above and below, the
 * nearer counting more, and only the remainder is interpolated. So a gap takes its neighbours'
 * folds and faults, and joins the picks without a step. The guides have holes too, so the fill is
 * repeated.
 */
public final class HorizonCompletion {
  private static final int PASSES = 8;

  private final float[][] picks;
  private final int columns;
  private final float[][] alone;

  /** How far the second horizon lies below the first on average, and over how many cells. */
  private final double[][] gaps;

  private final int[][] overlaps;

  /** Takes maps as [horizon][row * columns + column], with NaN where there is no pick. */
  public HorizonCompletion(float[][] picks, int columns) {
    this.picks = picks;
    this.columns = columns;
    alone = new float[picks.length][];
    gaps = new double[picks.length][picks.length];
    overlaps = new int[picks.length][picks.length];
    for (int h = 0; h < picks.length; h++) {
      alone[h] = HoleFilling.filled(picks[h], columns);
      for (int other = 0; other < h; other++) {
        compare(other, h);
      }
    }
  }

  private void compare(int a, int b) {
    double shared = 0;
    double anywhere = 0;
    int count = 0;
    for (int k = 0; k < picks[a].length; k++) {
      float gap = alone[b][k] - alone[a][k];
      anywhere += gap;
      if (!Float.isNaN(picks[a][k] + picks[b][k])) {
        shared += gap;
        count++;
      }
    }
    gaps[a][b] = count > 0 ? shared / count : anywhere / picks[a].length;
    gaps[b][a] = -gaps[a][b];
    overlaps[a][b] = count;
    overlaps[b][a] = count;
  }

  /**
   * Returns the horizons' indices from the top down. Two horizons are compared where both are
   * picked, since the mean time of a short horizon on a slope says little.
   */
  public int[] order() {
    int[] order = new int[picks.length];
    boolean[] placed = new boolean[picks.length];
    for (int n = 0; n < order.length; n++) {
      double least = Double.POSITIVE_INFINITY;
      for (int h = 0; h < order.length; h++) {
        double above = 0;
        for (int other = 0; other < order.length; other++) {
          above += !placed[other] && gaps[other][h] > 0 ? overlaps[other][h] + 1e-3 : 0;
        }
        if (!placed[h] && above < least) {
          least = above;
          order[n] = h;
        }
      }
      placed[order[n]] = true;
    }
    return order;
  }

  /** Returns whole maps from the top down, given the contacts in that order. They may cross. */
  public float[][] completed(List<Contact> contacts) {
    int[] order = order();
    float[][] maps = new float[order.length][];
    int[] known = new int[order.length];
    long[] fullestFirst = new long[order.length];
    for (int n = 0; n < order.length; n++) {
      known[n] = Traces.known(picks[order[n]]);
      fullestFirst[n] = ((long) -known[n] << 32) + n;
    }
    Arrays.sort(fullestFirst);
    boolean[] ready = new boolean[order.length];
    for (int pass = 0; pass < PASSES; pass++) {
      for (long key : fullestFirst) {
        int n = (int) key;
        boolean whole = known[n] == alone[0].length;
        maps[n] = whole ? alone[order[n]] : guided(n, order, maps, ready, contacts);
        ready[n] = true;
      }
    }
    return maps;
  }

  private float[] guided(
      int n, int[] order, float[][] maps, boolean[] ready, List<Contact> contacts) {
    int above = guide(n, -1, ready, contacts);
    int below = guide(n, 1, ready, contacts);
    if (above == n && below == n) {
      return alone[order[n]];
    }
    double up = Math.abs(gaps[order[above]][order[n]]) + 1e-9;
    double down = Math.abs(gaps[order[n]][order[below]]) + 1e-9;
    float share = (float) (up / (up + down));
    float[] upper = maps[above == n ? below : above];
    float[] lower = maps[below == n ? above : below];
    float[] own = picks[order[n]];
    float[] remainder = new float[own.length];
    for (int k = 0; k < own.length; k++) {
      remainder[k] = own[k] - (upper[k] + share * (lower[k] - upper[k]));
    }
    float[] map = HoleFilling.filled(remainder, columns);
    for (int k = 0; k < own.length; k++) {
      map[k] = Float.isNaN(own[k]) ? map[k] + upper[k] + share * (lower[k] - upper[k]) : own[k];
    }
    return map;
  }

  /** Returns the nearest ready horizon on one side with no unconformity between; else this one. */
  private static int guide(int n, int side, boolean[] ready, List<Contact> contacts) {
    for (int other = n + side; other >= 0 && other < ready.length; other += side) {
      int top = Math.min(other, other - side);
      if (contacts.get(top).truncation() || contacts.get(top + 1).onlap()) {
        return n;
      }
      if (ready[other]) {
        return other;
      }
    }
    return n;
  }
}
