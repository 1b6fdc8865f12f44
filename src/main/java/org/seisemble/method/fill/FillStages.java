package org.seisemble.method.fill;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.FillProblem;
import org.seisemble.engine.fill.solve.FillSampler;
import org.seisemble.engine.fill.solve.KnownCells;
import org.seisemble.engine.fill.solve.Model;
import org.seisemble.engine.fill.solve.ModelSelection;
import org.seisemble.engine.fill.solve.PlainInterpolation;
import org.seisemble.engine.fill.solve.TestedModel;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.Cost;
import org.seisemble.spark.ExecutorCache;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;

/** Tries models on held-back patches, solves the best, draws members and takes their statistics. */
public final class FillStages {
  /** The records that the stages share. */
  public static final List<Class<?>> RECORDS = List.of(FillSampler.class, FillResult.Fields.class);

  private static final double SECONDS_A_CELL = 3e-8;
  private static final String CURE = "Choose another model, or set fill.noise above zero";

  /** An executor keeps the winner's posterior from one member to the next. */
  private static final ExecutorCache<FillSampler.Winner> WINNER = new ExecutorCache<>();

  private FillStages() {}

  /** Estimates the cost of a run. The work is counted in transforms of the grid. */
  public static Cost cost(FillInputs inputs) {
    KnownCells data = inputs.problem().data();
    List<Model> first = inputs.selection().first();
    int trials = inputs.selection().trials();
    int members = inputs.members();
    boolean tiled =
        data.traces() || !inputs.selection().later().isEmpty() || first.get(0).tiled(data);
    boolean sequential = first.contains(Model.SGS) || first.contains(Model.KRIGING);
    double perMember = data.size() * (sequential ? 400 : tiled ? 120 : 40);
    double perTrial =
        2e7 + 600.0 * data.count() + data.size() * (data.traces() ? 400 : tiled ? 1000 : 30);
    return new Cost(
        trials + members,
        SECONDS_A_CELL * (trials * perTrial + (members + 2) * perMember),
        150L * data.size() + 300L * data.count(),
        (4L * (members + 3) + 13L * (inputs.files().size() + 6)) * data.size());
  }

  /** Runs the stages, which write to the store and nowhere else. */
  public static FillResult run(FillInputs inputs, RunResources resources) {
    MemberRunner runner = resources.runner();
    FillProblem problem = inputs.problem();
    ModelSelection.Tester tester =
        (stage, candidates) -> {
          List<PieceId> pieces =
              candidates.stream().map(each -> new PieceId("trial", 0, each.code())).toList();
          return runner.runAll(stage, problem, pieces, TestedModel.Stored.class, FillStages::test);
        };
    String unsolved = "the equations for these data could not be solved";
    ModelSelection.Choice choice =
        inputs
            .selection()
            .choose(problem, tester)
            .orElseThrow(() -> new InputException(inputs.modelPlace(), unsolved, CURE));
    List<PieceId> once = List.of(new PieceId("plain", 0, 0));
    var plain =
        runner.runAll(
            "Plain interpolation", problem, once, PlainInterpolation.class, FillStages::plain);

    FillSampler sampler = FillSampler.of(problem, choice);
    int centres = sampler.fits().size();
    List<PieceId> pieces =
        Stream.concat(
                IntStream.range(0, centres).mapToObj(FillResult.Fields::centre),
                IntStream.range(0, inputs.members()).mapToObj(FillResult.Fields::member))
            .toList();
    var solved =
        runner.run("Realizations", sampler, pieces, Piece.NoFigures.class, FillStages::solve);
    Model model = choice.winner().candidate().model();
    if (solved.stream().limit(centres).anyMatch(Optional::isEmpty)) {
      String why = "the mean of " + Wording.spelling(model) + " could not be solved for";
      throw new InputException(inputs.modelPlace(), why, CURE);
    }
    var fields =
        new FillResult.Fields(
            resources.store(),
            problem.data().columns(),
            problem.data().rows(),
            problem.scores(sampler.normal()),
            centres,
            runner.survivors(inputs.members()),
            model == Model.KRIGING,
            inputs.threshold(),
            problem.data().cutOff());
    resources.cluster().run("Statistics", fields, fields.slabs(), FillResult.Fields::summarise);
    return new FillResult(choice, plain.get(0), fields);
  }

  private static Piece<TestedModel.Stored> test(FillProblem problem, PieceId id) {
    return Piece.ofFigures(problem.test(TestedModel.Candidate.ofCode(id.panel())));
  }

  private static Piece<PlainInterpolation> plain(FillProblem problem, PieceId id) {
    return Piece.ofFigures(PlainInterpolation.of(problem.data()));
  }

  /** Gives a model's mean, or a member's departure from the mean. */
  private static Piece<Piece.NoFigures> solve(FillSampler sampler, PieceId id) {
    int rows = sampler.problem().data().rows();
    if (id.panel() > 0) {
      return Piece.ofRows(Traces.columns(sampler.posterior(id.panel()).centre(), rows));
    }
    FillSampler.Winner winner = WINNER.of(sampler, sampler::winner);
    boolean member = id.kind().equals(FieldStages.MEMBER);
    double[] field = member ? sampler.departure(winner, id.member()) : winner.posterior().centre();
    return Piece.ofRows(Traces.columns(field, rows));
  }
}
