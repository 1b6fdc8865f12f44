package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.Optional;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.numeric.PowerKernel;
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
  private static final float LN_2 = 0.6931472f;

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
    private int changes;

    Workspace(Tables tables, ColumnKernel kernel) {
      this.tables = tables;
      this.kernel = kernel;
      field = new float[(tables.samples + 1) * tables.width];
      cost = new float[tables.width];
      proposal = new int[tables.samples];
      changedAt = new int[tables.samples + 1];
      change = new float[tables.samples + 1];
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

  /** Returns a little more than -ln x, from the bits of x. */
  static float surprise(float x) {
    return (Float.floatToRawIntBits(1) - Float.floatToRawIntBits(x)) * (0x1p-23f * LN_2);
  }

  /**
   * Gives each run in turn a level drawn from its distribution given all other cells. A run leaves
   * its level if its uniform number is under the other levels' probability. Nearly always their
   * costs show that it is not, and no exponential is needed.
   */
  void redraw(Runs runs) {
    for (int run = 0; run < runs.count; run++) {
      run = kernel.firstRestless(this, runs, run);
      if (run < runs.count) {
        draw(runs.cuts[run], runs.cuts[run + 1], runs.uniforms[run]);
      }
    }
  }

  private void draw(int from, int to, float uniform) {
    int lowest = 0;
    int highest = tables.count - 1;
    for (int i = from; bounds.isPresent() && i < to; i++) {
      lowest = Math.max(lowest, bounds.get().lowest[i]);
      highest = Math.min(highest, bounds.get().highest[i]);
    }
    int now = level[from];
    float least = cost[now];
    for (int l = lowest; l <= highest; l++) {
      least = cost[l] < least ? cost[l] : least;
    }
    PowerKernel.CHOSEN.exponentiate(cost, least, PowerOfTwo.LOG2_E);
    float present = cost[now];
    cost[now] = 0;
    float others = 0;
    for (int l = lowest; l <= highest; l++) {
      others += cost[l];
      cost[l] = others;
    }
    float target = uniform * (others + present);
    if (target < others) {
      int drawn = lowest;
      while (cost[drawn] <= target) {
        drawn++;
      }
      impose(from, to, drawn);
    }
  }

  /** Gives a run of equal cells another level, whatever that costs, if a well allows it. */
  void impose(int from, int to, int other) {
    Arrays.fill(proposal, from, to, other);
    if (other != level[from] && allowed(from, to)) {
      int above = rowOf(from - 1);
      int below = rowOf(to);
      float[] reflection = tables.reflection;
      shared.changedAt[0] = from;
      shared.change[0] = reflection[above + other] - reflection[above + level[from]];
      shared.changedAt[1] = to;
      shared.change[1] = reflection[below + level[from]] - reflection[below + other];
      shared.changes = 2;
      accept(from, to, dataChange());
    }
  }

  /**
   * Moves some cells to their {@link #proposal}, which must be levels, with the Metropolis
   * probability.
   */
  void consider(int from, int to, float[] steps, float uniform) {
    int width = tables.width;
    float[] reflection = tables.reflection;
    int[] changedAt = shared.changedAt;
    float[] change = shared.change;
    int oldAbove = rowOf(from - 1);
    int newAbove = oldAbove;
    int changes = 0;
    float rise = 0;
    float pull = 0;
    // The loop has no branch, since none could be foreseen.
    for (int i = from, row = from * width; i < to; i++, row += width) {
      int was = level[i];
      int is = proposal[i];
      rise +=
          (field[row + width + is] - field[row + is])
              - (field[row + width + was] - field[row + was])
              + (steps[newAbove + is] - steps[oldAbove + was]);
      float step = reflection[newAbove + is] - reflection[oldAbove + was];
      pull += step * correlation(i);
      changedAt[changes] = i;
      change[changes] = step;
      changes += -(Float.floatToRawIntBits(step) & Integer.MAX_VALUE) >>> 31;
      oldAbove = was * width;
      newAbove = is * width;
    }
    int below = rowOf(to);
    rise += steps[below + proposal[to - 1]] - steps[below + level[to - 1]];
    changedAt[changes] = to;
    change[changes] = reflection[below + level[to - 1]] - reflection[below + proposal[to - 1]];
    shared.changes = changes + 1;
    // c'W'Wc is never negative, so most moves fail without it.
    if (rise - weight * (pull + change[changes] * correlation(to)) > surprise(uniform)) {
      return;
    }
    float data = dataChange();
    rise += weight * data;
    if (rise < surprise(uniform)
        && (rise <= 0 || uniform < PowerOfTwo.ofMinus(rise * PowerOfTwo.LOG2_E))
        && allowed(from, to)) {
      accept(from, to, data);
    }
  }

  private boolean allowed(int from, int to) {
    for (int i = from; bounds.isPresent() && i < to; i++) {
      if (proposal[i] < bounds.get().lowest[i] || proposal[i] > bounds.get().highest[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns half the change in the residual's energy that the listed changes make. */
  private float dataChange() {
    int[] at = shared.changedAt;
    float[] change = shared.change;
    float sum = 0;
    for (int k = 0; k < shared.changes; k++) {
      float pull = change[k] * tables.halfEnergy[at[k]] - correlation(at[k]);
      int diagonal = tables.diagonal(at[k]);
      for (int above = k - 1; above >= 0 && at[k] - at[above] <= tables.reach; above--) {
        pull += change[above] * tables.gram[diagonal + at[above] - at[k]];
      }
      sum += change[k] * pull;
    }
    return sum;
  }

  private void accept(int from, int to, float dataChange) {
    for (int k = 0; k < shared.changes; k++) {
      kernel.reflect(this, shared.changedAt[k], shared.change[k]);
    }
    System.arraycopy(proposal, from, level, from, to - from);
    residualEnergy += 2 * dataChange;
  }
}
