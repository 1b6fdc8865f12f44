package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.text.Wording;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict.Grade;
import org.seisemble.run.Grading;

/** What a run's figures mean: whether the members fit, and whether their spread can be trusted. */
final class Findings {
  /** The members fit where their misfit is at most this many times the noise's. */
  private static final double FITS = 1.1;

  private static final double NEARLY_FITS = 1.2;

  private static final double LEAST_COVERAGE = 0.7;
  private static final double MOST_ERROR_RATIO = 1.5;

  /** The seeds disagree where more than this share of the cells has a high R-hat. */
  private static final double MOST_DISAGREEING = 0.3;

  private static final int FEWEST_MEMBERS = 9;

  private final GibbsInputs inputs;
  private final Ensemble.Sampled sampled;
  private final double misfit;
  private final double expected;
  private final Optional<BlindWell.Score> blind;
  private final Optional<Agreement> agreement;
  private final Grading judgement = new Grading();

  Findings(GibbsInputs inputs, Ensemble.Sampled sampled) {
    this.inputs = inputs;
    this.sampled = sampled;
    misfit = sampled.fits().stream().mapToDouble(MemberFit::overall).average().orElseThrow();
    expected = Math.sqrt(inputs.inversion().noiseShare());
    blind =
        sampled
            .checks()
            .map(checks -> BlindWell.score(checks.blind(), inputs.inversion().levels()))
            .filter(score -> score.samples() > 0);
    agreement = sampled.checks().flatMap(Ensemble.Checks::agreement);
    if (inputs.calibration().correlation() < Calibration.NO_TIE) {
      judgement.say(
          Grade.POOR,
          Wording.format(
                  "Do not use this section: no well ties (correlation %.2f). ",
                  inputs.calibration().correlation())
              + (inputs.calibration().noise().coherent() > 0
                  ? "The data therefore count as noise, and the result is the logs carried along the dips, not an inversion. "
                  : "")
              + "Check the wells' positions and times, the window and the wavelet.");
    } else {
      judgeFit();
      judgeTie();
    }
    judgeErrorBars();
    judgeSeeds();
  }

  GibbsSummary summary() {
    return GibbsSummary.of(inputs, sampled, misfit, blind);
  }

  List<Fact> facts() {
    Property property = inputs.property();
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "Misfit",
            Wording.format("%.3f", misfit),
            Wording.format("the noise alone gives %.3f", expected)));
    double tie = inputs.calibration().correlation();
    if (!Double.isNaN(tie)) {
      facts.add(
          new Fact(
              "Well tie",
              Wording.format("%.2f", tie),
              "correlation at " + Wording.count(inputs.inversion().wells().size(), "well")));
    }
    blind.ifPresent(
        score -> {
          facts.add(
              new Fact(
                  "Blind-well error",
                  property.showWithUnit(score.error()),
                  "predicted: " + property.show(score.predicted())));
          facts.add(
              new Fact(
                  "Blind wells in P10-P90",
                  Wording.percent(score.coverage()),
                  "80% or more is expected"));
        });
    agreement.ifPresent(
        seeds ->
            facts.add(
                new Fact(
                    "R-hat",
                    Wording.format("%.2f", seeds.median()),
                    "median; above "
                        + Agreement.LIMIT
                        + " in "
                        + Wording.percent(seeds.disagreeing())
                        + " of cells")));
    facts.add(new Fact("Members", Integer.toString(sampled.fits().size()), ""));
    return facts;
  }

  Grading judgement() {
    return judgement;
  }

  private void judgeFit() {
    String figures =
        Wording.format("misfit %.3f, where the noise alone gives %.3f.", misfit, expected);
    if (misfit <= FITS * expected) {
      judgement.say(Grade.GOOD, "The members fit the data: " + figures);
    } else if (misfit <= NEARLY_FITS * expected) {
      judgement.say(Grade.CAUTION, "The members nearly fit the data: " + figures);
    } else {
      judgement.say(Grade.POOR, "The members do not fit the data: " + figures);
      judgement.warn(
          "Look for events in the residual. The wavelet may be wrong, the levels too few or too"
              + " narrow, or the noise stronger than gibbs.snr says"
              + (sampled.checks().isPresent()
                  ? "."
                  : "; or the single-site sampler has frozen, which the default one does not."));
    }
    if (!sampled.checks().map(Ensemble.Checks::converged).orElse(true)) {
      judgement.warn(
          "Some members' Gaussian draws did not converge, so the spread may be too narrow. Try a lower gibbs.snr.");
    }
  }

  private void judgeTie() {
    double tie = inputs.calibration().correlation();
    List<TiedWell> wells = inputs.calibration().wells();
    long poor =
        wells.stream()
            .filter(well -> well.tied() && well.match().correlation() < Calibration.POOR_TIE)
            .count();
    if (poor > 0 && tie >= Calibration.POOR_TIE) {
      judgement.say(
          Grade.CAUTION, Wording.format("The tie is poor at %d of %d wells.", poor, wells.size()));
    }
    if (tie < Calibration.POOR_TIE) {
      boolean allowedFor = inputs.calibration().noise().coherent() > 0;
      judgement.say(
          Grade.CAUTION,
          Wording.format(
                  "The logs explain only %s of the data's energy at the wells",
                  Wording.percent(tie > 0 ? tie * tie : 0))
              + (allowedFor
                  ? ". The rest counts as noise, so the mean has weaker contrasts than a log, and the error bars are wide."
                  : ", so much of what was fitted may not be geology."));
    }
    if (inputs.inversion().wells().isEmpty() && inputs.trend().isEmpty()) {
      judgement.say(
          Grade.CAUTION,
          "With no well and no trend, only contrasts are known, and not the values themselves.");
    }
  }

  private void judgeErrorBars() {
    if (sampled.checks().isEmpty()) {
      judgement.say(
          Grade.CAUTION,
          "The deviation shows where this sampler's seeds differ, and is not a checked error bar.");
    } else if (blind.isEmpty()) {
      judgement.say(Grade.CAUTION, "No blind well has checked the error bars.");
    } else {
      BlindWell.Score score = blind.get();
      // Even a perfect model errs by the rounding of a log to the levels.
      double rounding = inputs.inversion().levels().step() / Math.sqrt(12);
      double ratio = score.error() / Math.hypot(score.predicted(), rounding);
      String figures = Wording.percent(score.coverage()) + " of the held-back log lies in P10-P90.";
      if (score.coverage() < LEAST_COVERAGE || ratio > MOST_ERROR_RATIO) {
        judgement.say(
            Grade.POOR,
            Wording.format(
                "The error bars are too narrow at blind wells: errors are %.1f times the predicted, and %s",
                ratio, figures));
      } else {
        judgement.say(Grade.GOOD, "The error bars hold at blind wells: " + figures);
      }
      if (inputs.inversion().wells().size() == 1) {
        judgement.warn(
            "There is one well, so its blind test is only half blind: the trend, the prior and the wavelet still come from it. Nothing checks the trend far from it.");
      }
    }
  }

  private void judgeSeeds() {
    if (agreement.filter(seeds -> seeds.disagreeing() > MOST_DISAGREEING).isPresent()) {
      judgement.warn(
          Wording.format(
              "The seeds disagree: in %s of the cells, each keeps to its own answer (R-hat above %s)."
                  + " The deviation includes that, but the answers' odds are rough. More gibbs.block.sweeps may help.",
              Wording.percent(agreement.get().disagreeing()), Agreement.LIMIT));
    }
    if (sampled.fits().size() < FEWEST_MEMBERS) {
      judgement.warn(
          "With fewer than "
              + FEWEST_MEMBERS
              + " members, P10 and P90 are only the least and the greatest value, and the band is too narrow.");
    }
  }
}
