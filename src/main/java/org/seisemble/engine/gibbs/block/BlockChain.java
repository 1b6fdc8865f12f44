package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.GibbsProblem;

/**
 * A Markov chain on the blocky posterior. Its energy sums each trace's squared residual over twice
 * the noise's variance, the vertical and lateral costs of {@link Prior.Weights}, and the pull to
 * the trend; wells bound their cells.
 *
 * <p>A sweep visits each column with all the {@link Moves}. Growth sweeps come first, and are not
 * samples: they go outward from the wells, and a column leans on the side that faces its well. That
 * drives out the patches at a wrong level which a chain would take very long to leave.
 */
final class BlockChain {
  /** Slides, trades and swaps are each tried once for this many cells; copies, a third as often. */
  private static final int CELLS_A_TRY = 4;

  final Column[] columns;
  private final Tables tables;
  private final ColumnKernel kernel;
  private final ColumnKernel.Surroundings around;
  private final Moves moves;
  private final float[][] trend;
  private final List<Guide> guides;
  private final Texture texture;
  private boolean leftToRight;

  /** What a chain is given beside the problem. The trend is a logarithm. */
  record Setting(
      Prior prior, double noiseShare, Strata strata, float[][] trend, List<Guide> guides) {}

  BlockChain(
      GibbsProblem problem,
      Setting setting,
      float[][] start,
      ColumnKernel kernel,
      RandomStream random) {
    this.kernel = kernel;
    trend = setting.trend;
    guides = setting.guides;
    texture = setting.prior.texture();
    tables = new Tables(problem.levels(), problem.wavelet(), problem.samples());
    Prior.Weights weights = setting.prior.weights();
    moves = new Moves(tables, weights, random);
    Column.Workspace shared = new Column.Workspace(tables, kernel);
    columns = new Column[problem.traces()];
    Arrays.setAll(
        columns,
        j ->
            new Column(shared, problem.data()[j], setting.noiseShare, start[j], problem.wellAt(j)));
    around =
        new ColumnKernel.Surroundings(
            new Links(setting.strata),
            new byte[problem.traces() * problem.samples() + 1],
            tables.costs(k -> k == 0 ? 0 : weights.lateral() * (1 + StrictMath.log(k) / 2)),
            (float) weights.pull());
    around.model()[columns.length * tables.samples] = (byte) tables.count;
    IntStream.range(0, columns.length).forEach(this::publish);
  }

  /** Visits every column once, from the other end than last time. */
  void sweep() {
    leftToRight = !leftToRight;
    for (int k = 0; k < columns.length; k++) {
      int j = leftToRight ? k : columns.length - 1 - k;
      prepare(j, 1, 1);
      mix(j);
    }
  }

  /**
   * Visits the columns outward from some traces.
   *
   * @param lean from 0 to 1, how much of the far side's weight moves to the near side
   * @param hold from 0 to 1, the share of their weight that the lateral links have
   * @param visits how often each column is visited before the next
   */
  void grow(int[] sources, float lean, float hold, int visits) {
    int[] offset = new int[columns.length];
    for (int j = 0; j < offset.length; j++) {
      offset[j] = j - sources[0];
      for (int source : sources) {
        offset[j] = Math.abs(j - source) < Math.abs(offset[j]) ? j - source : offset[j];
      }
    }
    List<Integer> order =
        IntStream.range(0, offset.length)
            .boxed()
            .sorted(Comparator.comparingInt(j -> Math.abs(offset[j])))
            .toList();
    for (int j : order) {
      int side = Integer.signum(offset[j]);
      prepare(j, hold * (1 + side * lean), hold * (1 - side * lean));
      for (int visit = 0; visit < visits; visit++) {
        int[] near = side > 0 ? around.links().left : around.links().right;
        for (int i = 0; side != 0 && i < tables.samples; i += 3 * CELLS_A_TRY) {
          moves.copy(columns[j], near, around.model(), j * tables.samples);
        }
        mix(j);
      }
    }
  }

  /** Scales each layer by the drift at its middle. Like growth, this comes before the samples. */
  void drift(LateralDrift.Field drift) {
    for (int j = 0; j < columns.length; j++) {
      int[] level = columns[j].level;
      for (int from = 0, to = 1; from < level.length; from = to++) {
        while (to < level.length && level[to] == level[from]) {
          to++;
        }
        double factor = StrictMath.exp(drift.at(j, (from + to - 1) / 2.0));
        columns[j].impose(
            from, to, tables.levels.nearest(tables.levels.value(level[from]) * factor));
      }
      publish(j);
    }
  }

  /** Returns the misfit. */
  double misfit() {
    return Math.sqrt(
        Math.max(
            0,
            Arrays.stream(columns)
                .mapToDouble(Column::unexplained)
                .filter(Double::isFinite)
                .average()
                .orElse(0)));
  }

  /** Returns a cell's level; cells are numbered trace * samples + sample. */
  int level(int cell) {
    return around.model()[cell];
  }

  float[][] model() {
    return Arrays.stream(columns).map(Column::values).toArray(float[][]::new);
  }

  private void prepare(int j, float leftWeight, float rightWeight) {
    kernel.fillField(columns[j], around, j * tables.samples, trend[j], leftWeight, rightWeight);
    for (Guide guide : guides) {
      if (guide.trace() == j) {
        addGuide(columns[j].field, guide);
      }
    }
  }

  /** A guide counts as one side's links to its log, faded by its distance. */
  private void addGuide(float[] field, Guide guide) {
    float weight = (float) (Links.REACH * guide.correlation(texture));
    for (int l = 0; l < tables.count; l++) {
      float sum = 0;
      for (int i = 0; i < tables.samples; i++) {
        float value = guide.values()[i];
        sum +=
            Float.isNaN(value)
                ? 0
                : weight * around.costs()[tables.levels.nearest(value) * tables.width + l];
        field[(i + 1) * tables.width + l] += sum;
      }
    }
  }

  private void mix(int j) {
    Column column = columns[j];
    moves.redrawRuns(column, true);
    moves.redrawRuns(column, false);
    moves.lookAround(around.links(), around.model(), j * tables.samples);
    for (int i = 0; i < tables.samples; i += CELLS_A_TRY) {
      moves.slide(column);
      moves.trade(column);
      moves.swap(column);
    }
    publish(j);
  }

  private void publish(int j) {
    for (int i = 0; i < tables.samples; i++) {
      around.model()[j * tables.samples + i] = (byte) columns[j].level[i];
    }
  }
}
