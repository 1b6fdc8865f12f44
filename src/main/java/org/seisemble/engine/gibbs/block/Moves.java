package org.seisemble.engine.gibbs.block;

import org.seisemble.core.RandomStream;

/**
 * The ways in which a column changes. All but {@link #copy} leave its distribution, given the other
 * columns, unchanged: each picks its cells without regard to their levels, or through bonds that
 * the energy accounts for, and is as likely as its own reverse.
 */
final class Moves {
  private static final int LONGEST_SLIDE = 6;
  private static final int LONGEST_SWAP = 20;
  private static final int LONGEST_COPY = 40;
  private static final int MOST_RUNS_RAISED = 10;

  /** The chances of a bond, out of 256, for long runs and for short ones. */
  private static final int[] BOND_CHANCES = {205, 77};

  private final RandomStream random;
  private final float[] steps;

  /** For each chance of a bond, the vertical costs between cells that are not bonded. */
  private final float[][] unbondedSteps = new float[BOND_CHANCES.length][];

  private final float[] uniforms;
  private int used;
  private final int samples;
  private final Runs runs;

  /** The levels beside each cell of the column being visited, along the dips. */
  private final int[] left;

  private final int[] right;

  /** The cells at which those differ, and for each sample how many such cells lie above it. */
  private final int[] edges;

  private final int[] edgesAbove;

  Moves(Tables tables, Prior.Weights weights, RandomStream random) {
    this.random = random;
    samples = tables.samples;
    left = new int[samples];
    right = new int[samples];
    edges = new int[samples + 1];
    edgesAbove = new int[samples + 1];
    steps = tables.costs(k -> k == 0 ? 0 : stepCost(weights, k));
    runs = new Runs(samples, steps);
    uniforms = new float[8 * samples];
    used = uniforms.length;
    for (int b = 0; b < BOND_CHANCES.length; b++) {
      double missed = -StrictMath.log(1 - BOND_CHANCES[b] / 256.0);
      unbondedSteps[b] = tables.costs(k -> k == 0 ? missed : stepCost(weights, k));
    }
  }

  private static double stepCost(Prior.Weights weights, int levels) {
    return weights.step() + weights.growth() * StrictMath.log(levels);
  }

  /**
   * Bonds equal neighbours at random, as Swendsen and Wang do, and redraws each bonded run. Then it
   * tries to raise or lower several runs together, which the data hardly see.
   */
  void redrawRuns(Column column, boolean longRuns) {
    int kind = longRuns ? 0 : 1;
    int chance = BOND_CHANCES[kind];
    int[] level = column.level;
    int[] cuts = runs.cuts;
    int count = 0;
    long bits = 0;
    for (int i = 0, above = -1; i < samples; above = level[i++]) {
      bits = i % 8 == 0 ? random.nextLong() : bits >>> 8;
      cuts[count] = i;
      // The sign is set where the levels differ or the bond fails. A branch would be mispredicted.
      count += ((level[i] - above) | (above - level[i]) | (chance - 1 - ((int) bits & 255))) >>> 31;
    }
    cuts[count] = samples;
    runs.count = count;
    runs.steps = unbondedSteps[kind];
    redraw(column, runs);
    for (int attempt = 0; longRuns && attempt < (count + 3) / 4; attempt++) {
      long word = random.nextLong();
      int first = place(word, count);
      int raised = 2 + size(word, 1 + size(word >>> 12, MOST_RUNS_RAISED));
      raise(column, cuts[first], cuts[Math.min(count, first + raised)], sign(word));
    }
  }

  /** Redraws some runs with new random numbers. */
  void redraw(Column column, Runs some) {
    System.arraycopy(uniforms, take(some.count), some.uniforms, 0, some.count);
    column.redraw(some);
  }

  private void raise(Column column, int from, int to, int rise) {
    int outside = 0;
    for (int i = from; i < to; i++) {
      int level = column.level[i] + rise;
      column.proposal[i] = level;
      outside |= level | (column.tables.count - 1 - level);
    }
    if (outside >= 0) {
      column.consider(from, to, unbondedSteps[0], uniform());
    }
  }

  /** Slides a few cells by one sample, where that only shortens one layer and lengthens another. */
  void slide(Column column) {
    long word = random.nextLong();
    int from = 1 + place(word, samples);
    int to = from + 1 + size(word, LONGEST_SLIDE);
    int source = sign(word);
    int squeezed = from + ((to - from) & (source >> 1));
    if (to < samples && column.level[squeezed] == column.level[squeezed - 1]) {
      int differences = 0;
      for (int i = from; i < to; i++) {
        column.proposal[i] = column.level[i + source];
        differences |= column.proposal[i] ^ column.level[i];
      }
      if (differences != 0) {
        column.consider(from, to, steps, uniform());
      }
    }
  }

  /** Raises one cell and lowers the next or the next but one, as thin beds trade off. */
  void trade(Column column) {
    long word = random.nextLong();
    int upper = place(word, samples);
    int lower = upper + 1 + size(word, 2);
    if (lower < samples) {
      int first = column.level[upper] + sign(word);
      int last = column.level[lower] - sign(word);
      if (Math.min(first, last) >= 0 && Math.max(first, last) < column.tables.count) {
        column.proposal[upper + 1] = column.level[upper + 1];
        column.proposal[upper] = first;
        column.proposal[lower] = last;
        column.consider(upper, lower + 1, steps, uniform());
      }
    }
  }

  /** Looks at a column's neighbours, for the swaps that follow. */
  void lookAround(Links links, byte[] model, int firstCell) {
    int count = 0;
    for (int i = 0; i < samples; i++) {
      int leftCell = links.left[firstCell + i];
      int rightCell = links.right[firstCell + i];
      if (leftCell >= 0 && rightCell >= 0) {
        left[i] = model[leftCell];
        right[i] = model[rightCell];
        edges[count] = i;
        count += -(left[i] ^ right[i]) >>> 31;
      }
      edgesAbove[i + 1] = count;
    }
  }

  /**
   * In a stretch, turns cells that match the left neighbour into the right one's level and the
   * reverse. This walks the edge of a wrong patch sideways by a trace.
   */
  void swap(Column column) {
    long word = random.nextLong();
    int start = place(word, samples + LONGEST_SWAP / 2) - LONGEST_SWAP / 2;
    int first = edgesAbove[Math.max(0, start)];
    int end = edgesAbove[Math.max(0, Math.min(samples, start + 2 + size(word, LONGEST_SWAP)))];
    if (first < end) {
      int from = edges[first];
      int to = edges[end - 1] + 1;
      for (int i = from; i < to; i++) {
        int level = column.level[i];
        int matches = ((level ^ left[i]) * (level ^ right[i]) - 1) >> 31;
        int isEdge = edgesAbove[i] - edgesAbove[i + 1];
        column.proposal[i] = level ^ ((left[i] ^ right[i]) & matches & isEdge);
      }
      column.consider(from, to, steps, uniform());
    }
  }

  /**
   * Copies a stretch from a neighbour along the dip. It has no reverse, so it is for growth only.
   */
  void copy(Column column, int[] neighbours, byte[] model, int firstCell) {
    long word = random.nextLong();
    int start = place(word, samples + LONGEST_COPY / 2) - LONGEST_COPY / 2;
    int from = Math.max(0, start);
    int to = Math.min(samples, start + 2 + size(word, LONGEST_COPY));
    for (int i = from; i < to; i++) {
      int source = neighbours[firstCell + i];
      column.proposal[i] = source < 0 ? column.level[i] : model[source];
    }
    if (from < to) {
      column.consider(from, to, steps, uniform());
    }
  }

  private float uniform() {
    return uniforms[take(1)];
  }

  /** Returns where some unused uniform numbers start. */
  private int take(int count) {
    if (used + count > uniforms.length) {
      random.fill(uniforms);
      used = 0;
    }
    used += count;
    return used - count;
  }

  /** A move takes its place, its size and its sign from different bits of one random word. */
  private static int place(long word, int bound) {
    return (int) (((word >>> 32) * bound) >>> 32);
  }

  private static int size(long word, int bound) {
    return (((int) word & 0xfff) * bound) >>> 12;
  }

  private static int sign(long word) {
    return ((int) word >> 31) | 1;
  }
}
