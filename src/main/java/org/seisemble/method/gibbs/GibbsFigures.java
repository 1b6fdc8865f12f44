package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.gibbs.block.PanelFit;
import org.seisemble.engine.poststack.LateralRanges;
import org.seisemble.engine.poststack.SmoothModel;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Listing;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;
import org.seisemble.stats.BlindPrediction;
import org.seisemble.survey.stack.Property;

/** The chapters of a Gibbs report. */
final class GibbsFigures {
  /** The most wells that get tracks of their own. */
  static final int MOST_WELLS = 24;

  private static final int MOST_CURVES = 200;

  private GibbsFigures() {}

  static List<Chapter> of(GibbsInputs inputs, GibbsResult result) {
    SectionFigures sections = new SectionFigures(inputs, result);
    List<Chapter> chapters = new ArrayList<>(List.of(sections.chapter()));
    if (!result.members().blind().isEmpty()) {
      chapters.add(blindWells(inputs, result.members().blind()));
    }
    chapters.addAll(TieFigures.chapters(inputs));
    result
        .members()
        .smooth()
        .filter(model -> inputs.stack().traces() > 1)
        .ifPresent(model -> chapters.add(continuity(model)));
    List<PanelFit> curves =
        result.members().fits().stream().map(fits -> fits.get(sections.firstPanel())).toList();
    if (curves.stream().anyMatch(fit -> fit.sweeps() > 1)) {
      chapters.add(convergence(Math.sqrt(inputs.section().noiseShare()), curves));
    }
    return chapters;
  }

  private static Chapter blindWells(GibbsInputs inputs, List<BlindPrediction> wells) {
    Property property = inputs.property();
    String plain = wells.size() > 1 ? "Other wells alone" : "Straight line";
    List<List<String>> rows = new ArrayList<>();
    for (BlindPrediction well : wells) {
      BlindPrediction.Score score = BlindPrediction.score(List.of(well));
      rows.add(
          List.of(
              well.name(),
              Long.toString(score.samples()),
              property.show(score.error()),
              property.show(score.predicted()),
              property.show(score.plainError()),
              Wording.percent(score.rankCoverage())));
    }
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Listing(
            "Errors, in " + property.shownUnit,
            List.of("Well", "Samples", "Inversion", "Predicted", plain, "In P10-P90"),
            rows));
    double[] time = milliseconds(inputs.stack().window());
    for (BlindPrediction well : wells.subList(0, Math.min(MOST_WELLS, wells.size()))) {
      List<Series> curves =
          List.of(
              Series.band(
                  "P10-P90", time, shown(well.p10(), property), shown(well.p90(), property)),
              Series.line("Mean", shown(well.mean(), property), time),
              Series.line("Log", shown(well.log(), property), time),
              Series.dashed(plain, shown(well.plain(), property), time));
      figures.add(Plot.of(well.name(), property.label(), "Time (ms)", curves).yDown());
    }
    return new Chapter(
        "Blind wells",
        "Each well is left out in turn, and predicted from the data and the other wells. That doubles the gap between wells, so the sections' own errors are somewhat smaller.",
        figures);
  }

  private static Chapter continuity(SmoothModel model) {
    double[] traces =
        DoubleStream.iterate(1, distance -> distance < 1000, distance -> 1.2 * distance).toArray();
    BiFunction<String, double[], Series> curve =
        (name, shares) ->
            Series.line(
                name,
                traces,
                Arrays.stream(traces)
                    .map(distance -> LateralRanges.correlation(shares, distance))
                    .toArray());
    return new Chapter(
        "Continuity",
        "How alike the earth is taken to be along its beds. The data give that within the seismic band, the wells below it, and the ties' residuals that of the noise.",
        List.of(
            Plot.of(
                    "Correlation along the beds",
                    "Distance (traces)",
                    "Correlation",
                    List.of(
                        curve.apply("In the seismic band", model.earth().beds()),
                        curve.apply("Below the band", model.earth().formations()),
                        curve.apply("Noise", model.coherentNoise())))
                .logX()
                .wide()));
  }

  private static Chapter convergence(double expected, List<PanelFit> fits) {
    List<Series> curves = new ArrayList<>();
    fits.stream()
        .limit(MOST_CURVES)
        .forEach(fit -> curves.add(Series.faint("Members", fit.curveSweeps(), fit.curveMisfits())));
    double last = fits.stream().mapToLong(PanelFit::sweeps).max().orElseThrow();
    curves.add(
        Series.dashed(
            "Expected from the noise", new double[] {1, last}, new double[] {expected, expected}));
    return new Chapter(
        "Convergence",
        "Misfit is the residual's size over the data's, trace by trace. The true model would leave the noise.",
        List.of(Plot.of("Misfit of each seed", "Sweep", "Misfit", curves).logX().wide()));
  }

  static double[] shown(float[] values, Property property) {
    return Traces.widen(Traces.times(values, property.shown));
  }

  static double[] milliseconds(Axis time) {
    return IntStream.range(0, time.count()).mapToDouble(i -> 1000 * time.at(i)).toArray();
  }
}
