package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seisemble.core.text.Wording;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Listing;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;

/** The report's chapter on the blind wells. */
final class BlindFigures {
  private BlindFigures() {}

  static Chapter chapter(GibbsInputs inputs, List<BlindWell> wells) {
    Property property = inputs.property();
    List<List<String>> rows = new ArrayList<>();
    for (BlindWell well : wells) {
      BlindWell.Score score = BlindWell.score(List.of(well), inputs.inversion().levels());
      rows.add(
          List.of(
              well.name(),
              Long.toString(score.samples()),
              property.show(score.error()),
              property.show(score.predicted()),
              Wording.percent(score.coverage())));
    }
    String unit = " (" + property.shownUnit + ")";
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Listing(
            "Scores",
            List.of("Well", "Samples", "Error" + unit, "Predicted" + unit, "In P10-P90"),
            rows));
    double[] time = TieFigures.milliseconds(inputs.stack().window());
    for (BlindWell well : wells.subList(0, Math.min(TieFigures.MOST_TRACKS, wells.size()))) {
      List<Series> curves =
          List.of(
              Series.band(
                  "P10-P90", time, shown(well.p10(), property), shown(well.p90(), property)),
              Series.line("Mean", shown(well.mean(), property), time),
              Series.line("Log", shown(well.log(), property), time));
      figures.add(Plot.of(well.name(), property.label(), "Time (ms)", curves).yDown());
    }
    return new Chapter(
        "Blind wells",
        "Each well is left out in turn, and predicted from the data and the other wells. That"
            + " doubles the gap between wells, so the sections' own errors are somewhat smaller.",
        figures);
  }

  private static double[] shown(float[] values, Property property) {
    return Arrays.stream(Traces.widen(values)).map(value -> value * property.shown).toArray();
  }
}
