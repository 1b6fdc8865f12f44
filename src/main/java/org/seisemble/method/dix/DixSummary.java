package org.seisemble.method.dix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.dix.solve.PickErrors;
import org.seisemble.engine.dix.solve.RmsPicks;
import org.seisemble.method.velan.VelanResult;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict.Grade;
import org.seisemble.run.Grading;
import org.seisemble.run.HeldBackTest;
import org.seisemble.stats.HeldBackScore;

/**
 * A Dix inversion's part of summary.json; {@link DixResult} explains most of its figures.
 *
 * @param empty the analysed CMPs that have no possible pick
 * @param heldBackError the mean relative error of the held-back picks' predictions
 * @param plainError the same for straight lines between picks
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
    @Nullable Double heldBackError,
    @Nullable Double plainError,
    double pickError,
    double priorStd,
    double priorSeconds,
    long bounded,
    long interpolated,
    @Nullable Double reach,
    VelanResult.@Nullable Quality velan) {
  private static final double MANY_FLAGGED = 0.05;
  private static final double LARGE_ERROR = 0.04;

  /** Picks this near to straight lines were drawn along them, and not measured. */
  private static final double STRAIGHT = 1e-4;

  static DixSummary of(DixResult result) {
    DixResult.Fit fit = result.fit();
    DixResult.HeldBack held = result.heldBack();
    PickErrors errors = held.errors();
    long impossible = fit.flags().stream().filter(flag -> flag.weight() == 0).count();
    boolean measured = errors.count() > 0 && !fit.curve();
    return new DixSummary(
        result.picks().grid().sites().count(),
        fit.analysed(),
        result.picks().source().sites().count() - fit.analysed(),
        fit.picks(),
        impossible,
        fit.flags().size() - impossible,
        held.picks(),
        (double) held.inBand() / Math.max(1, held.picks()),
        measured ? errors.sum() / errors.count() : null,
        measured ? errors.plainSum() / errors.count() : null,
        fit.pickError(),
        fit.priorStd(),
        fit.priorSeconds(),
        fit.bounded(),
        fit.interpolated(),
        result.lateral().map(DixResult.Lateral::reach).orElse(null),
        result.velan().map(VelanResult::quality).orElse(null));
  }

  Grading grade(DixInputs inputs, DixResult result) {
    Grading grading = new Grading();
    if (velan != null) {
      grading.say(velan.guessed() ? Grade.POOR : Grade.GOOD, velan.finding());
      velan.warnings().forEach(grading::warn);
    }
    judgePicks(grading, result);
    String also = result.horizons().isEmpty() ? "" : " or the depths";
    grading.untested(
        "No well tests the interval velocities"
            + also
            + ": picks test rms velocities alone. With wells, use method = depth.");
    if (inputs.solver().sharedError() == 0) {
      grading.say(
          Grade.GOOD,
          "The bands hold the picks' scatter alone. Anisotropy and dip usually make moveout velocities several percent too fast, which method = depth or dix.shared-error can allow for.");
    }
    List<String> kinds = new ArrayList<>();
    if (impossible > 0) {
      String left = " left out, since no layers within the bounds can give ";
      kinds.add(Wording.count(impossible, "pick") + left + (impossible == 1 ? "it" : "them"));
    }
    if (outlying > 0) {
      kinds.add(Wording.count(outlying, "down-weighted outlier"));
    }
    String flagged = DixTables.FLAGGED + " lists " + String.join(", and ", kinds) + ".";
    if (impossible > 0 || outlying > 1 + MANY_FLAGGED * picks) {
      grading.warn(flagged);
    } else if (outlying > 0) {
      grading.say(Grade.GOOD, flagged);
    }
    if (empty > 0) {
      grading.warn(
          "The input has %s with no possible velocity; the results there come from their neighbours."
              .formatted(Wording.count(empty, "CMP")));
    }
    if (bounded > 0) {
      String where = Wording.count(bounded, "CMP");
      grading.warn("The velocity reaches a bound of dix.velocity at " + where + ".");
    }
    if (pickError > LARGE_ERROR) {
      grading.warn(
          "The picks scatter by %s, so the result is little more than a trend. They may mix primaries with multiples."
              .formatted(Wording.percent(pickError)));
    }
    var depths = result.horizons().stream().flatMapToDouble(each -> Arrays.stream(each.depths()));
    long below = depths.filter(Double::isNaN).count();
    if (below > 0) {
      grading.warn(
          "The horizons have %s below the last pick, with no depth. A later dix.end-time extends the trend to them."
              .formatted(Wording.count(below, "point")));
    }
    return grading;
  }

  private void judgePicks(Grading grading, DixResult result) {
    PickErrors errors = result.heldBack().errors();
    if (result.fit().curve()) {
      grading.untested(
          Wording.format(
              "The input is an interpolated curve, so no pick can be held back and the bands are unchecked. They are those of picks 200 ms apart with an error of %.1f%%.",
              100 * Math.max(pickError, RmsPicks.CURVE_ERROR)));
    } else if (errors.count() < HeldBackScore.FEWEST) {
      grading.untested(
          "There are too few picks to check the bands, which rest on usual values for the pick error and the layering.");
    } else if (errors.plainSum() < STRAIGHT * errors.count()) {
      grading.untested("The picks lie on straight lines, so holding one back checks nothing.");
    } else {
      double independent = result.heldBack().independent();
      var score = new HeldBackScore(independent, heldBackInBand, errors.sum(), errors.plainSum());
      String values = "the " + Wording.count(heldBack, "held-back pick");
      grading.judgeIndirect(new HeldBackTest(values, "straight lines between picks", score, ""));
    }
  }

  List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    String from = "from " + Wording.count(picks, "pick") + " at " + analysed;
    String over = "about the trend, over " + Wording.digits(1000 * priorSeconds, 2) + " ms";
    facts.add(new Fact("CMPs", String.valueOf(cmps), from));
    facts.add(
        new Fact("Pick error", Wording.digits(100 * pickError, 2) + "%", "of the rms velocity"));
    facts.add(new Fact("Layering", Wording.digits(100 * priorStd, 2) + "%", over));
    if (2 * interpolated <= analysed) {
      String share = Wording.percent(heldBackInBand);
      facts.add(new Fact("Held-back picks in band", share, "of " + heldBack + "; 80% is right"));
    }
    if (reach != null) {
      facts.add(new Fact("Lateral reach", Wording.digits(reach, 2), "CMPs along the dips"));
    }
    return facts;
  }
}
