package org.seisemble.method.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.GapComparison;
import org.seisemble.engine.fill.solve.KnownCells;
import org.seisemble.engine.fill.solve.ModelSelection;
import org.seisemble.engine.fill.solve.TestedModel;
import org.seisemble.engine.fill.solve.Trial;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Image;
import org.seisemble.report.Listing;
import org.seisemble.report.Palette;
import org.seisemble.report.Plot;
import org.seisemble.report.Scale;
import org.seisemble.report.Series;
import org.seisemble.survey.grid.CellLayout;
import org.seisemble.survey.grid.MapLayout;
import org.seisemble.survey.grid.SectionLayout;

/** The report's chapters. */
record FillFigures(KnownCells data, CellLayout layout, FillResult.Fields fields) {
  private static final int SHOWN = 4;

  List<Chapter> chapters(ModelSelection.Choice result) {
    List<Integer> members = fields.kriging() ? List.of() : fields.members();
    float[][] mean = fields.statistic("mean");
    double[] sample = Arrays.stream(data.values()).limit(100_000).sorted().toArray();
    double low = sample[sample.length / 200];
    double high =
        Math.max(
            sample[sample.length - 1 - sample.length / 200],
            low + 1e-3 * (sample[sample.length - 1] - sample[0]));
    double largest = Math.max(Math.abs(low), Math.abs(high));
    BiFunction<String, float[][], Figure> values =
        (title, field) ->
            draw(title, field, Palette.PROPERTY)
                .range(data.traces() ? -largest : low, data.traces() ? largest : high);
    float[][] known = Traces.columns(data.scatter(data.values(), Double.NaN), data.rows());
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                values.apply("Data", data.traces() ? known : enlarged(known)),
                values.apply("Mean", mean),
                draw("Deviation", fields.statistic("std"), Palette.SPREAD)));
    if (!Double.isNaN(fields.threshold())) {
      String title = "Probability of exceeding " + Wording.digits(fields.threshold(), 7);
      figures.add(draw(title, fields.statistic("exceedance"), Palette.PROBABILITY));
    }
    List<Chapter> chapters =
        new ArrayList<>(
            List.of(
                new Chapter(
                    "Result",
                    "Grey cells have no data. The mean is the best single guess, and is smoother than the earth wherever data are missing.",
                    figures)));
    List<float[][]> drawn =
        members.stream()
            .limit(data.size() > 2_000_000 ? 2 : SHOWN)
            .map(fields::realization)
            .toList();
    if (!drawn.isEmpty()) {
      chapters.add(
          new Chapter(
              "Realizations",
              "Each is as likely as the others. The places of the data should not show in them.",
              IntStream.range(0, drawn.size())
                  .mapToObj(k -> values.apply("Member " + members.get(k), drawn.get(k)))
                  .toList()));
    }
    if (data.count() + fields.holes().length < data.size()) {
      chapters.add(
          new Chapter(
              "Known against simulated",
              "In the gaps, realizations should have about the data's histogram and variogram. The mean has less spread.",
              comparison(new GapComparison(data, low, high), known, mean, drawn)));
    }
    chapters.add(trials(result));
    return chapters;
  }

  private Image draw(String title, float[][] field, Palette palette) {
    String unit = palette == Palette.PROBABILITY ? "Probability" : layout.quantity();
    if (layout instanceof MapLayout map) {
      String turned =
          map.lattice().plain() || map.lattice().numbered() ? "" : " before the rotation";
      Scale x = new Scale(map.names().get(0) + turned, map.lattice().x());
      return Image.of(
              title,
              x,
              new Scale(map.names().get(1) + turned, map.lattice().y()),
              field,
              unit,
              palette)
          .asMap();
    }
    SectionLayout section = (SectionLayout) layout;
    Axis time = section.time();
    Scale x = new Scale(section.key().toString(), new Axis(0, 1, field.length));
    Scale y =
        new Scale("Time (ms)", new Axis(1000 * time.first(), 1000 * time.step(), time.count()));
    Palette colours = palette == Palette.PROPERTY ? Palette.AMPLITUDE : palette;
    return Image.of(title, x, y, field, unit, colours).xLabels(section.positions());
  }

  private List<Figure> comparison(
      GapComparison gaps, float[][] known, float[][] mean, List<float[][]> drawn) {
    GapComparison.Curves ofData = gaps.ofData(known);
    GapComparison.Curves ofMean = gaps.inGaps(mean);
    List<GapComparison.Curves> members = drawn.stream().map(gaps::inGaps).toList();
    BiFunction<double[], Function<GapComparison.Curves, double[]>, List<Series>> series =
        (x, curve) -> {
          List<Series> all = new ArrayList<>();
          all.add(Series.points("Data, declustered", x, curve.apply(ofData)));
          all.add(Series.dashed("Mean, in the gaps", x, curve.apply(ofMean)));
          members.forEach(
              y -> all.add(Series.faint("Realizations, in the gaps", x, curve.apply(y))));
          return all;
        };
    var histograms = series.apply(gaps.centres(), GapComparison.Curves::histogram);
    var variograms = series.apply(gaps.lags(), GapComparison.Curves::variogram);
    String lag = data.traces() ? "Lag (traces)" : "Lag (cells)";
    return List.of(
        Plot.of("Histograms", layout.quantity(), "Share (%)", histograms),
        Plot.of("Variograms", lag, "Half the mean squared difference", variograms).logX());
  }

  /** Draws sparse data as squares that can be seen. */
  private float[][] enlarged(float[][] known) {
    int reach =
        (int)
            Math.min(
                Math.max(data.columns(), data.rows()) / 120.0,
                Math.sqrt((double) data.size() / data.count()) / 3);
    float[][] shown = Arrays.stream(known).map(float[]::clone).toArray(float[][]::new);
    for (int k = 0; k < data.count(); k++) {
      int column = data.cells()[k] / data.rows();
      int row = data.cells()[k] % data.rows();
      for (int i = Math.max(0, column - reach);
          i <= Math.min(data.columns() - 1, column + reach);
          i++) {
        for (int j = Math.max(0, row - reach); j <= Math.min(data.rows() - 1, row + reach); j++) {
          shown[i][j] = Float.isNaN(shown[i][j]) ? known[column][row] : shown[i][j];
        }
      }
    }
    return shown;
  }

  private Chapter trials(ModelSelection.Choice result) {
    List<List<String>> rows = new ArrayList<>();
    if (result.averaged().size() > 1) {
      rows.add(row("average", result.winner().candidate(), result.trial(), "mean"));
    }
    var byError = Comparator.comparingDouble((TestedModel each) -> each.trial().error());
    for (TestedModel each : result.tried().stream().sorted(byError).toList()) {
      int place = result.averaged().indexOf(each);
      String use = place == 0 ? "realizations" : place > 0 ? "in the average" : "";
      rows.add(
          row(Wording.spelling(each.candidate().model()), each.candidate(), each.trial(), use));
    }
    int side = result.trial().side();
    return new Chapter(
        "Held-back data",
        (data.traces() ? "Whole traces" : "Patches of " + side + " x " + side + " cells")
            + " were held back and predicted from the rest. The scale is the factor on a model's own deviations. Where it is fitted, each half of the patches is judged with the scale from the other half. Wider gaps than these are not tested.",
        List.of(
            new Listing(
                "Models tried",
                List.of("Model", "Transform", "Rms error", "In P10-P90", "Scale", "Used for"),
                rows)));
  }

  private static List<String> row(
      String name, TestedModel.Candidate candidate, Trial trial, String use) {
    return List.of(
        name,
        candidate.normal() ? "normal score" : "none",
        Wording.digits(trial.error(), 4),
        Wording.percent(trial.inBand()),
        Wording.format("%.2f", trial.scale()),
        use);
  }
}
