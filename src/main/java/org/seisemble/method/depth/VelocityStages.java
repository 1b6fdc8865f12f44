package org.seisemble.method.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.engine.depth.LongStatics;
import org.seisemble.engine.depth.NodeLattice;
import org.seisemble.engine.depth.NodeModel;
import org.seisemble.engine.depth.PickSettings;
import org.seisemble.engine.depth.StationRefinement;
import org.seisemble.engine.depth.VelocityPrior;
import org.seisemble.engine.moveout.FineGather;
import org.seisemble.engine.moveout.LayeredEarth;
import org.seisemble.engine.statics.solve.CmpBlocks;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.method.statics.StaticsInputs;
import org.seisemble.method.statics.StaticsStages;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.stats.Quantiles;
import org.seisemble.survey.Notes;
import org.seisemble.survey.depth.NodeBins;
import org.seisemble.survey.depth.SurveyFrame;
import org.seisemble.survey.gather.CleanGathers;
import org.seisemble.survey.gather.FlatGathers;
import org.seisemble.survey.gather.SortedStations;
import org.seisemble.survey.gather.StoredBlocks;
import org.seisemble.survey.picks.Sites;

/**
 * The stages that find the velocities and statics: a first earth at each node, on land the
 * annealing of statics, and then rounds of picking and solving until both settle.
 */
final class VelocityStages {
  private static final int FEWEST_ROUNDS = 2;
  private static final int MOST_ROUNDS = 12;

  /** The share of the nodes, and of the stations, that must settle. */
  private static final double MOST = 0.8;

  private static final int FITTED_ROUNDS = 3;

  /**
   * The changes of a round at which they have settled: of a deep depth, unless half of a pick's
   * noise is more, and in periods.
   */
  private static final double SETTLED_DEPTH = 0.0015;

  private static final double SETTLED_STATICS = 0.02;

  /**
   * The most CMPs that a node takes for its first earth, and in a round where there are no statics.
   */
  private static final int FIRST_CMPS = 2;

  private static final int FIRST_LAND_CMPS = 12;
  private static final int ROUND_CMPS = 24;

  /** With statics unknown, the first earth is a median over this many nodes on each side. */
  private static final int BLURRED_REACH = 4;

  private static final int CHAINS = 2;

  /**
   * What they settled on.
   *
   * @param picking what picks gathers under the last model
   * @param solving what solves the last round's picks
   * @param solutions its tiles'
   */
  record Settled(
      PickTasks picking,
      SolveTasks solving,
      List<SolveTasks.Solution> solutions,
      Optional<Refit> stations,
      List<DepthResult.Round> rounds,
      boolean settled) {}

  /** The stations' last fit, and the lags that it was made to. */
  record Refit(StationRefinement fit, LagTasks lags) {}

  /** The traces' stations, with their CMPs' numbers, in runs of CMPs. */
  record CmpRuns(SortedStations stations, Sites sites) {
    private static final int RUN = 1024;

    private int[] cmps(int run) {
      return IntStream.range(run * RUN, Math.min(sites.count(), (run + 1) * RUN)).toArray();
    }

    LongStatics.Block read(Integer run) {
      Sites own = sites.only(cmps(run));
      return new LongStatics.Block(stations.of(cmps(run)), own.inlines(), own.cdps());
    }

    CmpBlocks<LongStatics.Block> blocks(Cluster cluster) {
      int[] sizes =
          IntStream.rangeClosed(0, (sites.count() - 1) / RUN)
              .map(run -> stations.traces(cmps(run)))
              .toArray();
      return StoredBlocks.of(cluster, "Placing stations", this, sizes, CmpRuns::read);
    }
  }

  private final GatherInputs survey;
  private final RunResources resources;
  private final NodeLattice lattice;
  private final long seed;
  private final Optional<LongStatics> smooth;
  private CleanGathers gathers;
  private SurveyFrame frame;

  private VelocityStages(DepthInputs inputs, RunResources resources) {
    this.resources = resources;
    survey = inputs.survey();
    lattice = survey.lattice();
    seed = inputs.ensemble().seed();
    gathers = survey.gathers();
    frame = inputs.frame();
    smooth =
        survey
            .land()
            .map(land -> new CmpRuns(land.sorted(), survey.sites()).blocks(resources.cluster()))
            .map(blocks -> LongStatics.of(lattice, blocks));
  }

  static Settled run(DepthInputs inputs, RunResources resources) {
    return new VelocityStages(inputs, resources).run();
  }

  private Settled run() {
    if (survey.land().isPresent()) {
      anneal("statics1", start("rough", true), survey.land().get());
      anneal("statics2", start("second", false), survey.land().get());
    }
    return settle(start("start", false));
  }

  private NodeModel start(String kind, boolean blurred) {
    NodeBins bins =
        NodeBins.of(
            lattice, survey.sites(), survey.land().isPresent() ? FIRST_LAND_CMPS : FIRST_CMPS);
    List<StartTasks.Start> starts =
        resources
            .runner()
            .runAll(
                "First velocities",
                new StartTasks(gathers, frame, survey.picking(), bins, blurred, seed),
                bins.pieces(kind),
                StartTasks.Starts.class,
                StartTasks::run)
            .stream()
            .flatMap(task -> task.nodes().stream())
            .toList();
    int fold = starts.stream().mapToInt(StartTasks.Start::fold).max().orElseThrow();
    IntPredicate known = node -> 2 * starts.get(node).fold() > fold;
    if (fold == 0) {
      throw new InputException(
          gathers.gathers().source().file().location().name(),
          "no CMP has " + FineGather.FEWEST + " live traces",
          "Check for dead traces, or gather more with bins.size");
    }
    NodeModel model =
        new NodeModel(
            lattice,
            starts.stream().map(StartTasks.Start::velocities).toArray(float[][]::new),
            starts.stream().map(StartTasks.Start::etas).toArray(float[][]::new));
    if (frame.layers().water()) {
      frame = frame.withSeabed(model.filled(node -> starts.get(node).seabed(), known));
    }
    return model.median(blurred ? BLURRED_REACH : 2, known, frame.usualBases());
  }

  /**
   * Finds the statics anew under a model's stacking velocities. Their long part mostly makes up for
   * that model's errors, and a later scan would confirm them, so it is dropped.
   */
  private void anneal(String step, NodeModel model, GatherInputs.Land land) {
    SurveyFrame.Bases bases = frame.new Bases();
    Sites some =
        survey
            .sites()
            .only(
                Arrays.stream(NodeBins.of(lattice, survey.sites(), 1).cmps())
                    .flatMapToInt(Arrays::stream)
                    .sorted()
                    .toArray());
    List<VelocityFunction> picks =
        IntStream.range(0, some.count())
            .mapToObj(
                n -> {
                  LayeredEarth earth =
                      model.at(
                          some.inlines()[n],
                          some.cdps()[n],
                          bases.at(some.inlines()[n], some.cdps()[n]));
                  double[] velocities =
                      Arrays.stream(earth.bases())
                          .map(time -> earth.stacking(time, 2 * lattice.along()))
                          .toArray();
                  return new VelocityFunction(
                      some.inlines()[n],
                      some.cdps()[n],
                      earth.bases(),
                      velocities,
                      Arrays.stream(velocities).map(any -> 1).toArray());
                })
            .toList();
    var settings = StaticsInputs.Settings.usual(land.mostShift(), CHAINS, seed);
    var inputs =
        StaticsInputs.of(
            FlatGathers.of(survey.gathers(), land.sorted(), picks, survey.picking().stretch()),
            land.stations(),
            settings,
            new Notes());
    gathers =
        gathers.with(
            new CleanGathers.StationEdits(
                land.sorted(),
                smooth
                    .orElseThrow()
                    .replaced(
                        StaticsStages.search(inputs, resources.step(step)).statics(),
                        new double[smooth.orElseThrow().knots().count()]),
                new boolean[land.sorted().stations()]));
  }

  private Settled settle(NodeModel start) {
    MemberRunner runner = resources.runner();

    PickSettings settings =
        smooth.isPresent() ? survey.picking().withoutReversals() : survey.picking();
    NodeBins bins =
        NodeBins.of(lattice, survey.sites(), smooth.isPresent() ? Integer.MAX_VALUE : ROUND_CMPS);
    VelocityPrior prior =
        VelocityPrior.of(
            frame.layers(), start, settings.anisotropic(), smooth.isPresent(), settings.period());
    List<DepthResult.Round> rounds = new ArrayList<>();
    NodeModel model = start;
    double[] last = new double[lattice.count()];
    for (int round = 1; ; round++) {
      double[] applied =
          smooth
              .map(statics -> statics.fit(gathers.stations().orElseThrow().statics()))
              .orElse(new double[0]);
      List<PieceId> pieces = bins.pieces("picks" + round);
      runner.runAll(
          "Picking, round " + round,
          new PickTasks(gathers, frame, settings, bins, model, prior, smooth, applied),
          pieces,
          Piece.NoFigures.class,
          PickTasks::run);
      var solving =
          new SolveTasks(resources.store(), pieces.get(0), bins.run(), lattice, prior, seed);
      if (round <= FITTED_ROUNDS) {
        prior =
            prior.with(
                runner
                    .runAll(
                        "Fitting the prior",
                        solving,
                        List.of(new PieceId("prior" + round, 0, 0)),
                        SolveTasks.Deviations.class,
                        (shared, id) -> shared.fit())
                    .get(0)
                    .ofTerms());
        solving =
            new SolveTasks(resources.store(), pieces.get(0), bins.run(), lattice, prior, seed);
      }
      String kind = "solution" + round;
      var solutions =
          runner.runAll(
              "Solving",
              solving,
              IntStream.range(0, lattice.tiles().size())
                  .mapToObj(tile -> new PieceId(kind, 0, tile))
                  .toList(),
              SolveTasks.Solution.class,
              SolveTasks::solve);
      NodeModel next = joined(solutions);
      double[] step = next.step(model, frame.usualBases());
      // Faint picks overshoot, so a step that turns back is halved.
      boolean halved = Traces.dot(step, last) < 0;
      last = step;
      double[] before =
          gathers.stations().map(CleanGathers.StationEdits::statics).orElse(new double[1]);
      Optional<Refit> stations =
          smooth.map(
              statics -> {
                double[] knots =
                    LongStatics.joined(
                        lattice, t -> solutions.get(t).knots(), t -> solutions.get(t).statics());
                return refine(
                    statics,
                    bins,
                    pieces.get(0).kind(),
                    Traces.plus(knots, halved ? 0.5 : 0, Traces.minus(applied, knots)));
              });
      double[] after = gathers.stations().map(CleanGathers.StationEdits::statics).orElse(before);
      var done =
          new DepthResult.Round(
              Quantiles.ofSizes(step, MOST), Quantiles.ofSizes(Traces.minus(after, before), MOST));
      rounds.add(done);
      model = halved ? model.towards(next) : next;
      boolean settled =
          done.depthChange()
                  < Math.max(SETTLED_DEPTH, solutions.get(solutions.size() / 2).noise() / 2)
              && done.staticsChange() < SETTLED_STATICS * settings.period();
      if (round == MOST_ROUNDS || (settled && round >= FEWEST_ROUNDS)) {
        return new Settled(
            new PickTasks(gathers, frame, settings, bins, model, prior, smooth, applied),
            solving,
            solutions,
            stations,
            rounds,
            settled);
      }
    }
  }

  private NodeModel joined(List<SolveTasks.Solution> solutions) {
    NodeModel model =
        new NodeModel(lattice, new float[lattice.count()][], new float[lattice.count()][]);
    List<NodeLattice.Tile> tiles = lattice.tiles();
    for (int t = 0; t < tiles.size(); t++) {
      int[] core = tiles.get(t).core();
      for (int n = 0; n < core.length; n++) {
        model.velocities()[core[n]] = solutions.get(t).layers()[n];
        model.etas()[core[n]] = solutions.get(t).layers()[core.length + n];
      }
    }
    return model;
  }

  /** Refits the stations to the traces' lags, and gives them some long statics. */
  private Refit refine(LongStatics statics, NodeBins bins, String picks, double[] knots) {
    CleanGathers.StationEdits edits = gathers.stations().orElseThrow();
    var lags =
        new LagTasks(resources.store(), picks, bins, frame.layers().layers(), edits.sorted());
    StationRefinement refined =
        StationRefinement.of(
            lags.blocks(resources.cluster()),
            edits.statics(),
            edits.reversed(),
            survey.picking().period(),
            survey.picking().reversals());
    gathers =
        gathers.with(
            new CleanGathers.StationEdits(
                edits.sorted(), statics.replaced(refined.statics(), knots), refined.reversed()));
    return new Refit(refined, lags);
  }
}
