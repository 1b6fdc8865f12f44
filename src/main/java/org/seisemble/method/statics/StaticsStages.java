package org.seisemble.method.statics;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.engine.statics.solve.Chain;
import org.seisemble.engine.statics.solve.Correction;
import org.seisemble.engine.statics.solve.HeldBack;
import org.seisemble.engine.statics.solve.LagSample;
import org.seisemble.engine.statics.solve.PanelJoin;
import org.seisemble.engine.statics.solve.PanelSolver;
import org.seisemble.engine.statics.solve.Panels;
import org.seisemble.engine.statics.solve.PhaseFit;
import org.seisemble.engine.statics.solve.Solver;
import org.seisemble.engine.statics.solve.StationPosterior;
import org.seisemble.io.Location;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.Cost;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.Store;
import org.seisemble.spark.Task;
import org.seisemble.survey.gather.StoredBlocks;

/**
 * The stages of a statics run: chains, their combination, the join of panels, held-back traces,
 * phases, the posterior and the stacks. What depends on all chains is stored under their number, so
 * that more members start it anew.
 */
public final class StaticsStages {
  /** The records that the stages share. */
  public static final List<Class<?>> RECORDS =
      Stream.concat(
              StoredBlocks.RECORDS.stream(),
              Stream.of(
                  StaticsTasks.class, StaticsTasks.Draws.class, StationPosterior.Window.class))
          .toList();

  private static final String ANSWER = "answer";

  /** For one byte of the tables. */
  private static final double SECONDS_A_SAMPLE = 1e-10;

  /** Beyond this, storing the tables costs more than working them out again for each chain. */
  private static final long MOST_STORED_BYTES = 2_000_000_000L;

  /** Moveout stretches a static, so raw data take this many more passes with it applied first. */
  private static final int FURTHER_PASSES = 2;

  private static final int PHASE_PASSES = 4;
  private static final int MOST_CHECKED_PANELS = 4;

  private final StaticsInputs inputs;
  private final Cluster cluster;
  private final MemberRunner runner;
  private final Store store;
  private final Panels panels;
  private final int members;
  private final StaticsTasks start;

  private StaticsStages(StaticsInputs inputs, RunResources resources) {
    this.inputs = inputs;
    cluster = resources.cluster();
    runner = resources.runner();
    store = resources.store();
    panels = inputs.panels();
    members = inputs.settings().chains();
    start = after(Correction.none(inputs.stations().count()));
  }

  /** Estimates the cost of a run. */
  public static Cost cost(StaticsInputs inputs) {
    var tables = inputs.panels().bytes(inputs.search()).summaryStatistics();
    int members = inputs.settings().chains();
    SegyFile file = inputs.gathers().source().file();
    double secondsAByte =
        SECONDS_A_SAMPLE * inputs.cut().count() + (members + 1) * inputs.solver().secondsAByte();
    return new Cost(
        (members + 3L) * tables.getCount(),
        tables.getSum() * secondsAByte,
        3 * tables.getMax(),
        (file.traces() + 3L * inputs.gathers().cmps()) * (TraceHeader.BYTES + 4L * file.samples()));
  }

  /** Runs the stages, which write to the store and nowhere else. */
  public static StaticsResult run(StaticsInputs inputs, RunResources resources) {
    return new StaticsStages(inputs, resources).run();
  }

  /** Runs only the search, and returns the statics that give the most power. */
  public static Correction search(StaticsInputs inputs, RunResources resources) {
    StaticsStages stages = new StaticsStages(inputs, resources);
    return stages.join(ANSWER, stages.search().answers).correction(inputs.step());
  }

  private PanelJoin join(String kind, List<PanelSolver.Answer> answers) {
    return PanelJoin.of(
        cores(kind, 0, 1).blocks(cluster, "Joining panels"), inputs.search(), answers);
  }

  private StaticsTasks.Cores cores(String kind, int targets, int weights) {
    return new StaticsTasks.Cores(
        inputs.flat().spread(), panels, store, pieces(kind, members), targets, weights);
  }

  /** Each panel's combined answer, and the first panel's chains. */
  private record Search(List<PanelSolver.Answer> answers, List<Chain.History> histories) {}

  private Search search() {
    List<PieceId> tables = pieces(StaticsTasks.TABLES, 0);
    boolean stored = panels.bytes(inputs.search()).sum() <= MOST_STORED_BYTES;
    if (stored) {
      List<PieceId> needed =
          tables.stream()
              .filter(id -> !file(new PieceId(ANSWER, members, id.panel())).exists())
              .toList();
      runner.runAll("Tables", start, needed, Piece.NoFigures.class, StaticsTasks::tabulate);
    }
    // The conventional solver has no random numbers, so its chains would all be the same.
    int chains = inputs.solver().kind() == Solver.Kind.CROSS_CORRELATION ? 1 : members;
    List<PieceId> all =
        IntStream.range(0, chains)
            .boxed()
            .flatMap(m -> pieces(StaticsTasks.CHAIN, m).stream())
            .toList();
    var histories = runner.run("Chains", start, all, Chain.History.class, StaticsTasks::chain);
    List<Integer> survivors = runner.survivors(chains);
    var ended = new StaticsTasks(inputs, store, start.correction(), survivors);
    var combined = answers("Combining chains", ANSWER, ended, StaticsTasks::combine);
    if (stored) {
      tables.stream().map(this::file).filter(Location::exists).forEach(Location::delete);
    }
    return new Search(
        combined,
        survivors.stream().map(m -> histories.get(m * panels.count()).orElseThrow()).toList());
  }

  private StaticsResult run() {
    Search search = search();
    List<PanelSolver.Answer> combined = search.answers;
    List<PanelSolver.Answer> last = combined;
    String kind = ANSWER;
    PanelJoin join = join(kind, last);
    boolean raw = !inputs.flat().picks().isEmpty() && inputs.solver().refines();
    for (int pass = 2; raw && pass < 2 + FURTHER_PASSES; pass++) {
      StaticsTasks next = after(join.correction(inputs.step()));
      kind = "pass" + pass;
      last = answers("Pass " + pass, kind, next, StaticsTasks::refine);
      join = join(kind, last);
    }
    HeldBack held =
        HeldBack.pooled(
            check("Held-back traces", "held-back", HeldBack.class, StaticsTasks::holdBack));
    var plain =
        check(
            "Held-back traces, unshifted",
            "unshifted",
            HeldBack.Unshifted.class,
            StaticsTasks::unshifted);
    Correction correction = withPhases(join.correction(inputs.step()));
    var windows =
        cluster.run(
            "Counting stations' traces",
            start,
            IntStream.range(0, panels.count()).boxed().toList(),
            StaticsTasks::window);
    var posterior =
        new StaticsResult.Posterior(
            correction,
            StationPosterior.of(inputs.stations().count(), windows, combined, last),
            draw(cores(kind, 0, 1), join),
            inputs.settings().draws(),
            inputs.step());
    List<PieceId> stacks = pieces("stack", members);
    var roots =
        runner.runAll(
            "Stacking",
            after(correction),
            stacks,
            StaticsTasks.StackRoots.class,
            StaticsTasks::stack);
    return new StaticsResult(
        posterior,
        posterior.medianDeviation(),
        new StaticsResult.Stacks(panels, store, stacks),
        roots.stream().mapToDouble(root -> Traces.energy(root.after())).sum()
            / roots.stream().mapToDouble(root -> Traces.energy(root.before())).sum(),
        join,
        search.histories,
        combined.stream().mapToInt(PanelSolver.Answer::agreeingChains).min().orElseThrow(),
        held,
        held.score(plain));
  }

  private List<PanelSolver.Answer> answers(
      String stage,
      String kind,
      StaticsTasks shared,
      Task<StaticsTasks, PieceId, Piece<PanelSolver.Answer>> task) {
    return runner.runAll(stage, shared, pieces(kind, members), PanelSolver.Answer.class, task);
  }

  /** Runs a task on a few panels, spread over the survey. */
  private <F extends Record> List<F> check(
      String stage, String kind, Class<F> figures, Task<StaticsTasks, PieceId, Piece<F>> task) {
    int count = Math.min(panels.count(), MOST_CHECKED_PANELS);
    List<PieceId> pieces =
        IntStream.range(0, count)
            .mapToObj(n -> new PieceId(kind, 0, (2 * n + 1) * panels.count() / (2 * count)))
            .toList();
    return runner.runAll(stage, start, pieces, figures, task);
  }

  private Correction withPhases(Correction delays) {
    int knots = inputs.settings().knots();
    double[][] none = new double[knots][delays.statics().length];
    Correction now = new Correction(delays.statics(), inputs.knots(), none);
    for (int pass = 1; knots > 0 && pass <= PHASE_PASSES; pass++) {
      String kind = "phase" + pass;
      runner.runAll(
          "Phases, pass " + pass,
          after(now),
          pieces(kind, members),
          Piece.NoFigures.class,
          StaticsTasks::phases);
      now =
          PhaseFit.update(
              now, knot -> cores(kind, knot, knots + knot).blocks(cluster, "Joining phases"));
    }
    return now;
  }

  private List<PieceFile> draw(StaticsTasks.Cores answers, PanelJoin join) {
    var draws =
        new StaticsTasks.Draws(
            answers,
            LagSample.forDraws(answers.blocks(cluster, "Sampling CMPs"), inputs.stations().count()),
            join,
            inputs.settings().draws(),
            inputs.settings().seed());
    List<PieceId> pieces =
        pieces("draws", members, (draws.count() - 1) / StaticsTasks.Draws.A_PIECE + 1);
    runner.runAll(
        "Posterior draws", draws, pieces, Piece.NoFigures.class, StaticsTasks.Draws::draw);
    return pieces.stream().map(store::file).toList();
  }

  private StaticsTasks after(Correction correction) {
    return new StaticsTasks(inputs, store, correction, List.of());
  }

  private List<PieceId> pieces(String kind, int member) {
    return pieces(kind, member, panels.count());
  }

  private static List<PieceId> pieces(String kind, int member, int count) {
    return IntStream.range(0, count).mapToObj(n -> new PieceId(kind, member, n)).toList();
  }

  private Location file(PieceId id) {
    return store.file(id).location();
  }
}
