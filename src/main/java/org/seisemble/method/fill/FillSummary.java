package org.seisemble.method.fill;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.Judge;
import org.seisemble.engine.fill.solve.Known;
import org.seisemble.engine.fill.solve.Scores;
import org.seisemble.engine.fill.solve.Trial;
import org.seisemble.job.Value;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict;
import org.seisemble.run.Grading;

/**
 * The part of summary.json that is about missing data.
 *
 * @param model the one that gives the realizations
 * @param averaged those in the mean
 * @param sigma the deviation of the styling goal, over that of the data
 * @param sigmaRadius the cells over which it varies; 0 where it is constant
 * @param heldBackError the rms error of the mean on held-back data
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
    double dataStd) {
  static FillSummary of(Known data, Contest.Result result) {
    Trial trial = result.trial();
    Candidate winner = result.winner().candidate();
    return new FillSummary(
        data.size(),
        data.count(),
        winner.name(),
        result.averaged().stream().map(each -> each.candidate().name()).toList(),
        Value.spelling(winner.normal() ? FillKeys.Transform.NORMAL_SCORE : FillKeys.Transform.NONE),
        trial.scale() * result.winner().fit().sigma(),
        trial.radius(),
        trial.count(),
        trial.side(),
        trial.error(),
        trial.inBand(),
        Scores.standard(data).unit());
  }

  Grading judge(Plan plan, float[][] p10) {
    Grading judgement = new Grading();
    String share =
        Wording.format(
            "%s of %d held-back values fall in their P10-P90 band, where 80%% should",
            Wording.percent(heldBackInBand), heldBack);
    double slack = 0.08 + 0.6 / Math.sqrt(heldBack);
    if (heldBack < Judge.FEWEST) {
      judgement.say(
          Verdict.Grade.CAUTION,
          "Only "
              + Wording.count(heldBack, "value")
              + " could be held back, which is too few to check the bands.");
    } else if (Math.abs(heldBackInBand - 0.8) <= slack) {
      judgement.say(Verdict.Grade.GOOD, share + ".");
    } else {
      judgement.say(
          heldBackInBand < 0.6 ? Verdict.Grade.POOR : Verdict.Grade.CAUTION,
          share
              + ": the bands are too "
              + (heldBackInBand < 0.8 ? "narrow" : "wide")
              + (plan.sigma().rule() == FillKeys.Rule.HELD_BACK
                  ? "."
                  : ". fill.sigma = held-back fits them."));
    }
    judgement.say(
        Verdict.Grade.GOOD,
        "The mean misses held-back values by "
            + Wording.digits(heldBackError, 3)
            + " (rms), and the data's deviation is "
            + Wording.digits(dataStd, 3)
            + ".");
    if (heldBackError > 0.9 * dataStd) {
      judgement.warn(
          "The data hardly predict their neighbours, so between them the result is little more than their histogram.");
    }
    if (Arrays.stream(plan.data().values()).allMatch(value -> value >= 0)
        && transform.equals("none")
        && Arrays.stream(p10)
            .anyMatch(
                column ->
                    Arrays.stream(Traces.widen(column))
                        .anyMatch(value -> value < -0.01 * dataStd))) {
      judgement.say(
          Verdict.Grade.GOOD,
          "No datum is negative, but P10 is in places; fill.transform = normal-score keeps the sign.");
    }
    return judgement;
  }

  List<Fact> facts() {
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
