package org.seisemble.method.velan;

import org.seisemble.report.Verdict;
import org.seisemble.run.Grading;

/** The verdict on a velocity analysis. Its part of summary.json is the picks' quality. */
final class VelanSummary {
  private VelanSummary() {}

  static Grading grade(VelanResult.Quality quality) {
    Grading grading = new Grading();
    grading.say(quality.guessed() ? Verdict.Grade.POOR : Verdict.Grade.GOOD, quality.finding());
    quality.warnings().forEach(grading::warn);
    grading.untested(
        "The picks are untested, since a multiple lines up as well as a primary does. Check the flattened gather and the stack.");
    return grading;
  }
}
