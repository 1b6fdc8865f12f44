package org.seisemble.method.dix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.dix.solve.Sounding;
import org.seisemble.io.text.Plausible;
import org.seisemble.method.velan.VelanSummary;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict;
import org.seisemble.run.Grading;

/**
 * A Dix inversion's part of summary.json. The prior's values are medians over the pools.
 *
 * @param analysed the CMPs that have a possible pick
 * @param empty those that have none
 * @param heldBack how many picks were predicted from the others
 * @param heldBackInBand the share of them in their P10-P90 band
 * @param bounded the CMPs with a velocity at a bound
 * @param interpolated those whose picks sample a curve
 * @param reach the lateral correlation's reach, in CMPs
 */
record DixSummary(
    int cmps,
    int analysed,
    int empty,
    long picks,
    long impossible,
    long outlying,
    long heldBack,
    double heldBackInBand,
    double pickError,
    double priorStd,
    double priorSeconds,
    long bounded,
    long interpolated,
    @Nullable Double reach,
    @Nullable VelanSummary velan) {
  private static final int FEWEST_TO_JUDGE = 15;
  private static final double MANY_FLAGGED = 0.05;
  private static final double LARGE_ERROR = 0.04;

  static DixSummary of(
      Grid grid,
      Source source,
      Columns columns,
      Optional<Lateral> lateral,
      Optional<VelanSummary> velan) {
    Columns.Tally tally = columns.tally();
    long impossible = columns.flags().stream().filter(flag -> flag.pick().weight() == 0).count();
    IntToDoubleFunction median =
        k -> Plausible.typical(columns.priors().stream().mapToDouble(prior -> prior[k]).toArray());
    // A lateral fit holds back a seventh of the picks. Where those are too few, each CMP's own test
    // serves.
    Optional<Lateral> tested = lateral.filter(fit -> fit.heldBack() >= FEWEST_TO_JUDGE);
    long held = tested.map(Lateral::heldBack).orElse(tally.picks());
    int analysed = columns.nodes().sites().count();
    return new DixSummary(
        grid.sites().count(),
        analysed,
        source.sites().count() - analysed,
        tally.picks(),
        impossible,
        columns.flags().size() - impossible,
        held,
        (double) tested.map(Lateral::inBand).orElse(tally.inBand()) / Math.max(1, held),
        median.applyAsDouble(2),
        median.applyAsDouble(0),
        median.applyAsDouble(1),
        tally.bounded(),
        tally.interpolated(),
        lateral.map(Lateral::reach).orElse(null),
        velan.orElse(null));
  }

  Grading judge(Settings settings) {
    Grading judgement = new Grading();
    if (velan != null) {
      velan.judge(judgement);
    }
    judgeBands(judgement);
    if (settings.shared() == 0) {
      judgement.say(
          Verdict.Grade.GOOD,
          "The bands hold the picks' scatter alone. Anisotropy and dip usually make stacking velocities several percent too fast: tie the depths to a well, or set dix.shared-error.");
    }
    if (impossible + outlying > 0) {
      List<String> kinds = new ArrayList<>();
      if (impossible > 0) {
        kinds.add(
            Wording.count(impossible, "pick")
                + " left out, since no layers within the bounds can give "
                + (impossible == 1 ? "it" : "them"));
      }
      if (outlying > 0) {
        kinds.add(Wording.count(outlying, "down-weighted outlier"));
      }
      String flagged = DixStudy.FLAGGED + " lists " + String.join(", and ", kinds) + ".";
      if (impossible > 0 || outlying > 1 + MANY_FLAGGED * picks) {
        judgement.warn(flagged);
      } else {
        judgement.say(Verdict.Grade.GOOD, flagged);
      }
    }
    if (empty > 0) {
      judgement.warn(
          "The input has "
              + Wording.count(empty, "CMP")
              + " with no possible velocity; the results there come from their neighbours.");
    }
    if (bounded > 0) {
      judgement.warn(
          "The velocity reaches a bound of dix.velocity at " + Wording.count(bounded, "CMP") + ".");
    }
    if (pickError > LARGE_ERROR) {
      judgement.warn(
          "The picks scatter by "
              + Wording.percent(pickError)
              + ", so the result is little more than a trend. They may mix primaries with multiples.");
    }
    return judgement;
  }

  private void judgeBands(Grading judgement) {
    String share =
        Wording.format(
            "Of %s held back, %s lie in the P10-P90 band that the others predict",
            Wording.count(heldBack, "pick"), Wording.percent(heldBackInBand));
    // The share of a few picks is itself uncertain.
    double slack = 0.08 + 2 * Math.sqrt(0.16 / Math.max(1, heldBack));
    if (2 * interpolated > analysed) {
      judgement.say(
          Verdict.Grade.CAUTION,
          Wording.format(
              "The input is an interpolated curve, so no pick can be held back and the bands are unchecked. They are those of picks 200 ms apart with an error of %.1f%%.",
              100 * Math.max(pickError, Sounding.CURVE_ERROR)));
    } else if (heldBack < FEWEST_TO_JUDGE) {
      judgement.say(
          Verdict.Grade.CAUTION,
          "There are too few picks to check the bands, which rest on usual values for the pick error and the layering.");
    } else if (heldBackInBand < 0.8 - slack) {
      judgement.say(
          heldBackInBand < 0.65 - slack ? Verdict.Grade.POOR : Verdict.Grade.CAUTION,
          share + ", where 80% should: the bands are too narrow.");
    } else {
      judgement.say(
          Verdict.Grade.GOOD,
          share
              + (heldBackInBand > 0.8 + slack
                  ? ", where 80% should: the bands are on the wide side."
                  : ", which agrees with the 80% expected of that many."));
    }
  }

  List<Fact> facts() {
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact(
                    "CMPs",
                    String.valueOf(cmps),
                    "from " + Wording.count(picks, "pick") + " at " + analysed),
                new Fact(
                    "Pick error", Wording.digits(100 * pickError, 2) + "%", "of the rms velocity"),
                new Fact(
                    "Layering",
                    Wording.digits(100 * priorStd, 2) + "%",
                    "about the trend, over " + Wording.digits(1000 * priorSeconds, 2) + " ms")));
    if (2 * interpolated <= analysed) {
      facts.add(
          new Fact(
              "Held-back picks in band",
              Wording.percent(heldBackInBand),
              "of " + heldBack + "; 80% is right"));
    }
    if (reach != null) {
      facts.add(new Fact("Lateral reach", Wording.digits(reach, 2), "CMPs along the dips"));
    }
    return facts;
  }
}
