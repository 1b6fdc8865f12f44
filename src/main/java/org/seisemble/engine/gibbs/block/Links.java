package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.Optional;

/**
 * The lateral cliques. Each cell is linked to the cell that its dip leads to on each of the next
 * {@value #REACH} traces, and across a fault to where its throw leads, if that is known. Links that
 * long hold a slope to a fraction of a sample, which links to the next trace alone cannot. Cells
 * are numbered trace * samples + sample.
 */
final class Links {
  static final int REACH = 4;

  /** Where each cell's links start in {@link #other}. */
  final int[] start;

  /**
   * The linked cells: {@value #REACH} to the right, and then that many or more to the left. The
   * count of cells stands for no cell, so that kernels seldom need to branch.
   */
  final int[] other;

  /** For each cell, the one that its dip leads to on the trace to the left; -1 for none. */
  final int[] left;

  /** The same to the right. */
  final int[] right;

  Links(Strata strata) {
    int traces = strata.traces();
    int samples = strata.samples();
    int cells = traces * samples;
    int[] ahead = new int[REACH * cells];
    Arrays.fill(ahead, -1);
    left = new int[cells];
    right = new int[cells];
    start = new int[cells + 1];
    for (int cell = 0; cell < cells; cell++) {
      int trace = cell / samples;
      Optional<Strata.Point> at = Optional.of(new Strata.Point(trace, cell % samples));
      left[cell] = cell(strata.next(at.get(), -1), trace, samples);
      for (int k = 0; k < REACH && at.isPresent(); k++) {
        at = strata.next(at.get(), 1);
        int linked = cell(at, trace, samples);
        ahead[REACH * cell + k] = linked;
        if (linked >= 0) {
          start[linked + 1]++;
        }
      }
      right[cell] = ahead[REACH * cell];
    }
    for (int k = 1; k < start.length; k++) {
      start[k] = start[k - 1] + REACH + Math.max(REACH, start[k]);
    }
    other = new int[start[cells]];
    Arrays.fill(other, cells);
    int[] found = new int[cells];
    for (int k = 0; k < ahead.length; k++) {
      if (ahead[k] >= 0) {
        other[start[k / REACH] + k % REACH] = ahead[k];
        other[start[ahead[k]] + REACH + found[ahead[k]]++] = k / REACH;
      }
    }
  }

  /** A reverse fault can lead a layer back to its own trace, where a lateral link cannot be. */
  private static int cell(Optional<Strata.Point> point, int ownTrace, int samples) {
    if (point.isEmpty() || point.get().trace() == ownTrace) {
      return -1;
    }
    int sample = Math.round(point.get().sample());
    return sample >= 0 && sample < samples ? point.get().trace() * samples + sample : -1;
  }
}
