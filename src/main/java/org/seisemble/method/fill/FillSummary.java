package org.seisemble.method.fill;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.FillProblem;
import org.seisemble.engine.fill.solve.KnownCells;
import org.seisemble.engine.fill.solve.ModelSelection;
import org.seisemble.engine.fill.solve.PlainInterpolation;
import org.seisemble.engine.fill.solve.Scores;
import org.seisemble.engine.fill.solve.TestedModel;
import org.seisemble.engine.fill.solve.Trial;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict;
import org.seisemble.run.Grading;
import org.seisemble.run.HeldBackTest;
import org.seisemble.run.Outcome;

/**
 * The part of summary.json that is about missing data.
 *
 * @param model the one that gives the realizations
 * @param averaged those in the mean
 * @param sigma the deviation of the styling goal, over that of the data
 * @param sigmaRadius the cells over which it varies; 0 where it is constant
 * @param heldBackError the rms error of the mean on held-back data
 * @param heldBackPatches how many patches or traces those data lie in
 * @param plainError the rms error of plain interpolation on the same data
 * @param dataStd the deviation of the data, which is the error of a flat map
 */
record FillSummary(
    int cells,
    int known,
    String model,
    List<String> averaged,
    String transform,
    double sigma,
    int sigmaRadius,
    int heldBack,
    int patchCells,
    double heldBackError,
    double heldBackInBand,
    int heldBackPatches,
    double plainError,
    double dataStd) {
  static Outcome outcome(FillInputs inputs, FillResult result) {
    KnownCells data = inputs.problem().data();
    FillSummary summary = of(data, result.choice(), result.plain());
    Grading grading = summary.grade(inputs.problem(), result);
    return new Outcome(
        data.traces() ? "Missing traces" : "Missing data on a map",
        grading.verdict(),
        grading.warnings(),
        summary.facts(),
        new FillFigures(data, inputs.layout(), result.fields()).chapters(result.choice()),
        summary);
  }

  private static FillSummary of(
      KnownCells data, ModelSelection.Choice result, PlainInterpolation plain) {
    Trial trial = result.trial();
    TestedModel.Candidate winner = result.winner().candidate();
    return new FillSummary(
        data.size(),
        data.count(),
        Wording.spelling(winner.model()),
        result.averaged().stream().map(each -> Wording.spelling(each.candidate().model())).toList(),
        Wording.spelling(
            winner.normal() ? FillKeys.Transform.NORMAL_SCORE : FillKeys.Transform.NONE),
        trial.scale() * result.winner().fit().sigma(),
        trial.radius(),
        trial.count(),
        trial.side(),
        trial.error(),
        trial.inBand(),
        plain.patches(),
        plain.error(),
        Scores.standard(data).unit());
  }

  private Grading grade(FillProblem problem, FillResult result) {
    Grading grading = new Grading();
    KnownCells data = problem.data();
    HeldBackTest test =
        new HeldBackTest(
            Wording.count(heldBack, "held-back value"),
            data.traces() ? "linear interpolation" : "inverse-distance weighting",
            result.plain().score(result.choice().trial()),
            problem.sigma().rule() == FillProblem.Rule.HELD_BACK
                ? ""
                : "fill.sigma = held-back fits the bands to these values.");
    if (data.isolatedTraces()) {
      grading.judgeIndirect(test);
      grading.untested(
          "Holding a trace back leaves a wider gap than those to fill, which are not tested.");
    } else {
      grading.judge(test);
    }
    grading.say(
        Verdict.Grade.GOOD,
        Wording.format(
            "The mean misses held-back values by %s (rms), and the data's deviation is %s.",
            Wording.digits(heldBackError, 3), Wording.digits(dataStd, 3)));
    if (heldBackError > 0.9 * dataStd) {
      grading.warn(
          "The data hardly predict their neighbours, so between them the result is little more than their histogram.");
    }
    if (Arrays.stream(data.values()).allMatch(value -> value >= 0)
        && transform.equals("none")
        && Arrays.stream(result.fields().statistic("p10"))
            .flatMapToDouble(column -> Arrays.stream(Traces.widen(column)))
            .anyMatch(value -> value < -0.01 * dataStd)) {
      grading.say(
          Verdict.Grade.GOOD,
          "No datum is negative, but P10 is in places; fill.transform = normal-score keeps the sign.");
    }
    return grading;
  }

  private List<Fact> facts() {
    return List.of(
        new Fact(
            "Cells with data",
            Wording.digits(100.0 * known / cells, 2) + "%",
            known + " of " + cells),
        new Fact(
            "Model",
            model,
            (transform.equals("none") ? "on the data as they are" : "on normal scores")
                + (averaged.size() > 1
                    ? "; the mean also uses "
                        + String.join(" and ", averaged.subList(1, averaged.size()))
                    : "")),
        new Fact("Held back in P10-P90", Wording.percent(heldBackInBand), "80% is right"),
        new Fact("Held-back error", Wording.digits(heldBackError, 3), "rms, in the data's unit"),
        new Fact(
            "Sigma",
            Wording.digits(sigma, 3),
            sigmaRadius == 0
                ? "in deviations of the data"
                : "varying over " + sigmaRadius + " cells"));
  }
}
