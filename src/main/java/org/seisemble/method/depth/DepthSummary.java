package org.seisemble.method.depth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.depth.BlindLevel;
import org.seisemble.engine.depth.VelocityPrior;
import org.seisemble.io.text.Plausible;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict.Grade;
import org.seisemble.run.Grading;
import org.seisemble.run.HeldBackTest;
import org.seisemble.stats.HeldBackScore;
import org.seisemble.survey.gather.CleanGathers;
import org.seisemble.survey.picks.Sites;

/**
 * A depth job's part of summary.json.
 *
 * @param coherence the median share of a picked gather's energy that is flat
 * @param residualMoveout the median size of the last picks' change of velocity, as a share
 * @param deltaShare delta's share of the variance of the deepest depth, before any well
 */
record DepthSummary(
    int cmps,
    int unpicked,
    long picks,
    double coherence,
    double residualMoveout,
    int rounds,
    boolean settled,
    Conditioning conditioning,
    List<Sources> sources,
    double deltaShare,
    @Nullable Blind blind,
    HorizonSummary depths) {
  /** Gathers with less than this share of flat energy hold too little to trust. */
  private static final double FAINT = 0.06;

  private static final double UNFLAT = 0.01;
  private static final double MANY_UNPICKED = 0.25;
  private static final double SOME_SLOW = 0.03;
  private static final double MANY_SLOW = 0.08;
  private static final int MOST_NAMED = 6;

  /** What each step did. The shares are of the energy, and the statics are their rms. */
  record Conditioning(
      long deadTraces,
      long noisyTraces,
      long reversedTraces,
      long reversedStations,
      double filteredShare,
      double multiplesShare,
      @Nullable Double seabedSeconds,
      @Nullable Double datumMetres,
      @Nullable Double staticsSeconds) {
    static Conditioning of(DepthInputs inputs, DepthResult result) {
      List<DepthResult.Cmp> cmps = result.cmps();
      Optional<CleanGathers.StationEdits> stations = result.gathers().stations();
      return new Conditioning(
          cmps.stream().mapToLong(DepthResult.Cmp::dead).sum(),
          cmps.stream().mapToLong(DepthResult.Cmp::noisy).sum(),
          cmps.stream().mapToLong(DepthResult.Cmp::reversed).sum(),
          stations
              .map(
                  edits ->
                      IntStream.range(0, edits.reversed().length)
                          .filter(k -> edits.reversed()[k])
                          .count())
              .orElse(0L),
          cmps.stream().mapToDouble(DepthResult.Cmp::removed).average().orElseThrow(),
          cmps.stream().mapToDouble(DepthResult.Cmp::multiples).average().orElseThrow(),
          result.picking().water() ? inputs.survey().seabed() : null,
          result.gathers().elevations().heights().isPresent()
              ? result.gathers().elevations().datum()
              : null,
          stations.map(edits -> Traces.rms(edits.statics())).orElse(null));
    }
  }

  /** The deviation, in metres, that one source gives to the depth of a time. */
  record Source(String name, double metres) {}

  record Sources(double seconds, double depthMetres, List<Source> deviations) {}

  /**
   * How the wells' levels were predicted without their own well. The errors are relative and rms.
   */
  record Blind(
      int wells,
      int levels,
      double coverage,
      double error,
      double predicted,
      @Nullable Double plainError) {
    static Blind of(List<BlindLevel> levels, int wells) {
      ToDoubleFunction<ToDoubleFunction<BlindLevel>> relative =
          error ->
              Traces.rms(
                  levels.stream()
                      .mapToDouble(each -> error.applyAsDouble(each) / each.level().depth())
                      .toArray());
      return new Blind(
          wells,
          levels.size(),
          (double) levels.stream().filter(BlindLevel::inBand).count() / levels.size(),
          relative.applyAsDouble(each -> each.mean() - each.level().depth()),
          relative.applyAsDouble(BlindLevel::deviation),
          wells < 2 ? null : relative.applyAsDouble(each -> each.plain() - each.level().depth()));
    }
  }

  static DepthSummary of(DepthInputs inputs, DepthResult result) {
    List<DepthResult.Cmp> picked = result.cmps().stream().filter(DepthResult.Cmp::picked).toList();
    VelocityPrior.Source[] kinds = VelocityPrior.Source.values();
    double[] deepest = result.budgets().get(result.budgets().size() - 1).deviations();
    return new DepthSummary(
        result.cmps().size(),
        result.cmps().size() - picked.size(),
        picked.stream().mapToLong(cmp -> cmp.picks().times().length).sum(),
        picked.isEmpty()
            ? 0
            : Plausible.typical(picked.stream().mapToDouble(DepthResult.Cmp::coherence).toArray()),
        result.fit().misfit(),
        result.fit().rounds().size(),
        result.fit().settled(),
        Conditioning.of(inputs, result),
        result.budgets().stream()
            .map(
                budget ->
                    new Sources(
                        budget.time(),
                        budget.depth(),
                        IntStream.range(0, kinds.length)
                            .mapToObj(
                                k -> new Source(Wording.spelling(kinds[k]), budget.deviations()[k]))
                            .toList()))
            .toList(),
        deepest[kinds.length - 1] * deepest[kinds.length - 1] / Traces.dot(deepest, deepest),
        result.blind().isEmpty() ? null : Blind.of(result.blind(), inputs.wells().size()),
        HorizonSummary.of(inputs.horizons(), result.horizons()));
  }

  Grading grade(DepthInputs inputs, DepthResult result) {
    Grading grading = new Grading();
    judgePicks(grading, inputs, result);
    if (blind == null) {
      grading.untested(
          "No well tests the depths. "
              + (inputs.ensemble().deltaDeviation() > 0
                  ? "Moveout cannot see Thomsen's delta, whose prior is "
                      + Wording.percent(deltaShare)
                      + " of the deepest depth's variance: give input.tops or a checkshot."
                  : "The bands take the earth to be isotropic, as the job says; shales usually make such depths several percent too deep."));
    } else if (blind.plainError == null) {
      grading.untested(
          Wording.format(
              "With one well nothing tests the depths away from it. Without it, its levels would have been missed by %.1f%%, where %.1f%% was predicted.",
              100 * blind.error, 100 * blind.predicted));
    } else {
      // A well's levels share the errors of the rock above them.
      double independent =
          inputs.wells().stream().mapToDouble(well -> Math.sqrt(well.levels().size())).sum();
      grading.judge(
          new HeldBackTest(
              "the " + Wording.count(blind.levels, "level") + " of " + blind.wells + " blind wells",
              "the other wells alone",
              new HeldBackScore(independent, blind.coverage, blind.error, blind.plainError),
              ""));
    }
    depths.warnings().forEach(grading::warn);
    return grading;
  }

  private void judgePicks(Grading grading, DepthInputs inputs, DepthResult result) {
    if (unpicked == cmps || coherence < FAINT) {
      grading.say(
          Grade.POOR,
          (unpicked == cmps
                  ? "No gather can be picked"
                  : "Only " + Wording.percent(coherence) + " of the gathers' energy is flat")
              + ", so the velocities are little more than a guess: do not use them. Look at the gathers in the report. Check that they still have their moveout, and the offsets' unit; try window.end, or bins.size for more fold.");
    } else if (residualMoveout > Math.max(UNFLAT, result.fit().noise())) {
      grading.say(
          residualMoveout > 3 * UNFLAT ? Grade.POOR : Grade.CAUTION,
          Wording.format(
              "The gathers are not flat: a usual pick still asks for a change of %.1f%% in velocity. Dip, multiples or noise may be the cause.",
              100 * residualMoveout));
    } else {
      grading.say(
          unpicked > MANY_UNPICKED * cmps ? Grade.CAUTION : Grade.GOOD,
          Wording.format(
              "The gathers are flat: %s of their energy stacks. A usual pick asks for a change of %.2f%% in velocity, and its noise is %.2f%%.",
              Wording.percent(coherence), 100 * residualMoveout, 100 * result.fit().noise()));
    }
    if (unpicked > 0 && unpicked < cmps) {
      Sites sites = inputs.survey().sites();
      String named =
          IntStream.range(0, cmps)
              .filter(c -> !result.cmps().get(c).picked())
              .limit(MOST_NAMED)
              .mapToObj(sites::name)
              .collect(Collectors.joining("; "));
      grading.say(
          Grade.GOOD,
          Wording.format(
              "%d of %s cannot be picked (%s%s): %s lists them, and their depths come from their neighbours.",
              unpicked,
              Wording.count(cmps, "gather"),
              named,
              unpicked > MOST_NAMED ? "; and more" : "",
              DepthTables.UNPICKED));
    }
    double slow = result.moveout().slowShare(result.field().frame().usualBases());
    if (slow > SOME_SLOW) {
      grading.say(
          slow > MANY_SLOW ? Grade.POOR : Grade.CAUTION,
          Wording.percent(slow)
              + " of the layers are far slower than the rock above them. Unless they lie under salt or carbonates, the picks follow multiples, and the depths are too shallow by more than their bands.");
    }
    if (!settled) {
      grading.warn(
          Wording.format(
              "The velocities%s have not settled: round %d still changed the deep depths by %.1f%%.",
              conditioning.staticsSeconds == null ? "" : " and statics",
              rounds,
              100 * result.fit().rounds().get(rounds - 1).depthChange()));
    }
  }

  List<Fact> facts() {
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact(
                    "Gathers picked",
                    String.valueOf(cmps - unpicked),
                    "of "
                        + cmps
                        + "; "
                        + Wording.percent(coherence)
                        + " of their energy is flat")));
    if (blind != null) {
      facts.add(
          new Fact(
              "Blind-well error",
              Wording.digits(100 * blind.error, 2) + "%",
              "predicted: "
                  + Wording.digits(100 * blind.predicted, 2)
                  + "%"
                  + (blind.plainError == null
                      ? ""
                      : "; with no seismic: " + Wording.digits(100 * blind.plainError, 2) + "%")));
    } else if (deltaShare > 0) {
      facts.add(
          new Fact(
              "Delta's share", Wording.percent(deltaShare), "of the deepest depth's variance"));
    }
    facts.addAll(depths.facts());
    return facts;
  }
}
