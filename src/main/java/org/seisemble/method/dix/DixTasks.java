package org.seisemble.method.dix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.dix.solve.Bounds;
import org.seisemble.engine.dix.solve.CmpInverter;
import org.seisemble.engine.dix.solve.PickErrors;
import org.seisemble.engine.dix.solve.Posterior;
import org.seisemble.engine.dix.solve.Prior;
import org.seisemble.engine.dix.solve.RmsPicks;
import org.seisemble.engine.dix.solve.Solver;
import org.seisemble.io.picks.Horizon;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.survey.horizon.HorizonTimes;
import org.seisemble.survey.picks.PickSource;

/** Inverts each analysed CMP on its own. A task takes a pool of neighbours, which share a prior. */
final class DixTasks {
  static final int LARGEST_POOL = 1024;

  /** A table of picks is pooled more locally, since it is cheap and may span a whole line. */
  private static final int LARGEST_PICKED_POOL = 256;

  /** What the tasks share. The axis runs to the last pick or the results' end, if that is later. */
  record Plan(PickSource source, Axis axis, DixSolverInputs solver, List<Horizon> found) {
    static Plan of(DixInputs inputs, DixInputs.Picked picks) {
      double step = inputs.time().step();
      int count = Math.max(inputs.time().count(), (int) (picks.source().end() / step) + 1);
      return new Plan(
          picks.source(), new Axis(0, step, count), inputs.solver(), picks.interfaces());
    }

    int pools() {
      int most = source instanceof PickSource.Field ? LARGEST_POOL : LARGEST_PICKED_POOL;
      return (source.sites().count() - 1) / most + 1;
    }

    int firstOf(int pool) {
      return (int) ((long) source.sites().count() * pool / pools());
    }

    /** Returns the horizons at which the velocity may jump. */
    HorizonTimes jumps() {
      return new HorizonTimes(blocky() ? solver.horizons() : List.of());
    }

    private boolean blocky() {
      return solver.formula() == DixSolverInputs.Formula.BLOCKY;
    }

    private List<Horizon> interfaces() {
      boolean given = !solver.interfaces().isEmpty() || !solver.horizons().isEmpty();
      return !blocky() ? List.of() : given ? solver.interfaces() : found;
    }

    private Solver method() {
      boolean none = solver.horizons().isEmpty() && interfaces().isEmpty();
      return switch (solver.formula()) {
        case GAUSS_NEWTON -> Solver.REGULARISED;
        case BLOCKY -> none ? Solver.FIND_INTERFACES : Solver.REGULARISED;
        case CLASSIC -> Solver.CLASSIC;
        case CLASSIC_MONOTONE -> Solver.MONOTONE;
      };
    }

    /** Returns nothing where none of some CMPs has a pick that a layered earth could give. */
    Optional<Pool> pool(int[] some) {
      List<RmsPicks> all = source.read(some);
      HorizonTimes jumps = jumps();
      IntStream.Builder live = IntStream.builder();
      List<RmsPicks> picks = new ArrayList<>();
      for (int n = 0; n < some.length; n++) {
        if (solver.bounds().possible(all.get(n), Bounds.NOISY).length > 0) {
          int inline = source.sites().inlines()[some[n]];
          int cdp = source.sites().cdps()[some[n]];
          var own = interfaces().stream().flatMapToDouble(each -> each.timesAt(inline, cdp));
          var times = DoubleStream.concat(Arrays.stream(jumps.at(inline, cdp)), own);
          picks.add(all.get(n).withInterfaces(times.toArray()));
          live.add(some[n]);
        }
      }
      if (picks.isEmpty()) {
        return Optional.empty();
      }
      Prior prior = solver.search().fit(picks, solver.bounds(), axis.step());
      var inverter = new CmpInverter(axis, solver.bounds(), prior);
      return Optional.of(new Pool(live.build().toArray(), picks, inverter));
    }

    private Optional<Pool> pool(PieceId id) {
      return pool(IntStream.range(firstOf(id.panel()), firstOf(id.panel() + 1)).toArray());
    }
  }

  /** Some CMPs that have picks, and the inverter that is fitted to them. */
  record Pool(int[] sites, List<RmsPicks> picks, CmpInverter inverter) {}

  /**
   * What a pool showed. Its CMPs are counted from its first.
   *
   * @param live those that have a possible pick
   * @param prior its deviation, correlation time and pick error; empty where no CMP is live
   */
  record PoolFigures(
      double[] live,
      double[] prior,
      int picks,
      int inBand,
      int bounded,
      int interpolated,
      List<DixResult.Flagged> flags) {
    double std() {
      return live.length == 0 ? 0 : prior[0];
    }

    double seconds() {
      return live.length == 0 ? 0 : prior[1];
    }

    double pickError() {
      return live.length == 0 ? 0 : prior[2];
    }
  }

  private DixTasks() {}

  static Piece<PoolFigures> invert(Plan plan, PieceId id) {
    Pool pool = plan.pool(id).orElse(null);
    if (pool == null) {
      return Piece.ofFigures(new PoolFigures(new double[0], new double[0], 0, 0, 0, 0, List.of()));
    }
    int first = plan.firstOf(id.panel());
    double[] live = Arrays.stream(pool.sites).mapToDouble(k -> k - first).toArray();
    List<float[]> rows = new ArrayList<>();
    List<DixResult.Flagged> flags = new ArrayList<>();
    int picks = 0;
    int inBand = 0;
    int bounded = 0;
    int curves = 0;
    for (int n = 0; n < live.length; n++) {
      Posterior posterior = plan.method().solve(pool.inverter, pool.picks.get(n));
      rows.addAll(posterior.rows());
      picks += posterior.surprises().length;
      inBand += PickErrors.inBand(posterior.surprises());
      bounded += posterior.bounded() ? 1 : 0;
      curves += posterior.used().interpolated() ? 1 : 0;
      for (Posterior.Flag flag : posterior.flags()) {
        flags.add(
            new DixResult.Flagged((int) live[n], flag.time(), flag.velocity(), flag.weight()));
      }
    }
    Prior prior = pool.inverter.prior();
    double[] chosen = {prior.std(), prior.time(), prior.error()};
    var figures = new PoolFigures(live, chosen, picks, inBand, bounded, curves, flags);
    return new Piece<>(rows.toArray(float[][]::new), figures);
  }

  static Piece<PickErrors> test(Plan plan, PieceId id) {
    var errors = plan.pool(id).map(pool -> pool.inverter.errors(pool.picks));
    return Piece.ofFigures(errors.orElse(new PickErrors(0, 0, 0)));
  }
}
