package org.seisemble.method.reflectivity;

import java.util.List;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.io.Location;
import org.seisemble.io.segy.GatherFile;
import org.seisemble.report.Fact;
import org.seisemble.run.Grading;
import org.seisemble.run.Outcome;

/** This method's part of summary.json, with its gather and its grade. */
record ReflectivitySummary(int layers, Sampling sampling) {
  static final String GATHER = "gather.sgy";

  static Outcome publish(ReflectivityInputs in, ReflectivityResult result, Location folder) {
    String title = "Seisemble: modelled pressure";
    folder.resolve(GATHER).write(new GatherFile(title, result.gather(), in.offsets(), in.time()));
    var summary = new ReflectivitySummary(in.layers().count() - 1, in.sampling());
    double highest = Math.min(summary.sampling.topHertz(), 0.5 / in.time().step());
    Grading grading = new Grading();
    grading.exact(
        "The gather is modelled with the free surface, ghosts, and all multiples and conversions.");
    return new Outcome(
        "Marine gather by the reflectivity method",
        grading.verdict(),
        grading.warnings(),
        List.of(
            new Fact("Layers", Integer.toString(summary.layers), "under the water"),
            new Fact("Highest frequency", Wording.format("%.0f Hz", highest), "")),
        List.of(ReflectivityFigures.chapter(in, result.gather())),
        summary);
  }
}
