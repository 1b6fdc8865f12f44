package org.seisemble.method.gibbs;

import java.util.List;
import java.util.Optional;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.gibbs.block.ChainAgreement;
import org.seisemble.engine.well.SectionTie;
import org.seisemble.engine.well.TiedLog;
import org.seisemble.report.Verdict.Grade;
import org.seisemble.run.Grading;
import org.seisemble.run.HeldBackTest;
import org.seisemble.stats.BlindPrediction;

/** What a run's figures mean: whether the wells tie, the members fit, and their spread holds. */
final class VerdictSummary {
  /** The members fit where their misfit is at most this many times the noise's. */
  private static final double FITS = 1.1;

  private static final double NEARLY_FITS = 1.2;

  /** A tie under this correlation says nothing, however long the logs are. */
  private static final double NO_TIE = 0.25;

  /** The seeds disagree where more than this share of the cells has a high R-hat. */
  private static final double MOST_DISAGREEING = 0.3;

  private static final int FEWEST_MEMBERS = 9;

  private final GibbsInputs inputs;
  private final GibbsSummary figures;
  private final Grading grading = new Grading();

  private VerdictSummary(GibbsInputs inputs, GibbsSummary figures) {
    this.inputs = inputs;
    this.figures = figures;
  }

  static Grading of(GibbsInputs inputs, GibbsResult.Members members, GibbsSummary figures) {
    VerdictSummary verdict = new VerdictSummary(inputs, figures);
    Optional<SectionTie.HeldBack> tie = inputs.ties().heldBack();
    if (tie.isPresent() && tie.get().match().correlation() < Math.max(NO_TIE, tie.get().chance())) {
      verdict.grading.say(
          Grade.POOR,
          Wording.format(
                  "Do not use this section: no well ties. On samples held back from the tie the correlation is %.2f, and chance can give %.2f. ",
                  tie.get().match().correlation(), Math.max(NO_TIE, tie.get().chance()))
              + "Check the wells' positions and times, the window and the wavelet.");
    } else {
      verdict.judgeFit(members.converged());
      tie.ifPresent(heldBack -> verdict.judgeTie(heldBack.match().correlation()));
    }
    verdict.judgeErrorBars();
    verdict.judgeSeeds(members);
    return verdict.grading;
  }

  private void judgeFit(boolean converged) {
    String both =
        Wording.format(
            "misfit %.3f, where the noise alone gives %.3f.",
            figures.misfit(), figures.expectedMisfit());
    if (figures.misfit() <= FITS * figures.expectedMisfit()) {
      grading.say(Grade.GOOD, "The members fit the data: " + both);
    } else if (figures.misfit() <= NEARLY_FITS * figures.expectedMisfit()) {
      grading.say(Grade.CAUTION, "The members nearly fit the data: " + both);
    } else {
      grading.say(Grade.POOR, "The members do not fit the data: " + both);
      grading.warn(
          "Look for events in the residual. The wavelet may be wrong, the levels too few or too narrow, or the noise stronger than gibbs.snr says"
              + (inputs.sampler() instanceof GibbsInputs.SingleSite
                  ? "; or the single-site sampler has frozen, which the default one does not."
                  : "."));
    }
    if (!converged) {
      grading.warn(
          "Some members' Gaussian draws did not converge, so the spread may be too narrow. Try a lower gibbs.snr.");
    }
    if (figures.wells().isEmpty() && inputs.trend().isEmpty()) {
      grading.say(
          Grade.CAUTION,
          "With no well and no trend, only contrasts are known, and not the values themselves.");
    }
  }

  private void judgeTie(double tie) {
    List<TiedLog> wells = inputs.calibration().tie().wells();
    long poor =
        wells.stream()
            .filter(well -> well.tied() && well.match().correlation() < SectionTie.POOR)
            .count();
    if (tie < SectionTie.POOR) {
      grading.say(
          Grade.CAUTION,
          "On held-back samples the logs explain only "
              + Wording.percent(tie * tie)
              + " of the data's energy"
              + (figures.coherentNoiseShare() > 0
                  ? ". The rest counts as noise, so the mean has weaker contrasts than a log, and the error bars are wide."
                  : ", so much of what was fitted may not be geology."));
    } else if (poor > 0) {
      grading.say(
          Grade.CAUTION, Wording.format("The tie is poor at %d of %d wells.", poor, wells.size()));
    }
  }

  private void judgeErrorBars() {
    BlindPrediction.Score blind = figures.blind();
    if (inputs.sampler() instanceof GibbsInputs.SingleSite) {
      grading.untested(
          "The deviation shows where this sampler's seeds differ, and is not a checked error bar.");
    } else if (blind == null) {
      grading.untested("No blind well has checked the error bars.");
    } else if (figures.wells().size() > 1) {
      grading.judge(
          new HeldBackTest(
              "the blind wells' samples", "the other wells alone", blind.heldBack(), ""));
    } else {
      grading.judgeIndirect(
          new HeldBackTest(
              "the log's samples", "a straight line through the log", blind.heldBack(), ""));
      grading.warn(
          "There is one well, so its blind test is only half blind: the straight trend, the prior and the wavelet still come from it. Nothing checks the trend far from it.");
    }
  }

  private void judgeSeeds(GibbsResult.Members members) {
    members
        .agreement()
        .filter(seeds -> seeds.disagreeing() > MOST_DISAGREEING)
        .ifPresent(
            seeds ->
                grading.warn(
                    Wording.format(
                        "The seeds disagree: in %s of the cells, each keeps to its own answer (R-hat above %s)."
                            + " The deviation includes that, but the answers' odds are rough. More gibbs.block.sweeps may help.",
                        Wording.percent(seeds.disagreeing()), ChainAgreement.LIMIT)));
    if (members.fits().size() < FEWEST_MEMBERS) {
      grading.warn(
          "With fewer than "
              + FEWEST_MEMBERS
              + " members, P10 and P90 are only the least and the greatest value, and the band is too narrow.");
    }
  }
}
