package org.seisemble.method.velan;

import java.util.List;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.velan.scan.Picker;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict;
import org.seisemble.run.Grading;

/**
 * A velocity analysis's part of summary.json.
 *
 * @param unclear the scanned CMPs at which no event stands above the noise
 * @param atEdge the picks at an end of the scan
 * @param fold the median number of traces in a pick
 * @param semblance the picks' median semblance
 * @param beyond the velocity of stronger events outside the scan at the middle CMP, or 0
 */
public record VelanSummary(
    int cmps,
    int scanned,
    int unclear,
    int picks,
    int atEdge,
    int fold,
    double semblance,
    double beyond) {
  private static final int LOW_FOLD = 6;
  private static final double FEW = 0.1;

  static VelanSummary of(
      int cmps, List<List<Picker.Event>> found, List<Picker.Event> kept, double beyond) {
    return new VelanSummary(
        cmps,
        found.size(),
        (int)
            found.stream().filter(events -> events.stream().noneMatch(Picker.Event::clear)).count(),
        kept.size(),
        (int) kept.stream().filter(Picker.Event::edge).count(),
        kept.stream().mapToInt(Picker.Event::fold).sorted().toArray()[kept.size() / 2],
        kept.stream().mapToDouble(Picker.Event::semblance).sorted().toArray()[kept.size() / 2],
        beyond);
  }

  /** Adds what the picks show to a verdict. */
  public void judge(Grading judgement) {
    if (unclear == scanned) {
      judgement.say(
          Verdict.Grade.POOR,
          "No event stands above the noise, so the picks are guesses: do not use them. Widen velan.velocity, or try velan.supergather, traces.band-pass and traces.agc.");
    } else {
      judgement.say(
          unclear > FEW * scanned ? Verdict.Grade.CAUTION : Verdict.Grade.GOOD,
          Wording.format(
              "%s stand above the noise at %d of %s, with a median semblance of %.2f.",
              Wording.count(picks, "pick"),
              scanned - unclear,
              Wording.count(scanned, "CMP"),
              semblance));
    }
    if (atEdge > 0) {
      judgement.warn(
          atEdge
              + " of "
              + Wording.count(picks, "pick")
              + " lie at the edge of the scan, so the true velocity is probably beyond it. Widen velan.velocity.");
    }
    if (beyond > 0) {
      judgement.warn(
          "Far stronger events lie beyond the edge of the scan, near "
              + Wording.digits(beyond, 2)
              + " m/s. Widen velan.velocity.");
    }
    if (fold < LOW_FOLD) {
      judgement.warn(
          "The fold is low: a usual pick rests on "
              + Wording.count(fold, "trace")
              + ", and noise can line up by chance. Set velan.supergather.");
    }
  }

  List<Fact> facts() {
    return List.of(
        new Fact(
            "Picks",
            String.valueOf(picks),
            "at " + Wording.count(scanned - unclear, "CMP") + " of " + cmps),
        new Fact("Semblance", Wording.digits(semblance, 2), "median at the picks"),
        new Fact("Fold", String.valueOf(fold), "median inside the stretch mute"));
  }
}
