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

  private final int samples;
  private final int[] cuts;

  Moves(Tables tables, Prior.Weights weights, RandomStream random) {
    this.random = random;
    samples = tables.samples;
    cuts = new int[samples + 1];
    steps = tables.costs(k -> k == 0 ? 0 : stepCost(weights, k));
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
    int runs = 0;
    long bits = 0;
    for (int i = 0; i < samples; i++) {
      bits = i % 8 == 0 ? random.nextLong() : bits >>> 8;
      cuts[runs] = i;
      boolean bonded =
          i > 0 && column.level[i] == column.level[i - 1] && (bits & 255) < BOND_CHANCES[kind];
      runs += bonded ? 0 : 1;
    }
    cuts[runs] = samples;
    for (int run = 0; run < runs; run++) {
      column.redraw(cuts[run], cuts[run + 1], unbondedSteps[kind], random);
    }
    for (int attempt = 0; longRuns && attempt < (runs + 3) / 4; attempt++) {
      int first = random.nextInt(runs);
      int count = 2 + random.nextInt(1 + random.nextInt(MOST_RUNS_RAISED));
      int to = cuts[Math.min(runs, first + count)];
      int rise = sign();
      for (int i = cuts[first]; i < to; i++) {
        column.proposal[i] = column.level[i] + rise;
      }
      column.consider(cuts[first], to, unbondedSteps[kind], random);
    }
  }

  /** Slides a few cells by one sample, where that only shortens one layer and lengthens another. */
  void slide(Column column) {
    int from = 1 + random.nextInt(samples);
    int to = from + 1 + random.nextInt(LONGEST_SLIDE);
    int source = sign();
    int squeezed = source < 0 ? to : from;
    if (to < samples && column.level[squeezed] == column.level[squeezed - 1]) {
      System.arraycopy(column.level, from + source, column.proposal, from, to - from);
      column.consider(from, to, steps, random);
    }
  }

  /** Raises one cell and lowers the next or the next but one, as thin beds trade off. */
  void trade(Column column) {
    int upper = random.nextInt(samples);
    int lower = upper + 1 + random.nextInt(2);
    int rise = sign();
    if (lower < samples) {
      column.proposal[upper + 1] = column.level[upper + 1];
      column.proposal[upper] = column.level[upper] + rise;
      column.proposal[lower] = column.level[lower] - rise;
      column.consider(upper, lower + 1, steps, random);
    }
  }

  /**
   * In a stretch, turns cells that match the left neighbour into the right one's level and the
   * reverse. This walks the edge of a wrong patch sideways by a trace.
   */
  void swap(Column column, Links links, byte[] model, int firstCell) {
    int start = random.nextInt(samples + LONGEST_SWAP / 2) - LONGEST_SWAP / 2;
    int from = Math.max(0, start);
    int to = Math.max(from, Math.min(samples, start + 2 + random.nextInt(LONGEST_SWAP)));
    for (int i = from; i < to; i++) {
      int level = column.level[i];
      int leftCell = links.left[firstCell + i];
      int rightCell = links.right[firstCell + i];
      if (leftCell >= 0 && rightCell >= 0) {
        int left = model[leftCell];
        int right = model[rightCell];
        level = level == left ? right : level == right ? left : level;
      }
      column.proposal[i] = level;
    }
    column.consider(from, to, steps, random);
  }

  /**
   * Copies a stretch from a neighbour along the dip. It has no reverse, so it is for growth only.
   */
  void copy(Column column, int[] neighbours, byte[] model, int firstCell) {
    int start = random.nextInt(samples + LONGEST_COPY / 2) - LONGEST_COPY / 2;
    int from = Math.max(0, start);
    int to = Math.max(from, Math.min(samples, start + 2 + random.nextInt(LONGEST_COPY)));
    for (int i = from; i < to; i++) {
      int source = neighbours[firstCell + i];
      column.proposal[i] = source < 0 ? column.level[i] : model[source];
    }
    column.consider(from, to, steps, random);
  }

  private int sign() {
    return random.nextLong() < 0 ? -1 : 1;
  }
}
