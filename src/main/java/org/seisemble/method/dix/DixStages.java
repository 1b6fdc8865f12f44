package org.seisemble.method.dix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.engine.dix.solve.CmpProfile;
import org.seisemble.engine.dix.solve.PickErrors;
import org.seisemble.engine.dix.solve.Tile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.text.Plausible;
import org.seisemble.method.dix.DixLateralTasks.FitFigures;
import org.seisemble.method.dix.DixResult.Flagged;
import org.seisemble.method.dix.DixResult.HeldBack;
import org.seisemble.method.dix.DixResult.Lateral;
import org.seisemble.method.dix.DixSolverInputs.DipSource;
import org.seisemble.method.dix.DixTasks.Plan;
import org.seisemble.method.dix.DixTasks.PoolFigures;
import org.seisemble.method.velan.VelanResult;
import org.seisemble.method.velan.VelanStages;
import org.seisemble.spark.Cost;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.horizon.HorizonDepths;
import org.seisemble.survey.picks.CmpGrid;
import org.seisemble.survey.picks.IntervalField;
import org.seisemble.survey.picks.IntervalField.Nodes;
import org.seisemble.survey.picks.Sites;

/** The stages of a Dix inversion: any picking, each CMP alone, any coupling, and the horizons. */
public final class DixStages {
  public static final List<Class<?>> RECORDS =
      Stream.<List<Class<?>>>of(
              VelanStages.RECORDS,
              List.of(DixLateralTasks.Shared.class, HorizonDepths.class),
              List.of(DixTables.Fields.class, DixTables.File.class))
          .flatMap(List::stream)
          .toList();

  private static final String TESTING = "Held-back picks";
  private static final double SECONDS_A_SAMPLE = 1e-7;

  /** A realization costs about as much as inverting each of its CMPs this many times. */
  private static final int LATERAL_COST = 8;

  /** Where coupling holds back fewer picks than this, each CMP's own test serves. */
  private static final int FEWEST_COUPLED = 15;

  /** Measuring the errors repeats a pool's work, so one pool in this many is measured. */
  private static final int TESTED_EVERY = 8;

  /** A pick is predicted mostly from its two neighbours, so three in a row make one test. */
  private static final double PICKS_A_TEST = 3;

  private DixStages() {}

  public static Cost cost(DixInputs inputs) {
    DixSolverInputs solver = inputs.solver();
    double members = solver.lateral() ? solver.members() : 0;
    if (inputs.gathers().isPresent()) {
      Cost scans = VelanStages.cost(inputs.gathers().get());
      double seconds =
          scans.engineSeconds() + 0.005 * members * inputs.gathers().get().gathers().cmps();
      long disk = (long) ((6 + members / 2) * scans.diskBytes());
      return new Cost(scans.tasks(), seconds, scans.taskBytes(), disk);
    }
    DixInputs.Picked picks = inputs.picks().orElseThrow();
    Plan plan = Plan.of(inputs, picks);
    Sites sites = picks.source().sites();
    List<Tile> tiles = solver.lateral() ? Tile.over(sites.inlines(), sites.cdps()) : List.of();
    long coupled = tiles.stream().mapToLong(tile -> tile.lattice(plan.axis()).nodes()).sum();
    long bytes = 4L * plan.axis().count();
    long traces = (long) picks.grid().sites().count() * (DixTables.names(inputs).size() - 1);
    long stored = CmpProfile.ROWS * (long) sites.count() + coupled * solver.members();
    double inversions = 2 * sites.count() + LATERAL_COST * coupled * (members + 25);
    return new Cost(
        plan.pools() + (long) tiles.size() * solver.members(),
        SECONDS_A_SAMPLE * plan.axis().count() * inversions,
        8 * bytes * DixTasks.LARGEST_POOL,
        bytes * stored + (bytes + TraceHeader.BYTES) * traces);
  }

  /** Runs them. Only the picking of gathers writes result files. */
  public static DixResult run(DixInputs inputs, RunResources resources) {
    Optional<VelanResult> velan = inputs.gathers().map(each -> VelanStages.run(each, resources));
    DixInputs.Picked picks = inputs.picks().or(() -> velan.map(DixInputs.Picked::of)).orElseThrow();
    DixSolverInputs solver = inputs.solver();
    Plan plan = Plan.of(inputs, picks);
    List<PieceId> ids = pieces("column", 0, plan.pools());
    var pools =
        resources.runner().runAll("Inverting", plan, ids, PoolFigures.class, DixTasks::invert);
    List<Sites> live = new ArrayList<>();
    List<Flagged> flags = new ArrayList<>();
    for (PoolFigures pool : pools) {
      int first = plan.firstOf(live.size());
      int[] own = Arrays.stream(pool.live()).mapToInt(n -> first + (int) n).toArray();
      live.add(picks.source().sites().only(own));
      for (Flagged flag : pool.flags()) {
        flags.add(new Flagged(first + flag.site(), flag.time(), flag.velocity(), flag.weight()));
      }
    }
    var nodes = Nodes.of(ids.get(0), live);
    if (nodes.sites().count() == 0) {
      throw new InputException(
          inputs.file().name(),
          "no pick lies within dix.velocity",
          "Check the bounds and the picks' unit");
    }
    var fit =
        new DixResult.Fit(
            nodes.sites().count(),
            sum(pools, PoolFigures::picks),
            sum(pools, PoolFigures::bounded),
            sum(pools, PoolFigures::interpolated),
            median(pools, PoolFigures::std),
            median(pools, PoolFigures::seconds),
            median(pools, PoolFigures::pickError),
            flags);
    Optional<Lateral> lateral =
        solver.lateral()
            ? Optional.of(couple(plan, nodes, picks.grid(), resources))
            : Optional.empty();
    HeldBack held =
        lateral
            .map(Lateral::heldBack)
            .filter(own -> own.picks() >= FEWEST_COUPLED)
            .orElseGet(() -> testAlone(plan, fit, sum(pools, PoolFigures::inBand), resources));
    var settings = new CmpProfile.Settings(plan.axis(), solver.bounds(), solver.sharedError());
    Nodes stored = lateral.map(Lateral::nodes).orElse(nodes);
    var field = new IntervalField(stored, resources.store(), solver.smoothing(), settings);
    var horizons = resources.cluster().run("Horizons", field, solver.horizons(), HorizonDepths::of);
    return new DixResult(picks, field, horizons, fit, lateral, held, velan);
  }

  private static HeldBack testAlone(Plan plan, DixResult.Fit fit, long inBand, RunResources on) {
    List<PieceId> ids = new ArrayList<>(pieces("test", 0, fit.curve() ? 0 : plan.pools()));
    ids.removeIf(id -> id.panel() % TESTED_EVERY != 0);
    var errors = on.runner().runAll(TESTING, plan, ids, PickErrors.class, DixTasks::test);
    return new HeldBack(fit.picks(), fit.picks() / PICKS_A_TEST, inBand, PickErrors.total(errors));
  }

  /** Super Dix: a fit for each tile, its test, its realizations, and their spread. */
  private static Lateral couple(Plan plan, Nodes live, CmpGrid grid, RunResources resources) {
    MemberRunner runner = resources.runner();
    int members = plan.solver().members();
    List<Tile> tiles = Tile.over(live.sites().inlines(), live.sites().cdps());
    boolean followed = plan.solver().dips() == DipSource.STACK;
    List<CmpGrid> stack = followed ? List.of(grid.ordered()) : List.of();
    var shared = new DixLateralTasks.Shared(plan, tiles, stack, resources.store(), List.of());
    List<PieceId> ids = pieces(DixLateralTasks.FIT, 0, tiles.size());
    var fits =
        runner.runAll("Coupling the CMPs", shared, ids, FitFigures.class, DixLateralTasks::fit);
    ids = pieces("coupled-test", 0, tiles.size());
    var errors = runner.runAll(TESTING, shared, ids, PickErrors.class, DixLateralTasks::test);
    long count = sum(fits, FitFigures::heldBack);
    var held = new HeldBack(count, count, sum(fits, FitFigures::inBand), PickErrors.total(errors));

    ids = new ArrayList<>();
    for (int member = 0; member < members; member++) {
      ids.addAll(pieces(FieldStages.MEMBER, member, tiles.size()));
    }
    runner.run("Realizations", shared, ids, Piece.NoFigures.class, DixLateralTasks::realize);
    List<Integer> survivors = runner.survivors(members);
    shared = new DixLateralTasks.Shared(plan, tiles, stack, resources.store(), survivors);
    ids = pieces("spread", members, tiles.size());
    runner.runAll("Statistics", shared, ids, Piece.NoFigures.class, DixLateralTasks::spread);
    var nodes = Nodes.of(ids.get(0), tiles.stream().map(Sites::ofCore).toList());
    return new Lateral(nodes, survivors, median(fits, FitFigures::reach), held);
  }

  private static List<PieceId> pieces(String kind, int member, int panels) {
    return IntStream.range(0, panels).mapToObj(panel -> new PieceId(kind, member, panel)).toList();
  }

  private static <F> long sum(List<F> figures, ToLongFunction<F> count) {
    return figures.stream().mapToLong(count).sum();
  }

  private static <F> double median(List<F> figures, ToDoubleFunction<F> value) {
    return Plausible.typical(figures.stream().mapToDouble(value).toArray());
  }
}
