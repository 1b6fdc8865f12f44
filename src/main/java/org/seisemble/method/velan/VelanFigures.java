package org.seisemble.method.velan;

import java.util.List;
import org.seisemble.core.text.Wording;
import org.seisemble.report.Chapter;
import org.seisemble.report.Fact;

/** The key figures and chapters of a velocity analysis's report. */
final class VelanFigures {
  private VelanFigures() {}

  static List<Fact> facts(VelanResult.Quality quality) {
    String where = Wording.count(quality.scanned() - quality.unclear(), "CMP");
    return List.of(
        new Fact("Picks", String.valueOf(quality.picks()), "at " + where + " of " + quality.cmps()),
        new Fact("Semblance", Wording.digits(quality.semblance(), 2), "median at the picks"),
        new Fact("Fold", String.valueOf(quality.fold()), "median inside the stretch mute"));
  }

  static List<Chapter> chapters(VelanResult result) {
    return result.gathers().chapters();
  }
}
