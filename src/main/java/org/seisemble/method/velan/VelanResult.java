package org.seisemble.method.velan;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.core.text.Wording;
import org.seisemble.io.picks.Horizon;
import org.seisemble.survey.gather.PickedGathers;

/**
 * What a velocity analysis found.
 *
 * @param gathers the gathers with their picks and their stack
 * @param interfaces the picks at which MUSIC peaks, in order of place
 */
public record VelanResult(PickedGathers gathers, Horizon interfaces, Quality quality) {
  /**
   * How clear the picks are.
   *
   * @param unclear the scanned CMPs at which no event stands above the noise
   * @param atEdge the picks at an end of the scan
   * @param fold the median number of traces in a pick
   * @param semblance the picks' median semblance
   * @param beyond the velocity of stronger events outside the scan at the middle CMP, or 0
   */
  public record Quality(
      int cmps,
      int scanned,
      int unclear,
      int picks,
      int atEdge,
      int fold,
      double semblance,
      double beyond) {
    private static final int LOW_FOLD = 6;

    /** Tells whether no pick stands above the noise. */
    public boolean guessed() {
      return unclear == scanned;
    }

    /** Returns a sentence for a verdict. */
    public String finding() {
      return guessed()
          ? "No event stands above the noise, so the picks are guesses: do not use them. Widen velan.velocity, or try velan.supergather, traces.band-pass and traces.agc."
          : Wording.format(
              "%s stand above the noise at %d of %s, with a median semblance of %.2f.",
              Wording.count(picks, "pick"),
              scanned - unclear,
              Wording.count(scanned, "CMP"),
              semblance);
    }

    public List<String> warnings() {
      List<String> warnings = new ArrayList<>();
      if (atEdge > 0) {
        warnings.add(
            Wording.format(
                "%d of %s lie at the edge of the scan, so the true velocity is probably beyond it. Widen velan.velocity.",
                atEdge, Wording.count(picks, "pick")));
      }
      if (beyond > 0) {
        warnings.add(
            "Far stronger events lie beyond the edge of the scan, near %s m/s. Widen velan.velocity."
                .formatted(Wording.digits(beyond, 2)));
      }
      if (fold < LOW_FOLD) {
        warnings.add(
            "The fold is low: a usual pick rests on %s, and noise can line up by chance. Set velan.supergather."
                .formatted(Wording.count(fold, "trace")));
      }
      return warnings;
    }
  }
}
