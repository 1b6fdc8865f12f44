package org.seisemble.method.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.depth.CmpPicks;
import org.seisemble.engine.depth.ColumnTraces;
import org.seisemble.io.picks.Horizon;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Listing;
import org.seisemble.report.Palette;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.picks.Sites;

/** The chapters of a depth job's report. */
final class DepthFigures {
  private static final int MOST_CMPS = 600;
  private static final int MOST_ROWS = 60;

  private DepthFigures() {}

  static List<Chapter> chapters(DepthInputs inputs, DepthResult result) {
    List<Chapter> chapters =
        new ArrayList<>(
            HorizonFigures.chapters(inputs.horizons(), result.horizons(), inputs.wells()));
    if (!result.blind().isEmpty()) {
      chapters.add(blind(inputs, result));
    }
    chapters.add(sources(inputs, result));
    chapters.add(velocities(inputs, result));
    chapters.addAll(ConditioningFigures.chapters(inputs, result));
    return chapters;
  }

  private static Chapter blind(DepthInputs inputs, DepthResult result) {
    return new Chapter(
        "Blind wells",
        "Each well is left out in turn, and its depths are predicted from the gathers and the other wells. P10 is the shallow end.",
        List.of(
            new Listing(
                "Depths, in metres",
                List.of(
                    "Well", "Level", "Measured", "Predicted", "P10", "P90", "Other wells alone"),
                result.blind().stream()
                    .limit(MOST_ROWS)
                    .map(
                        each ->
                            Stream.concat(
                                    Stream.of(
                                        inputs.wells().get(each.well()).name(),
                                        each.level().name().isEmpty()
                                            ? Wording.format("%.0f ms", 1000 * each.level().time())
                                            : each.level().name()),
                                    DoubleStream.of(
                                            each.level().depth(),
                                            each.mean(),
                                            each.low(),
                                            each.high(),
                                            each.plain())
                                        .mapToObj(
                                            depth ->
                                                Double.isNaN(depth)
                                                    ? ""
                                                    : Wording.format("%.1f", depth)))
                                .toList())
                    .toList())));
  }

  private static Chapter sources(DepthInputs inputs, DepthResult result) {
    List<String> names =
        Stream.concat(inputs.frame().horizons().stream().map(Horizon::name), Stream.of("The end"))
            .toList();
    List<List<String>> rows =
        IntStream.range(0, names.size())
            .mapToObj(
                n -> {
                  DepthResult.Budget budget = result.budgets().get(n);
                  double variance = Traces.dot(budget.deviations(), budget.deviations());
                  return Stream.concat(
                          Stream.of(
                              names.get(n),
                              Wording.format("%.0f", budget.depth()),
                              Wording.format("%.1f", Math.sqrt(variance))),
                          Arrays.stream(budget.deviations())
                              .mapToObj(part -> Wording.percent(part * part / variance)))
                      .toList();
                })
            .toList();
    return new Chapter(
        "Where the error comes from",
        "Each step's share of the depth's variance in the middle of the survey"
            + (inputs.wells().isEmpty() ? "." : ", before the wells reduce it.")
            + " Layering is what rms velocities cannot resolve. Shared errors are those that neighbouring picks have in common, as from multiples and thin beds. Statics are those long enough to look like velocity. Eta trades off with velocity, and delta is not seen at all.",
        List.of(
            new Listing(
                "Shares of the variance",
                List.of(
                    "Horizon",
                    "NMO depth (m)",
                    "Deviation (m)",
                    "Layering",
                    "Noise",
                    "Shared errors",
                    "Statics",
                    "Eta",
                    "Delta"),
                rows)));
  }

  private static Chapter velocities(DepthInputs inputs, DepthResult result) {
    Sites all = inputs.survey().sites();
    int[] cmps = all.shown(MOST_CMPS);
    Sites shown = all.only(cmps);
    Axis time = inputs.time();
    List<ColumnTraces> columns =
        IntStream.range(0, cmps.length)
            .mapToObj(result.field().at(shown))
            .map(ColumnTraces::new)
            .toList();
    List<Figure> figures = new ArrayList<>();
    if (cmps.length > 1) {
      Function<Statistic, float[][]> section =
          statistic ->
              columns.stream()
                  .map(column -> column.interval(statistic, time))
                  .toArray(float[][]::new);
      figures.add(
          shown.section(
              "Vertical interval velocity",
              time,
              section.apply(Statistic.MEAN),
              "Velocity (m/s)",
              Palette.PROPERTY));
      figures.add(
          shown.section(
              "Its deviation",
              time,
              section.apply(Statistic.DEVIATION),
              "Velocity (m/s)",
              Palette.SPREAD));
      figures.add(
          shown.section(
              "Stack",
              result.gathers().gathers().window(),
              Arrays.stream(cmps).mapToObj(result.stacks().reader()).toArray(float[][]::new),
              "Amplitude",
              Palette.AMPLITUDE));
    }
    ColumnTraces middle = columns.get(cmps.length / 2);
    CmpPicks picks = result.cmps().get(cmps[cmps.length / 2]).picks();
    double[] times = IntStream.range(0, time.count()).mapToDouble(i -> 1000 * time.at(i)).toArray();
    figures.add(
        Plot.of(
                "At " + shown.name(cmps.length / 2),
                "Velocity (m/s)",
                "Time (ms)",
                List.of(
                    Series.band(
                        "P10-P90",
                        times,
                        Traces.widen(middle.interval(Statistic.P10, time)),
                        Traces.widen(middle.interval(Statistic.P90, time))),
                    Series.line(
                        "Vertical interval",
                        Traces.widen(middle.interval(Statistic.MEAN, time)),
                        times),
                    Series.dashed("Vertical rms", Traces.widen(middle.rms(time)), times),
                    Series.points(
                        "NMO picks",
                        Traces.widen(picks.velocities()),
                        Traces.widen(Traces.times(picks.times(), 1000)))))
            .yDown());
    return new Chapter(
        "Velocities",
        "A layer's velocity is the one that keeps its time. Beds within a layer vary more than its band does.",
        figures);
  }
}
