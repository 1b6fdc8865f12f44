package org.seisemble.method.dix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.dix.solve.Coupling;
import org.seisemble.engine.dix.solve.LateralFit;
import org.seisemble.engine.dix.solve.LateralProblem;
import org.seisemble.engine.dix.solve.Lattice;
import org.seisemble.engine.dix.solve.PickErrors;
import org.seisemble.engine.dix.solve.SuperDix;
import org.seisemble.engine.dix.solve.Tile;
import org.seisemble.method.dix.DixSolverInputs.DipSource;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;
import org.seisemble.survey.horizon.HorizonTimes;
import org.seisemble.survey.picks.CmpGrid;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.picks.StackDips;

/** What executors do for one tile of a lateral inversion. A piece's panel is its tile. */
final class DixLateralTasks {
  static final String FIT = "fit";

  /**
   * What they share.
   *
   * @param stack the stack whose dips to follow, if any, with its CMPs in order
   * @param members the realizations that have not failed, once that is known
   */
  record Shared(
      DixTasks.Plan plan,
      List<Tile> tiles,
      List<CmpGrid> stack,
      Store store,
      List<Integer> members) {}

  /** A tile's reach in CMPs, its held-back picks, and those of them in their P10-P90 band. */
  record FitFigures(double reach, int heldBack, int inBand) {}

  private DixLateralTasks() {}

  /** Each CMP's own inversion says which of its picks count, and how much. */
  private static LateralProblem problem(DixTasks.Plan plan, Tile tile) {
    Sites sites = plan.source().sites();
    DixTasks.Pool pool = plan.pool(tile.within(sites.inlines(), sites.cdps())).orElseThrow();
    List<SuperDix.Station> stations = new ArrayList<>();
    for (int n = 0; n < pool.sites().length; n++) {
      int node = tile.node(sites.inlines()[pool.sites()[n]], sites.cdps()[pool.sites()[n]]);
      stations.add(new SuperDix.Station(node, pool.inverter().invert(pool.picks().get(n)).used()));
    }
    Lattice lattice = tile.lattice(plan.axis());
    HorizonTimes jumps = plan.jumps();
    double[][] interfaces = new double[lattice.nodes()][];
    Arrays.setAll(interfaces, node -> jumps.at(tile.inline(node), tile.cdp(node)));
    return new LateralProblem(lattice, stations, pool.inverter().prior(), interfaces);
  }

  private static LateralFit storedFit(Shared shared, PieceId id) {
    PieceFile file = shared.store.file(new PieceId(FIT, 0, id.panel()));
    Lattice lattice = shared.tiles.get(id.panel()).lattice(shared.plan.axis());
    return LateralFit.read(lattice, count -> file.rows(0, count));
  }

  static Piece<FitFigures> fit(Shared shared, PieceId id) {
    Tile tile = shared.tiles.get(id.panel());
    DixSolverInputs solver = shared.plan.solver();
    LateralProblem problem = problem(shared.plan, tile);
    Coupling given = Coupling.flat(problem.lattice(), solver.reach() / tile.step());
    if (solver.dips() == DipSource.HORIZONS) {
      tile.fill(given, shared.plan.axis(), new HorizonTimes(solver.horizons())::dips);
    } else if (solver.dips() == DipSource.STACK) {
      tile.fill(given, shared.plan.axis(), new StackDips(shared.stack.get(0))::at);
    }
    LateralFit fit = problem.fit(given, solver.dips() == DipSource.VELOCITIES);
    double[] surprises = problem.surprises(fit);
    float reach = (float) fit.coupling().reach() * tile.step();
    return new Piece<>(
        fit.rows(), new FitFigures(reach, surprises.length, PickErrors.inBand(surprises)));
  }

  static Piece<PickErrors> test(Shared shared, PieceId id) {
    LateralProblem problem = problem(shared.plan, shared.tiles.get(id.panel()));
    return Piece.ofFigures(problem.errors(storedFit(shared, id)));
  }

  /** Random numbers belong to a CMP, so that tiles' realizations nearly agree where they meet. */
  static Piece<Piece.NoFigures> realize(Shared shared, PieceId id) {
    Tile tile = shared.tiles.get(id.panel());
    LateralFit fit = storedFit(shared, id);
    long seed = shared.plan.solver().seed();
    IntFunction<RandomStream> random =
        n -> new RandomStream(seed, id.member(), "dix " + tile.inline(n) + " " + tile.cdp(n));
    SuperDix problem = new SuperDix(problem(shared.plan, tile), fit.model());
    return Piece.ofRows(Lattice.along(problem.realization(fit.coupling(), random), tile.core()));
  }

  static Piece<Piece.NoFigures> spread(Shared shared, PieceId id) {
    int[] core = shared.tiles.get(id.panel()).core();
    IntFunction<PieceId> member =
        m -> new PieceId(FieldStages.MEMBER, shared.members.get(m), id.panel());
    IntFunction<float[][]> rows = m -> shared.store.file(member.apply(m)).rows(0, core.length);
    double interval = shared.plan.axis().step();
    return Piece.ofRows(storedFit(shared, id).spread(core, interval, shared.members.size(), rows));
  }
}
