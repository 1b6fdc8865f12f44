package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.block.ChainAgreement;
import org.seisemble.engine.gibbs.block.Noise;
import org.seisemble.engine.gibbs.block.PanelFit;
import org.seisemble.engine.gibbs.block.Prior;
import org.seisemble.engine.gibbs.block.Texture;
import org.seisemble.engine.poststack.Calibration;
import org.seisemble.engine.poststack.SmoothModel;
import org.seisemble.engine.well.SectionTie;
import org.seisemble.engine.well.TiedLog;
import org.seisemble.report.Chapter;
import org.seisemble.report.Fact;
import org.seisemble.run.Grading;
import org.seisemble.run.Outcome;
import org.seisemble.stats.BlindPrediction;
import org.seisemble.survey.stack.Property;

/** The Gibbs method's part of summary.json. Values are SI, and what does not apply is left out. */
record GibbsSummary(
    String sampler,
    String property,
    Levels levels,
    long sweeps,
    double misfit,
    double expectedMisfit,
    double randomNoiseShare,
    double coherentNoiseShare,
    double waveletPhaseDegrees,
    double waveletScale,
    @Nullable Double tieCorrelation,
    @Nullable Double heldBackTieCorrelation,
    @Nullable Double chanceTieCorrelation,
    @Nullable PriorFigures prior,
    @Nullable ChainAgreement rHat,
    BlindPrediction.@Nullable Score blind,
    List<WellFigures> wells) {
  record PriorFigures(
      String kind,
      double deviation,
      double vertical,
      double lateral,
      Prior.@Nullable Weights weights) {
    static @Nullable PriorFigures of(GibbsInputs.Sampler sampler) {
      if (sampler instanceof GibbsInputs.Smooth smooth) {
        return of(smooth.settings().prior());
      }
      return sampler instanceof GibbsInputs.Block block ? of(block.prior()) : null;
    }

    private static PriorFigures of(Prior prior) {
      Texture texture = prior.texture();
      return new PriorFigures(
          Wording.spelling(prior.kind()),
          texture.deviation(),
          texture.vertical(),
          texture.lateral(),
          prior.kind() == Prior.Kind.BLOCKY ? prior.weights() : null);
    }
  }

  record WellFigures(
      String name,
      @Nullable Double correlation,
      @Nullable Double heldBackCorrelation,
      @Nullable Double shiftSeconds,
      @Nullable Double stretch,
      @Nullable Double phaseDegrees,
      @Nullable Double scale,
      BlindPrediction.@Nullable Score blind) {}

  static Outcome outcome(GibbsInputs inputs, GibbsResult result, List<Chapter> chapters) {
    GibbsSummary summary = of(inputs, result.members());
    Grading grading = VerdictSummary.of(inputs, result.members(), summary);
    return new Outcome(
        "Gibbs inversion of " + inputs.stack().file().location().fileName(),
        grading.verdict(),
        grading.warnings(),
        summary.facts(inputs.property(), result.members().fits().size()),
        chapters,
        summary);
  }

  private static GibbsSummary of(GibbsInputs inputs, GibbsResult.Members members) {
    Calibration calibration = inputs.calibration();
    Optional<SectionTie.HeldBack> heldBack = inputs.ties().heldBack();

    Noise noise = members.smooth().map(SmoothModel::noise).orElse(calibration.noise());
    List<WellFigures> wells = new ArrayList<>();
    for (TiedLog well : calibration.tie().wells()) {
      int w = wells.size();
      BlindPrediction.Score blind =
          members.blind().isEmpty() ? null : BlindPrediction.score(List.of(members.blind().get(w)));
      wells.add(
          well.tied()
              ? new WellFigures(
                  inputs.ties().name(w),
                  well.match().correlation(),
                  heldBack.orElseThrow().wells().get(w).correlation(),
                  well.shift() * inputs.stack().window().step(),
                  well.stretch(),
                  Math.toDegrees(well.phase()),
                  well.match().scale(),
                  blind)
              : new WellFigures(inputs.ties().name(w), null, null, null, null, null, null, blind));
    }
    return new GibbsSummary(
        Wording.spelling(
            inputs.sampler() instanceof GibbsInputs.SingleSite
                ? GibbsKeys.Sampler.SINGLE_SITE
                : GibbsKeys.Sampler.BLOCK),
        inputs.property().noun,
        inputs.section().levels(),
        members.fits().stream().flatMap(List::stream).mapToLong(PanelFit::sweeps).sum(),
        members.misfit(),
        Math.sqrt(noise.total()),
        noise.white(),
        noise.coherent(),
        Math.toDegrees(calibration.tie().phase()),
        calibration.scale(),
        heldBack.isPresent() ? calibration.tie().match().correlation() : null,
        heldBack.map(tie -> tie.match().correlation()).orElse(null),
        heldBack.map(SectionTie.HeldBack::chance).orElse(null),
        PriorFigures.of(inputs.sampler()),
        members.agreement().orElse(null),
        Optional.of(BlindPrediction.score(members.blind()))
            .filter(score -> score.samples() > 0)
            .orElse(null),
        wells);
  }

  private List<Fact> facts(Property shown, int members) {
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "Misfit",
            Wording.format("%.3f", misfit),
            Wording.format("the noise alone gives %.3f", expectedMisfit)));
    if (tieCorrelation != null && heldBackTieCorrelation != null) {
      facts.add(
          new Fact(
              "Well tie",
              Wording.format("%.2f", tieCorrelation),
              Wording.format(
                  "at %s; %.2f on held-back samples",
                  Wording.count(wells.size(), "well"), heldBackTieCorrelation)));
    }
    if (blind != null) {
      facts.add(
          new Fact(
              "Blind-well error",
              shown.showWithUnit(blind.error()),
              "predicted: "
                  + shown.show(blind.predicted())
                  + "; with no seismic: "
                  + shown.show(blind.plainError())));
      facts.add(
          new Fact(
              "Blind wells in P10-P90", Wording.percent(blind.rankCoverage()), "80% is expected"));
    }
    if (rHat != null) {
      facts.add(
          new Fact(
              "R-hat",
              Wording.format("%.2f", rHat.median()),
              "median; above "
                  + ChainAgreement.LIMIT
                  + " in "
                  + Wording.percent(rHat.disagreeing())
                  + " of cells"));
    }
    facts.add(new Fact("Members", Integer.toString(members), ""));
    return facts;
  }
}
