package org.seisemble.study.gibbs;

import java.util.List;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict;
import org.seisemble.study.Wording;

/** What a run's figures mean. */
record Findings(GibbsInputs inputs, List<List<MemberFit>> fits) {
  record Summary(long sweeps, double misfit, double expectedMisfit) {}

  Summary summary() {
    return new Summary(
        fits.stream().flatMap(List::stream).mapToLong(MemberFit::sweeps).sum(),
        fits.stream().mapToDouble(MemberFit::overall).average().orElseThrow(),
        Math.sqrt(inputs.inversion().noiseShare()));
  }

  Verdict verdict() {
    Summary summary = summary();
    String figures =
        Wording.format(
            "misfit %.3f, where the noise alone gives %.3f.",
            summary.misfit, summary.expectedMisfit);
    return summary.misfit <= 1.05 * summary.expectedMisfit
        ? new Verdict(Verdict.Grade.GOOD, "The members fit the data: " + figures)
        : new Verdict(Verdict.Grade.POOR, "The members do not fit the data: " + figures);
  }

  List<String> warnings() {
    return List.of();
  }

  List<Fact> facts() {
    return List.of(new Fact("Misfit", Wording.format("%.3f", summary().misfit), ""));
  }
}
