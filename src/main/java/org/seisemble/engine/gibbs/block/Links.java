package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import org.seisemble.numeric.Dips;

/**
 * The lateral cliques. Each cell is linked to the cell that its dip leads to on each of the next
 * {@value #REACH} traces. Links that long hold a slope to a fraction of a sample, which links to
 * the next trace alone cannot. Cells are numbered trace * samples + sample.
 */
final class Links {
  static final int REACH = 4;

  /** A cell's links to the left start at [2 cell] in {@link #other}; to the right, one on. */
  final int[] start;

  /** The linked cells. */
  final int[] other;

  /** For each cell, the one that its dip leads to on the trace to the left; -1 for none. */
  final int[] left;

  /** The same to the right. */
  final int[] right;

  Links(Dips dips) {
    int traces = dips.slopes().length;
    int samples = dips.slopes()[0].length;
    int cells = traces * samples;
    int[] ahead = new int[REACH * cells];
    Arrays.fill(ahead, -1);
    left = new int[cells];
    right = new int[cells];
    start = new int[2 * cells + 1];
    for (int cell = 0; cell < cells; cell++) {
      int trace = cell / samples;
      float at = cell % samples;
      left[cell] = trace == 0 ? -1 : cell(trace - 1, dips.follow(trace, at, -1), samples);
      for (int k = 0; k < REACH && trace + k + 1 < traces; k++) {
        at = dips.follow(trace + k, at, 1);
        int linked = cell(trace + k + 1, at, samples);
        ahead[REACH * cell + k] = linked;
        if (linked >= 0) {
          start[2 * cell + 2]++;
          start[2 * linked + 1]++;
        }
      }
      right[cell] = ahead[REACH * cell];
    }
    for (int k = 1; k < start.length; k++) {
      start[k] += start[k - 1];
    }
    other = new int[start[2 * cells]];
    int[] next = start.clone();
    for (int k = 0; k < ahead.length; k++) {
      if (ahead[k] >= 0) {
        other[next[2 * (k / REACH) + 1]++] = ahead[k];
        other[next[2 * ahead[k]]++] = k / REACH;
      }
    }
  }

  private static int cell(int trace, float at, int samples) {
    int sample = Math.round(at);
    return sample >= 0 && sample < samples ? trace * samples + sample : -1;
  }
}
