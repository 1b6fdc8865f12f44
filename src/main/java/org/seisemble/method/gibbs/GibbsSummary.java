package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.block.Prior;
import org.seisemble.job.Value;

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
    @Nullable PriorFigures prior,
    @Nullable Agreement rHat,
    BlindWell.@Nullable Score blind,
    List<WellFigures> wells) {

  record PriorFigures(
      String kind,
      double deviation,
      double vertical,
      double lateral,
      Prior.@Nullable Weights weights) {
    static PriorFigures of(Prior prior) {
      return new PriorFigures(
          Value.spelling(prior.kind()),
          prior.texture().deviation(),
          prior.texture().vertical(),
          prior.texture().lateral(),
          prior.kind() == Prior.Kind.BLOCKY ? prior.weights() : null);
    }
  }

  record WellFigures(
      String name,
      @Nullable Double correlation,
      @Nullable Double shiftSeconds,
      @Nullable Double phaseDegrees,
      @Nullable Double scale,
      BlindWell.@Nullable Score blind) {}

  static GibbsSummary of(
      GibbsInputs inputs,
      Ensemble.Sampled sampled,
      double misfit,
      Optional<BlindWell.Score> blind) {
    Calibration calibration = inputs.calibration();
    Levels levels = inputs.inversion().levels();
    List<BlindWell> tests = sampled.checks().map(Ensemble.Checks::blind).orElse(List.of());
    List<WellFigures> wells = new ArrayList<>();
    for (TiedWell well : calibration.wells()) {
      wells.add(
          new WellFigures(
              well.well().name(),
              well.tied() ? well.match().correlation() : null,
              well.tied() ? well.shift() : null,
              well.tied() ? Math.toDegrees(well.phase()) : null,
              well.tied() ? well.match().scale() : null,
              tests.isEmpty() ? null : BlindWell.score(List.of(tests.get(wells.size())), levels)));
    }
    return new GibbsSummary(
        Value.spelling(
            sampled.checks().isPresent() ? GibbsKeys.Sampler.BLOCK : GibbsKeys.Sampler.SINGLE_SITE),
        inputs.property().noun,
        levels,
        sampled.fits().stream().flatMap(List::stream).mapToLong(MemberFit::sweeps).sum(),
        misfit,
        Math.sqrt(calibration.noise().total()),
        calibration.noise().white(),
        calibration.noise().coherent(),
        Math.toDegrees(calibration.phase()),
        calibration.scale(),
        Double.isNaN(calibration.correlation()) ? null : calibration.correlation(),
        sampled.checks().map(checks -> PriorFigures.of(checks.prior())).orElse(null),
        sampled.checks().flatMap(Ensemble.Checks::agreement).orElse(null),
        blind.orElse(null),
        wells);
  }
}
