package org.seisemble.method.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.text.Wording;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict;
import org.seisemble.run.Grading;

/**
 * What a run's figures mean: whether the gain is real, and whether the answer is the global one.
 */
final class StaticsFindings {
  /** Under this share of the fitted traces' gain, the held-back ones say that it is noise. */
  private static final double NOISE = 0.3;

  private static final double PARTLY_NOISE = 0.65;
  private static final double LEAST_COVERAGE = 0.7;
  private static final double MOST_BEYOND = 0.03;

  private final StaticsSummary summary;
  private final Grading judgement = new Grading();

  StaticsFindings(StaticsSummary summary, boolean published) {
    this.summary = summary;
    judgement.say(
        Verdict.Grade.GOOD,
        Wording.format("The statics multiply the stack's power by %.2f.", summary.powerGain()));
    judgeGain();
    if (published) {
      judgement.say(
          Verdict.Grade.CAUTION,
          "This solver can stop on wrong cycles, which the error bars do not show. Compare its power with the default's.");
    } else if (summary.agreeingChains() < 2) {
      judgement.say(
          Verdict.Grade.CAUTION,
          "No two chains reach this answer on their own, so a better one may exist. Run more members.");
    } else {
      judgement.say(
          Verdict.Grade.GOOD,
          Wording.format(
              "%d of %d chains reach this answer on their own.",
              summary.agreeingChains(), summary.chains()));
    }
    if (summary.beyondRange() > MOST_BEYOND) {
      judgement.warn(
          Wording.percent(summary.beyondRange())
              + " of the statics lie well beyond statics.max-shift. Raise it.");
    }
    if (summary.unseenStations() > 0) {
      judgement.warn(
          "No live trace with a partner in its CMP bears on "
              + Wording.count(summary.unseenStations(), "station")
              + ". Such a static is 0, with the deviation of all statics.");
    }
  }

  private void judgeGain() {
    Double share = summary.heldBackShare();
    Double coverage = summary.heldBackCoverage();
    if (share == null || coverage == null) {
      judgement.say(
          Verdict.Grade.CAUTION,
          "There are too few traces to hold any back, so nothing has checked the gain.");
      return;
    }
    String gain =
        "held-back traces gain " + Wording.percent(Math.max(0, share)) + " as much as fitted ones.";
    if (share < PARTLY_NOISE) {
      judgement.say(
          share < NOISE ? Verdict.Grade.POOR : Verdict.Grade.CAUTION,
          (share < NOISE ? "The gain is fitted noise: " : "Part of the gain is fitted noise: ")
              + gain);
      judgement.warn(
          "The statics fit noise. The data may need none; or try a longer window, a band-pass, better moveout or a smaller statics.max-shift.");
    } else {
      judgement.say(Verdict.Grade.GOOD, "The gain is real: " + gain);
    }
    double chance = 2 * Math.sqrt(0.8 * 0.2 / summary.heldBackTraces());
    if (share >= NOISE && coverage < LEAST_COVERAGE - chance) {
      judgement.say(
          Verdict.Grade.CAUTION,
          "The error bars are too narrow: "
              + Wording.percent(coverage)
              + " of the held-back traces' times lie in P10-P90.");
    }
  }

  Grading judgement() {
    return judgement;
  }

  List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact("Stack power", Wording.format("%.2f", summary.powerGain()), "after, over before"));
    facts.add(
        new Fact(
            "Statics",
            Wording.format("%.1f ms", 1000 * summary.rmsStatic()),
            Wording.format("rms; median deviation %.2f ms", 1000 * summary.medianDeviation())));
    facts.add(
        new Fact(
            "Chains that agree",
            summary.agreeingChains() + " of " + summary.chains(),
            "within 0.5% of the answer's power"));
    Optional.ofNullable(summary.heldBackShare())
        .ifPresent(
            share ->
                facts.add(
                    new Fact("Held-back gain", Wording.percent(share), "of the fitted traces'")));
    Optional.ofNullable(summary.heldBackCoverage())
        .ifPresent(
            share ->
                facts.add(
                    new Fact(
                        "Held back in P10-P90", Wording.percent(share), "about 80% is expected")));
    return facts;
  }
}
