package org.seisemble.method.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.Known;
import org.seisemble.engine.fill.solve.Trial;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Listing;
import org.seisemble.report.Palette;

/**
 * The report's chapters.
 *
 * @param members those that are realizations
 */
record FillFigures(Known data, Fields fields, List<Integer> members) {
  private static final int SHOWN = 4;

  List<Chapter> chapters(Contest.Result result) {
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
            fields
                .canvas()
                .draw(title, field, Palette.PROPERTY)
                .range(data.traces() ? -largest : low, data.traces() ? largest : high);
    float[][] known = Traces.columns(data.scatter(data.values(), Double.NaN), data.rows());
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                values.apply("Data", data.traces() ? known : enlarged(known)),
                values.apply("Mean", mean),
                fields.canvas().draw("Deviation", fields.statistic("std"), Palette.SPREAD)));
    if (!Double.isNaN(fields.threshold())) {
      figures.add(
          fields
              .canvas()
              .draw(
                  "Probability of exceeding " + Wording.digits(fields.threshold(), 7),
                  fields.statistic(Fields.EXCEEDANCE),
                  Palette.PROBABILITY));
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
    if (data.count() < data.size()) {
      chapters.add(
          new Chapter(
              "Known against simulated",
              "In the gaps, realizations should have about the data's histogram and variogram. The mean has less spread.",
              new Likeness(data, known, mean, drawn)
                  .figures(fields.canvas().quantity(), low, high)));
    }
    chapters.add(trials(result));
    return chapters;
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

  private Chapter trials(Contest.Result result) {
    List<List<String>> rows = new ArrayList<>();
    if (result.averaged().size() > 1) {
      rows.add(row("average", result.winner().candidate(), result.trial(), "mean"));
    }
    result.tried().stream()
        .sorted(Comparator.comparingDouble(each -> each.trial().error()))
        .forEach(
            each ->
                rows.add(
                    row(
                        each.candidate().name(),
                        each.candidate(),
                        each.trial(),
                        each.equals(result.winner())
                            ? "realizations"
                            : result.averaged().contains(each) ? "in the average" : "")));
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

  private static List<String> row(String name, Candidate candidate, Trial trial, String use) {
    return List.of(
        name,
        candidate.normal() ? "normal score" : "none",
        Wording.digits(trial.error(), 4),
        Wording.percent(trial.inBand()),
        Wording.format("%.2f", trial.scale()),
        use);
  }
}
