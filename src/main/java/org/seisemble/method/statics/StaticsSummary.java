package org.seisemble.method.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.statics.solve.Chain;
import org.seisemble.engine.statics.solve.HeldBack;
import org.seisemble.engine.statics.solve.PanelJoin;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict;
import org.seisemble.run.Grading;
import org.seisemble.run.HeldBackTest;
import org.seisemble.run.Outcome;
import org.seisemble.stats.HeldBackScore;
import org.seisemble.survey.gather.SortedStations;

/**
 * The statics method's part of summary.json. Temperatures are in trace energies, and times in
 * seconds.
 *
 * @param powerGain the stack's power after, over that before
 * @param agreeingChains in the panel where they are fewest, the chains that come near the answer's
 *     power
 * @param heldBackShare the held-back traces' gain over the fitted ones'
 * @param heldBackCoverage how often a held-back trace's time lies in its P10-P90
 * @param heldBackError the rms difference of held-back traces from others of their CMP, where
 *     unrelated traces give 1
 * @param plainError the same with no statics
 * @param beyondRange the share of stations whose static is well beyond the largest shift
 * @param freeConstants the sets of stations whose mean was set to zero
 * @param unseenStations those with no trace that has a partner
 */
record StaticsSummary(
    String solver,
    int shots,
    int receivers,
    int cmps,
    int panels,
    double workingInterval,
    double powerGain,
    int chains,
    int agreeingChains,
    @Nullable Double criticalTemperature,
    double posteriorTemperature,
    int heldBackTraces,
    @Nullable Double heldBackShare,
    @Nullable Double heldBackCoverage,
    @Nullable Double heldBackError,
    @Nullable Double plainError,
    double rmsStatic,
    double medianDeviation,
    double beyondRange,
    int freeConstants,
    int freeTrends,
    int unseenStations) {

  /** Under this share of the fitted traces' gain, the held-back ones say that it is noise. */
  private static final double NOISE = 0.3;

  private static final double PARTLY_NOISE = 0.65;
  private static final double MOST_BEYOND = 0.03;

  static Outcome outcome(StaticsInputs inputs, StaticsResult result) {
    StaticsSummary summary = of(inputs, result);
    Grading grading = new Grading();
    summary.judgeGain(grading, result.score());
    summary.judgeSearch(grading, inputs.solver().refines());
    return new Outcome(
        "Residual statics of " + inputs.gathers().source().file().location().fileName(),
        grading.verdict(),
        grading.warnings(),
        summary.facts(),
        StaticsFigures.chapters(inputs, result, summary),
        summary);
  }

  private static StaticsSummary of(StaticsInputs inputs, StaticsResult result) {
    SortedStations spread = inputs.flat().spread();
    PanelJoin join = result.join();
    HeldBack held = result.heldBack();
    return new StaticsSummary(
        Wording.spelling(inputs.solver().kind()),
        spread.shots(),
        spread.stations() - spread.shots(),
        inputs.gathers().cmps(),
        inputs.panels().count(),
        inputs.step(),
        result.powerGain(),
        result.histories().size(),
        result.agreeingChains(),
        inputs.solver().refines()
            ? result.histories().stream()
                .mapToDouble(Chain.History::critical)
                .average()
                .orElseThrow()
            : null,
        join.temperature(),
        held.traces(),
        Double.isNaN(held.share()) ? null : held.share(),
        Double.isNaN(held.coverage()) ? null : held.coverage(),
        result.score().map(HeldBackScore::error).orElse(null),
        result.score().map(HeldBackScore::plainError).orElse(null),
        inputs.step() * join.rms(),
        result.medianDeviation() / 1000,
        join.beyond(inputs.search()),
        join.gauge().sets(),
        join.gauge().trends(),
        join.gauge().untouched());
  }

  private void judgeGain(Grading grading, Optional<HeldBackScore> score) {
    grading.say(
        Verdict.Grade.GOOD,
        Wording.format("The statics multiply the stack's power by %.2f.", powerGain));
    if (heldBackShare == null || score.isEmpty()) {
      grading.untested(
          "There are too few traces to hold any back, so nothing has checked the gain.");
      return;
    }
    String gain =
        "held-back traces gain "
            + Wording.percent(Math.max(0, heldBackShare))
            + " as much as fitted ones.";
    if (heldBackShare < PARTLY_NOISE) {
      boolean all = heldBackShare < NOISE;
      grading.say(
          all ? Verdict.Grade.POOR : Verdict.Grade.CAUTION,
          (all ? "The gain is fitted noise: " : "Part of the gain is fitted noise: ") + gain);
      grading.warn(
          "The statics fit noise. The data may need none; or try a longer window, a band-pass, better moveout or a smaller statics.max-shift.");
    } else {
      grading.say(Verdict.Grade.GOOD, "The gain is real: " + gain);
    }
    grading.judge(
        new HeldBackTest(
            "the held-back traces' times", "leaving the traces unshifted", score.get(), ""));
    grading.say(
        Verdict.Grade.GOOD,
        "Held-back traces cannot test statics that vary over more than a spread length.");
  }

  private void judgeSearch(Grading grading, boolean refined) {
    if (!refined) {
      grading.say(
          Verdict.Grade.CAUTION,
          "This solver can stop on wrong cycles, which the error bars do not show. Compare its power with the default's.");
    } else if (agreeingChains < 2) {
      grading.say(
          Verdict.Grade.CAUTION,
          "No two chains reach this answer on their own, so a better one may exist. Run more members.");
    } else {
      grading.say(
          Verdict.Grade.GOOD,
          Wording.format(
              "%d of %d chains reach this answer on their own.", agreeingChains, chains));
    }
    if (beyondRange > MOST_BEYOND) {
      grading.warn(
          Wording.percent(beyondRange)
              + " of the statics lie well beyond statics.max-shift. Raise it.");
    }
    if (unseenStations > 0) {
      grading.warn(
          "No live trace with a partner in its CMP bears on "
              + Wording.count(unseenStations, "station")
              + ". Such a static is 0, with the deviation of all statics.");
    }
  }

  private List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Stack power", Wording.format("%.2f", powerGain), "after, over before"));
    facts.add(
        new Fact(
            "Statics",
            Wording.format("%.1f ms", 1000 * rmsStatic),
            Wording.format("rms; median deviation %.2f ms", 1000 * medianDeviation)));
    facts.add(
        new Fact(
            "Chains that agree",
            agreeingChains + " of " + chains,
            "within 0.5% of the answer's power"));

    if (heldBackShare != null) {
      facts.add(
          new Fact("Held-back gain", Wording.percent(heldBackShare), "of the fitted traces'"));
    }
    if (heldBackCoverage != null) {
      facts.add(
          new Fact(
              "Held back in P10-P90", Wording.percent(heldBackCoverage), "about 80% is expected"));
    }
    return facts;
  }
}
