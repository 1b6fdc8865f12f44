package org.seisemble.method.reflectivity;

import java.util.List;
import org.seisemble.report.Chapter;
import org.seisemble.report.GatherFigures;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;

/** The chapter of a modelling report. */
final class ReflectivityFigures {
  private ReflectivityFigures() {}

  static Chapter chapter(ReflectivityInputs in, float[][] gather) {
    double[] depths = GatherFigures.depths(in.layers().top());
    Series vp = Series.line("vp", GatherFigures.steps(in.layers().vp(), 1), depths);
    Series vs = Series.line("vs", GatherFigures.steps(in.layers().vs(), 1), depths);
    var traces = GatherFigures.gather("Gather", gather, gather, in.offsets(), in.time());
    var layers = Plot.of("Layers", "Velocity (m/s)", "Depth (m)", List.of(vp, vs)).yDown();
    return new Chapter("Gather and model", "", List.of(traces, layers));
  }
}
