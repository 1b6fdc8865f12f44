package org.seisemble.method.depth;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.depth.DeltaPrior;
import org.seisemble.engine.depth.LongStatics;
import org.seisemble.engine.depth.NodeLattice;
import org.seisemble.engine.depth.PickPool;
import org.seisemble.engine.depth.StationRefinement;
import org.seisemble.engine.statics.solve.LagSample;
import org.seisemble.engine.statics.solve.Lags;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.method.statics.StaticsStages;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.Cost;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.depth.DepthField;
import org.seisemble.survey.depth.StoredNodes;
import org.seisemble.survey.gather.Gathers;

/** The stages of a depth job: the velocities and statics, the members, the wells, and the stack. */
public final class DepthStages {
  public static final List<Class<?>> RECORDS =
      Stream.<List<Class<?>>>of(
              StaticsStages.RECORDS,
              HorizonStages.RECORDS,
              List.of(
                  StartTasks.class,
                  StackTasks.class,
                  Budgeting.class,
                  Budgets.class,
                  WellTasks.class,
                  WellTasks.Tied.class,
                  StaticsDraws.class,
                  VelocityStages.CmpRuns.class,
                  DepthField.class,
                  NodeLattice.Tile.class))
          .flatMap(List::stream)
          .toList();

  /** For one sample of a trace in one round, where there are multiples to subtract. */
  private static final double SECONDS_A_SAMPLE = 2.5e-7;

  private static final int USUAL_PASSES = 4;
  private static final int LAND_PASSES = 8;
  private static final double SECONDS_A_NODE = 0.15;

  record Budgeting(SolveTasks solving, DeltaPrior delta) {}

  record Budgets(List<DepthResult.Budget> all) {}

  /** What draws a block of members' statics: each has its long ones, and an error of the rest. */
  record StaticsDraws(
      VelocityStages.Refit stations,
      Optional<LagSample> sample,
      LongStatics smooth,
      long seed,
      double[] mean,
      float[][] knots) {
    double[] squares(Integer block) {
      StationRefinement fit = stations.fit();
      List<Lags> lags =
          sample
              .map(some -> some.blocks(stations.lags().stations().of()))
              .orElseGet(() -> fit.lags(stations.lags().here()).list());
      double[] squares = new double[fit.statics().length];
      for (int m = block * StoredNodes.BLOCK;
          m < Math.min(knots.length, (block + 1) * StoredNodes.BLOCK);
          m++) {
        double[] error =
            smooth.replaced(
                fit.drawError(lags, new RandomStream(seed, m, "short statics")),
                Traces.minus(Traces.widen(knots[m]), mean));
        squares = Traces.plus(squares, 1.0 / knots.length, Traces.times(error, error));
      }
      return squares;
    }
  }

  private DepthStages() {}

  public static Cost cost(DepthInputs inputs) {
    Gathers gathers = inputs.survey().gathers().gathers();
    NodeLattice lattice = inputs.survey().lattice();
    int members = inputs.ensemble().members();
    int passes = inputs.survey().land().isPresent() ? LAND_PASSES : USUAL_PASSES;
    long traceBytes = TraceHeader.BYTES + 4L * inputs.time().count();
    long layers = inputs.frame().layers().layers();
    long picks = (long) PickPool.size((int) layers) * lattice.tiles().get(0).nodes().length;
    return new Cost(
        (long) passes * (gathers.cmps() / StackTasks.RUN + lattice.tiles().size() + 1),
        SECONDS_A_SAMPLE * passes * gathers.size() * gathers.window().count()
            + SECONDS_A_NODE * lattice.count() * (1 + members / 200.0),
        100 * traceBytes * gathers.mostFold() + 32 * picks * picks,
        traceBytes * gathers.cmps() * (14 + (inputs.ensemble().kept() ? members : 0))
            + 4 * layers * lattice.count() * (members + 2 * layers * passes));
  }

  /** Runs the stages, which write to the store and nowhere else. */
  public static DepthResult run(DepthInputs inputs, RunResources resources) {
    VelocityStages.Settled settled = VelocityStages.run(inputs, resources);
    PickTasks picking = settled.picking();
    DepthInputs.Ensemble ensemble = inputs.ensemble();
    NodeLattice lattice = picking.frame().lattice();
    List<NodeLattice.Tile> tiles = lattice.tiles();
    StoredNodes nodes = new StoredNodes(resources.store(), lattice, ensemble.members());
    List<PieceId> blocks =
        IntStream.range(0, nodes.blocks() * tiles.size())
            .mapToObj(n -> StoredNodes.piece(n / tiles.size(), n % tiles.size()))
            .toList();
    var drawn =
        resources
            .runner()
            .runAll(
                "Realizations",
                settled.solving(),
                blocks,
                SolveTasks.DrawnStatics.class,
                SolveTasks::realize);
    StackTasks stacking = new StackTasks(picking);
    var runs =
        resources
            .runner()
            .runAll("Stacking", stacking, stacking.pieces(), StackTasks.Run.class, StackTasks::run);
    DeltaPrior delta =
        DeltaPrior.of(picking.prior(), ensemble.deltaMean(), ensemble.deltaDeviation());
    List<WellTasks.Tied> tied =
        resources
            .cluster()
            .run(
                "Wells",
                new WellTasks(picking.frame(), nodes, delta, inputs.wells(), ensemble.seed()),
                IntStream.range(WellTasks.ALL, inputs.wells().size()).boxed().toList(),
                WellTasks::tie);
    var budgets =
        resources
            .cluster()
            .run(
                "Sources of error",
                new Budgeting(settled.solving(), delta),
                List.of(tiles.get(tiles.size() / 2)),
                (shared, tile) -> new Budgets(shared.solving.budgets(tile, shared.delta)));
    List<SolveTasks.Solution> solutions = settled.solutions();
    DepthField field =
        new DepthField(picking.frame(), nodes, tied.get(0).calibration().orElseThrow());
    return new DepthResult(
        field,
        picking.model(),
        picking.gathers(),
        picking.settings(),
        new DepthResult.Fit(
            settled.rounds(),
            settled.settled(),
            Traces.rms(solutions.stream().mapToDouble(SolveTasks.Solution::misfit).toArray()),
            Traces.rms(solutions.stream().mapToDouble(SolveTasks.Solution::noise).toArray())),
        runs.stream().flatMap(run -> run.cmps().stream()).toList(),
        new DepthResult.Stacks(stacking.pieces().stream().map(resources.store()::file).toList()),
        settled.stations().map(stations -> deviations(settled, stations, drawn, nodes, resources)),
        budgets.get(0).all,
        tied.stream().flatMap(each -> each.blind().stream()).toList(),
        HorizonStages.run(inputs.horizons(), field, resources));
  }

  private static double[] deviations(
      VelocityStages.Settled settled,
      VelocityStages.Refit stations,
      List<SolveTasks.DrawnStatics> drawn,
      StoredNodes nodes,
      RunResources resources) {
    List<SolveTasks.Solution> tiles = settled.solutions();
    IntFunction<double[]> knots = t -> tiles.get(t).knots();
    float[][] members =
        IntStream.range(0, nodes.members())
            .mapToObj(
                m ->
                    Traces.narrow(
                        LongStatics.joined(
                            nodes.lattice(),
                            knots,
                            t ->
                                Traces.widen(
                                    drawn.get(m / StoredNodes.BLOCK * tiles.size() + t)
                                        .members()[m % StoredNodes.BLOCK]))))
            .toArray(float[][]::new);
    var draws =
        new StaticsDraws(
            stations,
            LagSample.forDraws(
                stations.fit().lags(stations.lags().blocks(resources.cluster())),
                stations.fit().statics().length),
            settled.picking().smooth().orElseThrow(),
            settled.solving().seed(),
            LongStatics.joined(nodes.lattice(), knots, t -> tiles.get(t).statics()),
            members);
    return Arrays.stream(
            resources
                .cluster()
                .run(
                    "Statics' errors",
                    draws,
                    IntStream.range(0, nodes.blocks()).boxed().toList(),
                    StaticsDraws::squares)
                .stream()
                .reduce((sum, part) -> Traces.plus(sum, 1, part))
                .orElseThrow())
        .map(Math::sqrt)
        .toArray();
  }
}
