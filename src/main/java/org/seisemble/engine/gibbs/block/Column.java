package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.Optional;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.numeric.PowerOfTwo;
import org.seisemble.numeric.Traces;

/**
 * One trace's levels, and the two ways to change them: a heat-bath draw for a run of equal cells,
 * and a Metropolis test for anything else.
 *
 * <p>Its energy is weight |d - W r|^2 / 2, plus a cost for each vertical step, plus the field. With
 * g = W'(d - W r) kept up to date, a change c of r changes the first by weight (c'W'Wc / 2 - c'g).
 */
final class Column {
  /** A move that raises the energy by more than this is refused without a draw. */
  private static final float HOPELESS = 20;

  final Tables tables;

  /** Each cell's level. */
  final int[] level;

  /** g, with {@code reach} of padding before it. */
  final float[] correlations;

  /** One over the noise's variance; 0 for a dead trace. */
  final float weight;

  /** For each level, the sum of the cells' costs from outside above each sample. */
  final float[] field;

  /** The energy of each level in a heat-bath draw, and then its weight. */
  final float[] cost;

  /** The levels that a Metropolis move would give. */
  final int[] proposal;

  private final Workspace shared;
  private final ColumnKernel kernel;
  private final Optional<Bounds> bounds;
  private final double dataEnergy;
  private double residualEnergy;

  /** The arrays that only the column being visited needs, which all of a section's share. */
  static final class Workspace {
    final Tables tables;
    final ColumnKernel kernel;
    private final float[] field;
    private final float[] cost;
    private final int[] proposal;
    private final int[] changedAt;
    private final float[] change;

    Workspace(Tables tables, ColumnKernel kernel) {
      this.tables = tables;
      this.kernel = kernel;
      field = new float[(tables.samples + 1) * tables.width];
      cost = new float[tables.width];
      proposal = new int[tables.samples];
      changedAt = new int[tables.samples];
      change = new float[tables.samples];
    }
  }

  private record Bounds(int[] lowest, int[] highest) {}

  /**
   * Starts a column at the levels nearest to some values that a well allows.
   *
   * @param noiseShare the share of the trace's energy that is noise
   */
  Column(Workspace shared, float[] data, double noiseShare, float[] start, Optional<Well> well) {
    this.shared = shared;
    tables = shared.tables;
    kernel = shared.kernel;
    field = shared.field;
    cost = shared.cost;
    proposal = shared.proposal;
    bounds = well.map(w -> bounds(w, tables));
    level = new int[tables.samples];
    Arrays.setAll(level, i -> tables.levels.nearest(start[i]));
    bounds.ifPresent(
        b -> Arrays.setAll(level, i -> Math.max(b.lowest[i], Math.min(b.highest[i], level[i]))));
    double[] residual = tables.convolution.apply(ZeroOffset.reflectivity(values()));
    Arrays.setAll(residual, i -> data[i] / shared.tables.peak - residual[i]);
    boolean live = ZeroOffset.isLive(data, tables.wavelet.times(tables.peak));
    dataEnergy = live ? Traces.energy(data) / (tables.peak * tables.peak) : 0;
    residualEnergy = Traces.dot(residual, residual);
    weight = dataEnergy > 0 ? (float) (data.length / (noiseShare * dataEnergy)) : 0;
    correlations = new float[tables.samples + 1 + tables.band];
    float[] g = Traces.narrow(tables.convolution.adjoint(residual));
    System.arraycopy(g, 0, correlations, tables.reach, g.length);
  }

  private static Bounds bounds(Well well, Tables tables) {
    Bounds bounds = new Bounds(new int[tables.samples], new int[tables.samples]);
    Arrays.setAll(bounds.lowest, i -> well.lowest(tables.levels, i));
    Arrays.setAll(bounds.highest, i -> well.highest(tables.levels, i));
    return bounds;
  }

  /** Returns the velocities or impedances. */
  float[] values() {
    float[] values = new float[level.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) tables.levels.value(level[i]);
    }
    return values;
  }

  /** Returns the share of the trace's energy that is left unexplained; NaN if it is dead. */
  double unexplained() {
    return dataEnergy > 0 ? residualEnergy / dataEnergy : Double.NaN;
  }

  float correlation(int sample) {
    return correlations[tables.reach + sample];
  }

  /** Returns where a cell's row starts in a table over two levels. */
  int rowOf(int sample) {
    return (sample < 0 || sample >= level.length ? tables.count : level[sample]) * tables.width;
  }

  /** Gives a run of equal cells a level drawn from its distribution given all other cells. */
  void redraw(int from, int to, float[] steps, RandomStream random) {
    int lowest = 0;
    int highest = tables.count - 1;
    for (int i = from; bounds.isPresent() && i < to; i++) {
      lowest = Math.max(lowest, bounds.get().lowest[i]);
      highest = Math.min(highest, bounds.get().highest[i]);
    }
    if (lowest == highest) {
      return;
    }
    kernel.weighRun(this, from, to, steps);
    float least = cost[level[from]];
    for (int l = lowest; l <= highest; l++) {
      if (cost[l] < least) {
        least = cost[l];
      }
    }
    kernel.exponentiate(cost, least);
    float total = 0;
    for (int l = lowest; l <= highest; l++) {
      total += cost[l];
    }
    // The present level comes first, since it is nearly always the one drawn.
    double left = total * random.nextDouble() - cost[level[from]];
    int drawn = level[from];
    for (int l = lowest; left >= 0 && l <= highest; l++) {
      if (l != level[from] && left < cost[l]) {
        drawn = l;
      }
      left -= l == level[from] ? 0 : cost[l];
    }
    if (drawn != level[from]) {
      Arrays.fill(proposal, from, to, drawn);
      int changes = listChanges(from, to);
      accept(from, to, changes, dataChange(changes));
    }
  }

  /** Gives a run of equal cells another level, whatever that costs, if a well allows it. */
  void impose(int from, int to, int other) {
    Arrays.fill(proposal, from, to, other);
    if (other != level[from] && allowed(from, to)) {
      int changes = listChanges(from, to);
      accept(from, to, changes, dataChange(changes));
    }
  }

  /** Moves some cells to their {@link #proposal} with the Metropolis probability. */
  void consider(int from, int to, float[] steps, RandomStream random) {
    int first = from;
    int end = to;
    while (first < end && proposal[first] == level[first]) {
      first++;
    }
    while (first < end && proposal[end - 1] == level[end - 1]) {
      end--;
    }
    if (first == end || !allowed(first, end)) {
      return;
    }
    float rise = priorChange(first, end, steps);
    int changes = listChanges(first, end);
    float data = dataChange(changes);
    rise += weight * data;
    if (rise <= 0
        || (rise < HOPELESS
            && random.nextDouble() < PowerOfTwo.ofMinus(rise * PowerOfTwo.LOG2_E))) {
      accept(first, end, changes, data);
    }
  }

  private boolean allowed(int from, int to) {
    for (int i = from; i < to; i++) {
      int is = proposal[i];
      if (is < 0
          || is >= tables.count
          || (bounds.isPresent()
              && (is < bounds.get().lowest[i] || is > bounds.get().highest[i]))) {
        return false;
      }
    }
    return true;
  }

  private float priorChange(int from, int to, float[] steps) {
    int width = tables.width;
    int oldAbove = rowOf(from - 1);
    int newAbove = oldAbove;
    float rise = 0;
    for (int i = from, row = from * width; i < to; i++, row += width) {
      int was = level[i];
      int is = proposal[i];
      rise +=
          (field[row + width + is] - field[row + is])
              - (field[row + width + was] - field[row + was]);
      rise += steps[newAbove + is] - steps[oldAbove + was];
      oldAbove = was * width;
      newAbove = is * width;
    }
    int below = rowOf(to);
    return rise + steps[below + proposal[to - 1]] - steps[below + level[to - 1]];
  }

  /** Lists the reflection coefficients that the proposal changes, and returns how many. */
  private int listChanges(int from, int to) {
    int oldAbove = rowOf(from - 1);
    int newAbove = oldAbove;
    int changes = 0;
    for (int i = from; i <= to && i < level.length; i++) {
      int is = i < to ? proposal[i] : level[i];
      float change = tables.reflection[newAbove + is] - tables.reflection[oldAbove + level[i]];
      shared.changedAt[changes] = i;
      shared.change[changes] = change;
      changes += change == 0 ? 0 : 1;
      oldAbove = level[i] * tables.width;
      newAbove = is * tables.width;
    }
    return changes;
  }

  /** Returns half the change in the residual's energy. */
  private float dataChange(int changes) {
    int[] at = shared.changedAt;
    float[] change = shared.change;
    float sum = 0;
    for (int k = 0; k < changes; k++) {
      int diagonal = tables.diagonal(at[k]);
      float pull = change[k] * tables.gram[diagonal] / 2 - correlation(at[k]);
      for (int above = k - 1; above >= 0 && at[k] - at[above] <= tables.reach; above--) {
        pull += change[above] * tables.gram[diagonal + at[above] - at[k]];
      }
      sum += change[k] * pull;
    }
    return sum;
  }

  private void accept(int from, int to, int changes, float dataChange) {
    for (int k = 0; k < changes; k++) {
      kernel.reflect(this, shared.changedAt[k], shared.change[k]);
    }
    System.arraycopy(proposal, from, level, from, to - from);
    residualEnergy += 2 * dataChange;
  }
}
