package org.seisemble.method.enkf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.kalman.DataFit;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.io.Location;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict.Grade;
import org.seisemble.run.Grading;
import org.seisemble.run.HeldBackTest;
import org.seisemble.run.Outcome;
import org.seisemble.stats.HeldBackScore;

/**
 * This method's part of summary.json, with its grade. The fit's figures are those of the worst CMP.
 *
 * @param refinedCmps how many were inverted on fine cells
 * @param heldBackExplained the share of energy that they explain on traces that they did not see
 * @param trustedDepth absent where every CMP can be trusted throughout
 * @param wellCoverage the share of the middle CMP's layers in which the well lies in P10-P90
 * @param wellError the rms error of the mean at the well, in m/s
 * @param wellPriorError that of the prior's mean
 */
record EnkfSummary(
    String scheme,
    int cmps,
    int refinedCmps,
    int cycles,
    double maxFrequency,
    double noiseStd,
    double misfit,
    double explained,
    @Nullable Double heldBackExplained,
    int cmpsThatDoNotFit,
    @Nullable Double trustedDepth,
    int failedForecasts,
    @Nullable Double wellCoverage,
    @Nullable Double wellError,
    @Nullable Double wellPriorError) {
  /** On fine cells, a misfit above this shows what flat, isotropic layers cannot make. */
  private static final double FINE_FITS = 1.2;

  /** Water whose velocity moves by this share stands in for some other error. */
  private static final double ODD_WATER = 0.025;

  static Outcome publish(EnkfInputs inputs, EnkfResult result, Location folder) {
    EnkfTables.write(inputs, result, folder);
    Problem problem = inputs.problem();
    EnkfResult.Cmp middle = result.cmps().get(inputs.middle());
    var well = inputs.well().flatMap(log -> middle.profile().score(problem.model(), log));
    List<VelocityProfile> all = result.cmps().stream().map(EnkfResult.Cmp::profile).toList();
    var unfit = all.stream().map(VelocityProfile::trusted).filter(Double::isFinite).toList();
    var cycles =
        result.cmps().stream()
            .filter(cmp -> cmp.ensembles().isEmpty())
            .flatMap(cmp -> cmp.cycles().stream());
    EnkfSummary summary =
        new EnkfSummary(
            inputs.blocks().isPresent() ? "blocks" : "layers",
            all.size(),
            (int) result.cmps().stream().filter(cmp -> !cmp.ensembles().isEmpty()).count(),
            middle.cycles().size(),
            problem.band().corner(),
            middle.profile().quality().noise(),
            all.stream().mapToDouble(vp -> vp.quality().misfit()).max().orElseThrow(),
            all.stream().mapToDouble(vp -> vp.quality().explained()).min().orElseThrow(),
            result.cmps().stream()
                .flatMapToDouble(cmp -> cmp.heldBack().stream())
                .boxed()
                .min(Double::compare)
                .orElse(null),
            unfit.size(),
            unfit.isEmpty() ? null : Collections.min(unfit),
            cycles.mapToInt(EnkfResult.Cycle::failed).sum(),
            well.map(HeldBackScore::coverage).orElse(null),
            well.map(HeldBackScore::error).orElse(null),
            well.map(HeldBackScore::plainError).orElse(null));
    Grading grading = summary.grade(problem.noiseKnown(), well);
    warnOfTheWater(problem.model().vp()[0], middle.ensembles(), grading);
    if (summary.refinedCmps > 0 && inputs.refinement().orElseThrow().blind()) {
      grading.warn(
          "No seabed reflection shows the wavelet's phase and polarity, so expect no more accuracy than velocity analysis gives. Give the wavelet and wavelet.scale, or a gather with its seabed unmuted.");
    }
    return new Outcome(
        "Ensemble Kalman inversion of " + inputs.gathers().source().file().location().fileName(),
        grading.verdict(),
        grading.warnings(),
        summary.facts(inputs.members(), middle.ensembles()),
        EnkfFigures.chapters(inputs, result),
        summary);
  }

  private static void warnOfTheWater(
      double given, List<EnkfResult.Attempt> ensembles, Grading grading) {
    double found =
        ensembles.stream()
            .filter(EnkfResult.Attempt::counts)
            .mapToDouble(one -> one.nuisances().waterVelocity())
            .average()
            .orElse(given);
    if (Math.abs(found / given - 1) > ODD_WATER) {
      grading.warn(
          Wording.format(
              "The fit asks for water of %.0f m/s, where the prior has %.0f. Check the water's depth and the offsets: an error in either biases the upper layers beyond their bands.",
              found, given));
    }
  }

  private List<Fact> facts(int members, List<EnkfResult.Attempt> ensembles) {
    String band = "of the energy under %.0f Hz, without the direct wave";
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Misfit", Wording.format("%.2f", misfit), "the residual over the noise"));
    facts.add(
        new Fact("Explained", Wording.percent(explained), Wording.format(band, maxFrequency)));
    if (heldBackExplained != null) {
      facts.add(
          new Fact(
              "Predicted",
              Wording.percent(Math.max(0, heldBackExplained)),
              "of the energy of traces held back"));
    }
    long counted = ensembles.stream().filter(EnkfResult.Attempt::counts).count();
    facts.add(
        ensembles.isEmpty()
            ? new Fact("Cycles", Integer.toString(cycles), "of " + members + " members")
            : new Fact(
                "Ensembles", counted + " of " + ensembles.size(), "fit well enough to count"));
    return facts;
  }

  private Grading grade(boolean noiseKnown, Optional<HeldBackScore> well) {
    Grading grading = new Grading();
    String share = Wording.percent(Math.max(0, explained));
    String fit = "%s explain %s of the data's energy%s, and leave %.2f times the noise.";
    grading.say(
        Grade.GOOD,
        Wording.format(
            fit,
            refinedCmps > 0 ? "Fine layers" : "The layers",
            share,
            cmps > 1 ? " at the worst CMP" : "",
            misfit));
    if (refinedCmps > 0) {
      judgeFineCells(grading);
    } else if (!noiseKnown && explained < DataFit.LEAST_EXPLAINED) {
      grading.say(
          Grade.POOR,
          "Do not use this result: most of the data are not explained. They may be gained or processed, or the wavelet or the layers may be wrong.");
    } else if (trustedDepth != null) {
      grading.say(
          Grade.POOR,
          "That is more than noise"
              + where()
              + ": a cycle was likely skipped, or the wavelet or the flat layers are wrong. "
              + below(trustedDepth));
    }
    // A well that equals the prior was not held back.
    if (well.isPresent() && well.get().plainError() > 0) {
      String values = "the velocities of a well that the inversion did not see";
      grading.judge(new HeldBackTest(values, "the prior", well.get(), ""));
    } else {
      grading.untested(
          "No well tested the velocities, and a fit alone can hide a skipped cycle. Give input.well one that reaches the layers and that the prior was not made from.");
    }
    if (failedForecasts > 0) {
      grading.warn(
          Wording.count(failedForecasts, "forecast") + " failed, and the updates left them out.");
    }
    return grading;
  }

  private void judgeFineCells(Grading grading) {
    if (heldBackExplained != null) {
      grading.say(
          Grade.GOOD,
          "They predict "
              + Wording.percent(Math.max(0, heldBackExplained))
              + " of the energy of traces that they did not see.");
    }
    if (Objects.requireNonNullElse(heldBackExplained, explained) < DataFit.LEAST_EXPLAINED) {
      grading.say(
          Grade.POOR,
          "Do not use this result"
              + where()
              + ": most of the data are not explained, and it has fallen back towards the prior. Check the offsets, the water's depth and survey.multiples, and that no moveout was applied.");
      return;
    }
    if (misfit > FINE_FITS) {
      grading.say(
          Grade.CAUTION,
          "The residual holds events that the layers cannot make, and the bands count them as error. Dip and anisotropy would also bias the velocities, which the bands do not show.");
    }
    if (trustedDepth != null) {
      grading.say(
          Grade.CAUTION,
          "Independent ensembles disagree"
              + where()
              + ", and the bands span their answers. "
              + below(trustedDepth));
    }
  }

  private String where() {
    return cmps > 1 ? " at " + cmpsThatDoNotFit + " of " + cmps + " CMPs" : "";
  }

  private static String below(double depth) {
    return "Do not trust the result below " + Wording.digits(depth, 5) + " m.";
  }
}
