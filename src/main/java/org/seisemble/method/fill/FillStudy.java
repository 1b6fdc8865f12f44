package org.seisemble.method.fill;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.engine.fill.solve.Bands;
import org.seisemble.engine.fill.solve.Known;
import org.seisemble.engine.fill.solve.Model;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.report.Chapter;
import org.seisemble.run.Grading;
import org.seisemble.run.LegacyStudy;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.RawReceipt;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/**
 * Tries models on held-back patches, solves the best, draws members and writes their statistics.
 */
final class FillStudy implements LegacyStudy {
  private static final double SECONDS_A_CELL = 3e-8;

  private final Job job;
  private final Notes notes = new Notes();
  private final Canvas canvas;
  private final Plan plan;
  private final Contest contest;
  private final double threshold;
  private final int members;
  private final boolean keepMembers;

  FillStudy(Job job) {
    this.job = job;
    Input input = Input.read(job, notes);
    canvas = input.canvas();
    plan = Plan.of(job, input);
    contest = Contest.of(job, plan.data());
    threshold = job.find(FillKeys.THRESHOLD).orElse(Double.NaN);
    boolean kriging = contest.first().contains(Model.KRIGING);
    members = kriging ? 1 : job.get(JobKeys.MEMBERS);
    keepMembers = job.get(JobKeys.KEEP_MEMBERS);
    if (kriging && keepMembers) {
      throw job.fault(
          JobKeys.KEEP_MEMBERS,
          "kriging has no realizations",
          "Remove this, or set fill.model = sgs");
    }
  }

  @Override
  public Notes notes() {
    return notes;
  }

  @Override
  public boolean hasMembers() {
    return members > 1;
  }

  @Override
  public List<String> resultNames() {
    return Fields.names(
        canvas, threshold, IntStream.range(0, keepMembers ? members : 0).boxed().toList());
  }

  /** The work is counted in transforms of the grid. */
  @Override
  public Cost cost() {
    Known data = plan.data();
    boolean tiled =
        data.traces() || !contest.later().isEmpty() || contest.first().get(0).tiled(data);
    boolean sequential =
        contest.first().contains(Model.SGS) || contest.first().contains(Model.KRIGING);
    double perMember = data.size() * (sequential ? 400 : tiled ? 120 : 40);
    double perTrial =
        2e7 + 600.0 * data.count() + data.size() * (data.traces() ? 400 : tiled ? 1000 : 30);
    return new Cost(
        contest.trials() + members,
        SECONDS_A_CELL * (contest.trials() * perTrial + (members + 2) * perMember),
        150L * data.size() + 300L * data.count(),
        (4L * (members + 3) + 13L * (resultNames().size() + 6)) * data.size());
  }

  @Override
  public Outcome run(RunResources stages) {
    Contest.Result result =
        contest
            .run(stages.runner(), plan)
            .orElseThrow(
                () ->
                    job.fault(
                        FillKeys.MODEL,
                        "the equations for these data could not be solved",
                        "Choose another model, or set fill.noise above zero"));
    Draws draws = Draws.of(plan, result);
    List<RawReceipt> receipts =
        stages
            .runner()
            .runRaw(
                "Realizations",
                draws,
                Stream.concat(
                        draws.centres().stream(),
                        IntStream.range(0, members).mapToObj(Draws::member))
                    .toList(),
                Draws::solve);
    if (!receipts.subList(0, draws.centres().size()).stream().allMatch(RawReceipt::stored)) {
      throw job.fault(
          FillKeys.MODEL,
          "the mean of " + result.winner().candidate().name() + " could not be solved for",
          "Choose another model, or set fill.noise above zero");
    }
    List<Integer> drawn = stages.runner().survivors(members);
    Known data = plan.data();
    Fields fields =
        new Fields(
            stages.store(),
            stages.folder(),
            canvas,
            data.columns(),
            data.rows(),
            plan.scores(draws.normal()),
            draws.centres(),
            drawn,
            draws.kriging() ? 1 : Bands.widening(drawn.size()),
            threshold);
    fields.write(stages.cluster(), keepMembers);
    FillSummary summary = FillSummary.of(data, result);
    Grading judgement = summary.judge(plan, fields.statistic("p10"));
    List<Chapter> chapters =
        new FillFigures(data, fields, draws.kriging() ? List.of() : drawn).chapters(result);
    fields.discard();
    return new Outcome(
        data.traces() ? "Missing traces" : "Missing data on a map",
        judgement.verdict(),
        judgement.warnings(),
        summary.facts(),
        chapters,
        summary);
  }
}
